import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';

const COMPLAINT =
  /^_*(warn\w*|\w+Warn(ing)?|(log|report|show|print)?[Ee]rror|fatal|fail|panic|reject|throw\w+|captureException)$/;
const ASSERTION = /^(assert\w*|invariant|ok)$/;

function nameCalledBy({ callee }: TSESTree.CallExpression): string {
  const inner = unwrap(callee);
  if (inner.type === AST_NODE_TYPES.Identifier) return inner.name;
  return inner.type === AST_NODE_TYPES.MemberExpression ? (staticKeyOf(inner) ?? '') : '';
}

/** Whether a call complains unless its first argument is truthy. */
export function isAssertionCall(types: Types, call: TSESTree.CallExpression): boolean {
  const predicate = types.signatureOf(call)?.predicate;
  return predicate ? predicate.asserts && !predicate.type : ASSERTION.test(nameCalledBy(call));
}

/** Whether an expression or a statement does nothing but throw or warn. */
export function isComplaint(types: Types, code: TSESTree.Node | null | undefined): boolean {
  const node = code && unwrap(code);
  switch (node?.type) {
    case AST_NODE_TYPES.ThrowStatement:
      return true;
    case AST_NODE_TYPES.BlockStatement:
      return areComplaint(types, node.body);
    case AST_NODE_TYPES.ExpressionStatement:
      return isComplaint(types, node.expression);
    case AST_NODE_TYPES.AwaitExpression:
    case AST_NODE_TYPES.ReturnStatement:
    case AST_NODE_TYPES.UnaryExpression:
      return isComplaint(types, node.argument);
    // `isDevelopment && warn()`
    case AST_NODE_TYPES.LogicalExpression:
      return isComplaint(types, node.right);
    case AST_NODE_TYPES.CallExpression:
      return (
        COMPLAINT.test(nameCalledBy(node)) ||
        types.typeOf(node).kind === 'never' ||
        (node.arguments[0]?.type === AST_NODE_TYPES.Literal && isAssertionCall(types, node))
      );
    default:
      return false;
  }
}

/** Whether statements end in an exception, or warn and at most leave. */
export function areComplaint(types: Types, statements: readonly TSESTree.Node[]): boolean {
  const steps = statements.filter(({ type }) => type !== AST_NODE_TYPES.VariableDeclaration);
  const warns = (node: TSESTree.Node): boolean =>
    node.type === AST_NODE_TYPES.IfStatement
      ? !node.alternate && steps.length <= 2 && !leaves(node.consequent) && warns(node.consequent)
      : isComplaint(types, node);
  const firstExit = steps.findIndex(leaves);
  const run = firstExit === -1 ? steps : steps.slice(0, firstExit + 1);
  const last = run.at(-1);
  if (!last) return false;
  const isStraight = run.every(({ type }) => /^(Expression|Throw)Statement$/.test(type));
  if (last.type === AST_NODE_TYPES.ThrowStatement && isStraight) return true;
  return run.some(warns) && run.every((each) => warns(each) || leaves(each));
}

/** Whether a statement plainly never goes on to the next. */
export function leaves(statement: TSESTree.Node): boolean {
  const last = statement.type === AST_NODE_TYPES.BlockStatement ? statement.body.at(-1) : statement;
  return /^(Break|Continue|Return|Throw)Statement$/.test(last?.type ?? '');
}

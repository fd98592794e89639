import {
  isComparableTo,
  isTopType,
  possibleTypes,
  possibleValues,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  type FunctionNode,
  returnedExpressionsOf,
  returnStatementsOf,
} from '@veritype/type-utils/syntax';

/** The alternatives that a function can give, or undefined if they cannot be known. */
export function returnedBy(types: Types, fn: FunctionNode): readonly Type[] | undefined {
  const { sourceCode, checker } = types;
  const returned = returnedExpressionsOf(sourceCode, fn)
    .flatMap((node) => possibleValues(types, node).types)
    .flatMap((type) => (fn.async ? possibleTypes(type.awaited ?? type) : [type]));
  // A function that returns nothing yet is a placeholder.
  if (returned.length === 0 || returned.some(isTopType)) return undefined;
  const endsWithoutValue =
    fn.body.type === AST_NODE_TYPES.BlockStatement &&
    (!neverCompletes(fn.body) || returnStatementsOf(sourceCode, fn).some((each) => !each.argument));
  return endsWithoutValue ? [...returned, checker.intrinsic('undefined')] : returned;
}

/** Whether a returned value may be of the type that a member of the union names. */
export function mayBeA(member: Type, value: Type): boolean {
  return member.unionMembers.some(
    (each) =>
      isComparableTo(value, each) ||
      isComparableTo(each, value) ||
      isComparableTo(value, each.upperBound),
  );
}

/** False where it is unsure. */
function neverCompletes(statement: TSESTree.Statement | null): boolean {
  switch (statement?.type) {
    case AST_NODE_TYPES.ReturnStatement:
    case AST_NODE_TYPES.ThrowStatement:
      return true;
    case AST_NODE_TYPES.BlockStatement:
      return statement.body.some(neverCompletes);
    case AST_NODE_TYPES.IfStatement:
      return neverCompletes(statement.consequent) && neverCompletes(statement.alternate);
    case AST_NODE_TYPES.TryStatement:
      return (
        neverCompletes(statement.block) &&
        neverCompletes(statement.handler?.body ?? statement.block)
      );
    default:
      return false;
  }
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { isEqualityTest, nullishComparisonOf } from '../../syntax/nullish-comparison';
import { isWrapper, outermostWrapper, unwrap } from '../../syntax/unwrap';
import { areComplaint, isAssertionCall, isComplaint, leaves } from './complaints';
import type { Check } from './purpose';

/** Whether all that would follow, if a check came out the other way, is an exception or a warning. */
export function validates(types: Types, { node, question, outcome }: Check): boolean {
  if (node.type === AST_NODE_TYPES.SwitchCase) return validatesCase(types, node, outcome);
  if (question !== 'nullishness') return leadsToComplaint(types, node, !outcome);
  return !outcome && absenceLeadsToComplaint(types, node);
}

function validatesCase(types: Types, clause: TSESTree.SwitchCase, matches: boolean): boolean {
  const { cases } = clause.parent;
  const unexpected = matches ? cases.find(({ test }) => !test) : clause;
  if (!unexpected) return areComplaint(types, statementsAfter(clause.parent));
  const fallingThrough = cases.slice(cases.indexOf(unexpected));
  return areComplaint(
    types,
    fallingThrough.flatMap(({ consequent }) => consequent),
  );
}

/** `options.name ?? fail()`, or `if (!options?.name) throw …` */
function absenceLeadsToComplaint(types: Types, absent: TSESTree.Node): boolean {
  let node = outermostWrapper(absent);
  // `if (!this.byId?.[id]) throw …` doubts the id, and not the class's own field.
  const inner = unwrap(node);
  const isOwnField =
    inner.type === AST_NODE_TYPES.MemberExpression &&
    inner.object.type === AST_NODE_TYPES.ThisExpression;
  if (isOwnField && isHeadOfLink(node)) return false;
  while (node.parent && isHeadOfLink(node)) node = outermostWrapper(node.parent);
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.LogicalExpression && parent.operator === '??')
    return parent.left === node && isComplaint(types, parent.right);
  const isTypeof = parent?.type === AST_NODE_TYPES.UnaryExpression && parent.operator === 'typeof';
  const test = isTypeof ? parent.parent : parent;
  if (!test || !isEqualityTest(test)) return leadsToComplaint(types, node, false);
  const isEqual = nullishComparisonOf(types.sourceCode, test)?.finds.undefined ?? false;
  return leadsToComplaint(types, test, isEqual === test.operator.startsWith('='));
}

function isHeadOfLink(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.MemberExpression) return parent.object === node;
  return parent?.type === AST_NODE_TYPES.CallExpression && parent.callee === node;
}

/** Whether the branch that a value steers toward, when it is truthy or falsy, is a complaint. */
function leadsToComplaint(types: Types, node: TSESTree.Node, isTruthy: boolean): boolean {
  const { parent } = node;
  if (parent && isWrapper(parent)) return leadsToComplaint(types, parent, isTruthy);
  switch (parent?.type) {
    case AST_NODE_TYPES.UnaryExpression:
      return parent.operator === '!' && leadsToComplaint(types, parent, !isTruthy);
    case AST_NODE_TYPES.LogicalExpression: {
      const runsRight = parent.left === node && parent.operator === (isTruthy ? '&&' : '||');
      return (
        (runsRight && isComplaint(types, parent.right)) || leadsToComplaint(types, parent, isTruthy)
      );
    }
    case AST_NODE_TYPES.ConditionalExpression:
      return (
        parent.test === node && isComplaint(types, isTruthy ? parent.consequent : parent.alternate)
      );
    case AST_NODE_TYPES.IfStatement: {
      const [taken, other] = isTruthy
        ? [parent.consequent, parent.alternate]
        : [parent.alternate, parent.consequent];
      if (taken) return isComplaint(types, taken);
      return other !== null && leaves(other) && areComplaint(types, statementsAfter(parent));
    }
    case AST_NODE_TYPES.CallExpression:
      return !isTruthy && parent.arguments[0] === node && isAssertionCall(types, parent);
    case AST_NODE_TYPES.VariableDeclarator:
      return isNamedTest(node) && usesLeadToComplaint(types, parent.id, isTruthy);
    default:
      return false;
  }
}

function isNamedTest({ type }: TSESTree.Node): boolean {
  return /^(Binary|Logical|Unary)Expression$/.test(type);
}

/** `const isValid = …; if (!isValid) throw …` */
function usesLeadToComplaint(types: Types, name: TSESTree.Node, isTruthy: boolean): boolean {
  const variable = name.type === AST_NODE_TYPES.Identifier && variableOf(types.sourceCode, name);
  const uses = variable ? variable.references.filter((each) => !each.init) : [];
  return (
    uses.length > 0 &&
    uses.every(
      ({ identifier }) =>
        identifier.range[0] > (name.parent?.range[1] ?? 0) &&
        leadsToComplaint(types, identifier, isTruthy),
    )
  );
}

function statementsAfter(statement: TSESTree.Node): readonly TSESTree.Node[] {
  const { parent } = statement;
  if (parent?.type === AST_NODE_TYPES.IfStatement && parent.alternate === statement)
    return leaves(parent.consequent) ? statementsAfter(parent) : [];
  const siblings: readonly TSESTree.Node[] =
    parent?.type === AST_NODE_TYPES.SwitchCase
      ? parent.consequent
      : parent && 'body' in parent && Array.isArray(parent.body)
        ? parent.body
        : [];
  return siblings.slice(siblings.indexOf(statement) + 1);
}

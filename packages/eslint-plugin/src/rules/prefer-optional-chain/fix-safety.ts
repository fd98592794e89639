import {
  isNullishType,
  mayEvaluateTo,
  possibleTypes,
  truthinessOfType,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { areFalsyResultsAlike, variableOf } from '@veritype/type-utils/syntax';

import { containsNode, targetOf } from './access-path';
import type { GuardedChain } from './guarded-chain';
import type { Operand } from './operands';

/** Whether the optional chain runs the same code as the guards did, and narrows as they did. */
export function keepsBehaviour(types: Types, { guards, last }: GuardedChain): boolean {
  const comparesWithConstant = last.test !== 'equal' || isConstant(types, last.value);
  const losesNarrowing =
    last.test !== 'truthy' && guards.some((guard) => mayDiscriminate(types, guard));
  return (
    comparesWithConstant && !losesNarrowing && guards.every((guard) => isPlainGuard(types, guard))
  );
}

/** Whether the optional chain gives the same value, when it stops early, to whatever reads it. */
export function keepsResult(
  types: Types,
  logical: TSESTree.LogicalExpression,
  { operator, guards, last }: GuardedChain,
): boolean {
  if (operator === '||' || areFalsyResultsAlike(logical)) return true;
  if (last.test !== 'truthy') return guards.every(({ test }) => test !== 'truthy');
  const { parent } = logical;
  const gainsThis = parent.type === AST_NODE_TYPES.CallExpression && parent.callee === logical;
  return (
    !gainsThis &&
    guards.every(({ test, subject }) => test === 'truthy' && !mayEvaluateTo(types, subject, 'null'))
  );
}

function isPlainGuard(types: Types, guard: Operand): boolean {
  const { subject } = guard;
  const runsCode = containsNode(
    types.sourceCode,
    subject,
    ({ type }) =>
      type === AST_NODE_TYPES.AwaitExpression ||
      type === AST_NODE_TYPES.CallExpression ||
      type === AST_NODE_TYPES.TaggedTemplateExpression,
  );
  if (runsCode) return false;
  const alternatives = possibleTypes(types.typeOf(subject));
  if (guard.test === 'present') {
    const mayNotExist = guard.usesTypeof && isAmbientVariable(types, subject);
    return !mayNotExist && alternatives.every(({ kind }) => kind !== 'unknown');
  }
  return alternatives.every(
    (each) => isNullishType(each) || truthinessOfType(types.checker, each) === 'always',
  );
}

/** `result.data && …` narrows `result` to the members with data; `result.data?.id === 1` does not. */
function mayDiscriminate(types: Types, { path }: Operand): boolean {
  const access = path.accesses.at(-1);
  const holders = access ? possibleTypes(types.typeOf(targetOf(access))) : [];
  return holders.filter((each) => !isNullishType(each)).length > 1;
}

function isAmbientVariable({ sourceCode }: Types, node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.Identifier) return false;
  const declaration = variableOf(sourceCode, node)?.defs[0]?.node.parent;
  return declaration?.type === AST_NODE_TYPES.VariableDeclaration && declaration.declare;
}

/** The other side of a comparison is now evaluated even where a guard stopped before it. */
function isConstant(types: Types, node: TSESTree.Expression): boolean {
  return (
    node.type === AST_NODE_TYPES.Literal ||
    (node.type === AST_NODE_TYPES.MemberExpression &&
      types.symbolOf(node)?.is('EnumMember') === true)
  );
}

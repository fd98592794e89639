import {
  isNullishType,
  mayEvaluateTo,
  possibleTypes,
  possibleValues,
  truthinessOfType,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { areFalsyResultsAlike } from '@veritype/type-utils/syntax';

import { containsNode, targetOf } from './access-path';
import type { GuardedChain } from './guarded-chain';
import type { Operand } from './operands';

const RUNS_CODE = new Set([
  AST_NODE_TYPES.AwaitExpression,
  AST_NODE_TYPES.CallExpression,
  AST_NODE_TYPES.TaggedTemplateExpression,
]);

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
  const runsCode = containsNode(types.sourceCode, subject, (node) =>
    node.type === AST_NODE_TYPES.MemberExpression
      ? callsGetter(types, node)
      : RUNS_CODE.has(node.type),
  );
  if (runsCode) return false;
  if (guard.test === 'present') {
    return possibleTypes(types.typeOf(subject)).every(({ kind }) => kind !== 'unknown');
  }
  const alternatives = possibleValues(types, subject).types;
  // A test of what cannot be nullish is there for some other value, which its type leaves out.
  const hasReason = !types.settings.strictNullChecks || alternatives.some(isNullishType);
  return (
    hasReason &&
    alternatives.every(
      (each) => isNullishType(each) || truthinessOfType(types.checker, each) === 'always',
    )
  );
}

function callsGetter(types: Types, node: TSESTree.MemberExpression): boolean {
  const member = types.symbolOf(node);
  return member?.is('GetAccessor') === true && !member.isBuiltIn;
}

/** `result.data && …` narrows `result` to the members with data; `result.data?.id === 1` does not. */
function mayDiscriminate(types: Types, { path }: Operand): boolean {
  const access = path.accesses.at(-1);
  const holders = access ? possibleTypes(types.typeOf(targetOf(access))) : [];
  return holders.filter((each) => !isNullishType(each)).length > 1;
}

/** The other side of a comparison is now evaluated even where a guard stopped before it. */
function isConstant(types: Types, node: TSESTree.Expression): boolean {
  return (
    node.type === AST_NODE_TYPES.Literal ||
    (node.type === AST_NODE_TYPES.MemberExpression &&
      types.symbolOf(node)?.is('EnumMember') === true)
  );
}

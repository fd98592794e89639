import {
  isNullishType,
  mayEvaluateTo,
  possibleTypes,
  primitiveOf,
  truthinessOfType,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { eitherOf, globalNamedBy } from '@veritype/type-utils/syntax';

import { accessPathOf, containsNode, startsWith } from './access-path';
import { type ChainOperator, flatten, type Operand, readingsOf } from './operands';

/** Neighbouring operands that one optional chain can replace. */
export interface GuardedChain {
  readonly operator: ChainOperator;
  readonly guards: readonly [Operand, ...Operand[]];
  /** The operand that stays, with `?.` after each guarded part. */
  readonly last: Operand;
}

/** The types for which a truthiness test is not taken as a guard. */
export type UncheckedTypes = ReadonlySet<string>;

export function guardedChainsIn(
  types: Types,
  node: TSESTree.LogicalExpression,
  operator: ChainOperator,
  unchecked: UncheckedTypes,
): GuardedChain[] {
  const operands = flatten(node).map((each) => readingsOf(types.sourceCode, each, operator));
  const chains: GuardedChain[] = [];
  for (let start = 0; start < operands.length - 1; start++) {
    const chain = longestChainFrom(types, operands, start, unchecked);
    if (!chain) continue;
    chains.push({ operator, ...chain });
    start += chain.guards.length;
  }
  return chains;
}

function longestChainFrom(
  types: Types,
  operands: readonly (readonly Operand[])[],
  start: number,
  unchecked: UncheckedTypes,
): Omit<GuardedChain, 'operator'> | undefined {
  const { sourceCode } = types;
  const first = operands[start]?.[0];
  if (!first) return undefined;
  const run: [Operand, ...Operand[]] = [first];
  let longest: Omit<GuardedChain, 'operator'> | undefined;
  for (let guard = first; ;) {
    const { path } = guard;
    const following = () =>
      operands[start + run.length]?.find((each) => startsWith(sourceCode, each.path, path));

    // `a !== null && a !== undefined` is one guard.
    const twin = following();
    let whole = guard;
    if (
      guard.test === 'present' &&
      twin?.test === 'present' &&
      twin.path.accesses.length === path.accesses.length
    ) {
      whole = { ...guard, stopsAt: eitherOf(guard.stopsAt, twin.stopsAt) };
      run.push(twin);
    }

    const next = following();
    if (!next || next.path.accesses.length === path.accesses.length) return longest;
    if (hasPrivateAccess(next, first) || !isNullishGuard(types, whole, unchecked)) return longest;
    if (stopsAtUndefined(types, next, first)) longest = { guards: [...run], last: next };
    run.push(next);
    guard = next;
  }
}

/** The compiler allows no `#name` in an optional chain. */
function hasPrivateAccess({ path }: Operand, guard: Operand): boolean {
  return path.accesses
    .slice(guard.path.accesses.length)
    .some(
      (access) =>
        access.type === AST_NODE_TYPES.MemberExpression &&
        access.property.type === AST_NODE_TYPES.PrivateIdentifier,
    );
}

/** Whether the operand is there to stop at `null` and `undefined`, as `?.` does. */
function isNullishGuard(types: Types, guard: Operand, unchecked: UncheckedTypes): boolean {
  const { subject } = guard;
  if (guard.test === 'equal' || subject.type === AST_NODE_TYPES.ThisExpression) return false;
  if (guard.test === 'present') {
    // Only `typeof` can read a global that does not exist.
    const mayNotExist =
      guard.usesTypeof &&
      subject.type === AST_NODE_TYPES.Identifier &&
      globalNamedBy(types.sourceCode, subject, [subject.name]) !== undefined;
    return (
      !mayNotExist &&
      (guard.stopsAt.null || !mayEvaluateTo(types, subject, 'null')) &&
      (guard.stopsAt.undefined || !mayEvaluateTo(types, subject, 'undefined'))
    );
  }
  return possibleTypes(types.typeOf(subject)).every(
    (each) =>
      isNullishType(each) ||
      (!unchecked.has(primitiveOf(each) ?? each.kind) &&
        truthinessOfType(types.checker, each) !== 'never'),
  );
}

/** Whether the operand, given `undefined` by `?.`, stops the chain as the guards did. */
function stopsAtUndefined(types: Types, last: Operand, guard: Operand): boolean {
  if (last.test === 'truthy') return true;
  if (last.test === 'present') return last.stopsAt.undefined;
  const { sourceCode } = types;
  // `a?.b` guards `a` too.
  const { root, accesses } = guard.path;
  const firstOptional = accesses.findIndex(({ optional }) => optional);
  const guarded = {
    root,
    accesses: firstOptional < 0 ? accesses : accesses.slice(0, firstOptional),
  };
  const readsGuarded = containsNode(
    sourceCode,
    last.value,
    (node) =>
      node.type === root.type &&
      !isPropertyName(node) &&
      startsWith(sourceCode, accessPathOf(sourceCode, outermostAccess(node)), guarded),
  );
  return (
    !readsGuarded &&
    !mayEvaluateTo(types, last.value, 'undefined') &&
    !(last.isLoose && mayEvaluateTo(types, last.value, 'null'))
  );
}

function isPropertyName(node: TSESTree.Node): boolean {
  const { parent } = node;
  return (
    parent?.type === AST_NODE_TYPES.MemberExpression && parent.property === node && !parent.computed
  );
}

function outermostAccess(root: TSESTree.Node): TSESTree.Node {
  let outer = root;
  while (
    (outer.parent?.type === AST_NODE_TYPES.MemberExpression && outer.parent.object === outer) ||
    (outer.parent?.type === AST_NODE_TYPES.CallExpression && outer.parent.callee === outer) ||
    outer.parent?.type === AST_NODE_TYPES.TSNonNullExpression
  ) {
    outer = outer.parent;
  }
  return outer;
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import type { TypeAssertion } from '../syntax/assertions';
import { enclosingFunction } from '../syntax/functions';
import { isEqualityTest } from '../syntax/nullish-comparison';
import { isSameReference } from '../syntax/same-reference';
import { forEachNode } from '../syntax/traverse';
import { unwrap } from '../syntax/unwrap';

/**
 * Whether an assertion keeps a comparison from narrowing a value that its function compares again.
 * Without the assertion, the compiler may reject the other comparison as impossible.
 *
 * @example
 * // True in `while ((state as State) !== 'done') { step(); if (state === 'done') log(); }`.
 * const canRemove = !preventsNarrowing(types, assertion);
 */
export function preventsNarrowing(types: Types, assertion: TypeAssertion): boolean {
  const { sourceCode } = types;
  const { parent } = assertion;
  const isObject = parent.type === AST_NODE_TYPES.MemberExpression && parent.object === assertion;
  const tested = isObject ? parent : assertion;
  if (!isCompared(tested) || types.typeOf(tested).upperBound.kind !== 'union') return false;

  let isComparedAgain = false;
  forEachNode(sourceCode, enclosingFunction(assertion) ?? sourceCode.ast, (node) => {
    isComparedAgain ||=
      node !== tested &&
      isCompared(node) &&
      isSameReference(sourceCode, unwrap(node), unwrap(tested));
  });
  return isComparedAgain;
}

function isCompared(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.SwitchStatement) return parent.discriminant === node;
  return !!parent && isEqualityTest(parent);
}

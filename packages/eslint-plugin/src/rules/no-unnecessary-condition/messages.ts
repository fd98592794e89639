import type { Verdict } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { unwrap } from '@veritype/type-utils/syntax';

import { strictNullChecksMessage } from '../../strict-null-checks';

export const messages = {
  alwaysTruthy: '`{{code}}` is always truthy: {{because}}. {{remedy}}',
  alwaysFalsy: '`{{code}}` is always falsy: {{because}}. {{remedy}}',
  truthyPromise:
    '`{{code}}` is always truthy, as every promise is: {{because}}. Did you forget `await`?',
  truthyFunction:
    '`{{code}}` is a function, so it is always truthy: {{because}}. Did you mean to call it?',
  truthyCollection:
    '`{{code}}` is always truthy, as an empty {{collection}} is too: {{because}}. Did you mean `{{code}}.{{size}} > 0`?',
  never: 'This check of `{{code}}` cannot be reached: {{because}}. {{remedy}}',
  neverNullish:
    '`{{code}}` is never null or undefined: {{because}}. The right side of `{{operator}}` never runs.',
  alwaysNullish:
    '`{{code}}` is always null or undefined: {{because}}. The right side of `{{operator}}` always runs.',
  neverOptionalChain:
    '`{{code}}` is never null or undefined: {{because}}. The `?.` after it does nothing.',
  constantComparison: '`{{code}}` is always {{outcome}}: {{because}}. {{remedy}}',
  constantCase: '`case {{code}}` {{outcome}} matches: {{because}}. {{remedy}}',
  constantPredicate:
    '`{{code}}` {{outcome}} every element: {{because}}. Return the result of a test.',
  typeGuardAlreadyIsType:
    '`{{code}}` is a `{{type}}` already, so `{{guard}}` has nothing to check: {{because}}. Remove the call.',
  ...strictNullChecksMessage,
  addAwait: 'Await the promise.',
  callFunction: 'Call the function.',
  checkSize: 'Check whether it is empty.',
  keepLeft: 'Keep only the left side.',
  keepRight: 'Keep only the right side.',
  removeOptionalChain: 'Remove the `?.`.',
};

export type MessageId = keyof typeof messages;

export function remedyFor(node: TSESTree.Node, { basis }: Verdict): string {
  const { type } = unwrap(node);
  const isCall = type === AST_NODE_TYPES.CallExpression || type === AST_NODE_TYPES.AwaitExpression;
  const removal = isCall ? 'Remove the check but keep any effect of the call' : 'Remove the check';
  return basis === 'proved' ? `${removal}.` : `${removal}, or correct the type.`;
}

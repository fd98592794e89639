import { strictNullChecksMessage } from '../../strict-null-checks';

export const messages = {
  alwaysTruthy: '`{{code}}` is always truthy: {{because}}. Remove the check, or correct the type.',
  alwaysFalsy: '`{{code}}` is always falsy: {{because}}. Remove the check, or correct the type.',
  truthyPromise:
    '`{{code}}` is always truthy: {{because}}, and so is every promise. Did you forget `await`?',
  truthyFunction: '`{{code}}` is always truthy: it is a function. Did you mean to call it?',
  truthyCollection:
    '`{{code}}` is always truthy: {{because}}, and an empty {{collection}} is truthy too. Did you mean `{{code}}.{{size}} > 0`?',
  never:
    '`{{code}}` has the type `never`, so this check cannot be reached. Remove it, or correct the type.',
  neverNullish:
    '`{{code}}` is never null or undefined: {{because}}. The right side of `{{operator}}` never runs.',
  alwaysNullish:
    '`{{code}}` is always null or undefined: {{because}}. The right side of `{{operator}}` always runs.',
  neverOptionalChain:
    '`{{code}}` is never null or undefined: {{because}}. The `?.` after it does nothing.',
  constantComparison:
    '`{{code}}` is always {{outcome}}: {{because}}. Remove the check, or correct the types.',
  constantCase:
    '`case {{code}}` {{outcome}} matches: {{because}}. Remove the check, or correct the types.',
  constantPredicate:
    '`{{code}}` {{outcome}} every element: {{because}}. Return the result of a test.',
  typeGuardAlreadyIsType:
    '`{{code}}` already has the type `{{type}}`, so `{{guard}}` has nothing to check. Remove the call.',
  ...strictNullChecksMessage,
  addAwait: 'Await the promise.',
  callFunction: 'Call the function.',
  checkSize: 'Check whether it is empty.',
  keepLeft: 'Keep only the left side.',
  keepRight: 'Keep only the right side.',
  removeOptionalChain: 'Remove the `?.`.',
};

export type MessageId = keyof typeof messages;

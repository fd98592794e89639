import { getTypes, isIterable, isThenable, possibleTypes } from '@veritype/type-utils';
import type { JSONSchema, TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { checkConditions } from './conditions';
import type { Context, MessageId, Options, VoidPlace } from './context';
import { checkVoidCallbacks } from './void-callbacks';
import { checkDisposables, checkInheritedMethods } from './void-members';

const VOID_PLACES: Record<VoidPlace, JSONSchema.JSONSchema4> = {
  arguments: {
    type: 'boolean',
    description: 'Check the arguments of calls, `new` and tagged templates.',
  },
  attributes: { type: 'boolean', description: 'Check JSX attributes.' },
  inheritedMethods: { type: 'boolean', description: 'Check members against their base types.' },
  properties: { type: 'boolean', description: 'Check the properties of object literals.' },
  returns: { type: 'boolean', description: 'Check returned functions.' },
  variables: {
    type: 'boolean',
    description:
      'Check variables, assignments, class fields, default values, and `[Symbol.dispose]` under `using`.',
  },
};

export default createRule<[Options], MessageId>({
  name: 'no-misused-promises',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow promises in places that do not wait for them',
      preset: 'recommended',
      likelyBugsOptions: [
        {
          checksVoidReturn: {
            attributes: false,
            inheritedMethods: false,
            properties: false,
            returns: false,
            variables: false,
          },
        },
      ],
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checksConditionals: {
            description: 'Check conditions, and the predicates of array methods.',
            oneOf: [
              { type: 'boolean' },
              {
                type: 'object',
                additionalProperties: false,
                properties: {
                  flagUnions: {
                    type: 'string',
                    enum: ['all', 'strict', 'none'],
                    description: 'Which unions of a promise and something else to report.',
                  },
                },
              },
            ],
          },
          checksSpreads: { type: 'boolean', description: 'Check what `...` spreads.' },
          checksVoidReturn: {
            description: 'Check functions that give a promise where `void` is expected.',
            oneOf: [
              { type: 'boolean' },
              { type: 'object', additionalProperties: false, properties: VOID_PLACES },
            ],
          },
        },
      },
    ],
    defaultOptions: [{ checksConditionals: true, checksSpreads: true, checksVoidReturn: true }],
    messages: {
      alwaysTruthy:
        '`{{code}}` is always truthy, whatever it resolves to: its type is `{{type}}`. Await it to test the result.',
      sometimesPromise:
        '`{{code}}` can be a promise, which is truthy whatever it resolves to: its type is `{{type}}`. Await it, or compare it explicitly.',
      asyncPredicate:
        '`{{method}}` does not wait for its predicate, and the `{{type}}` that this one returns is truthy. Await the results first, with `Promise.all`.',
      spread:
        'Spreading `{{code}}` copies nothing from its result: its type is `{{type}}`. Await it first.',
      droppedByCaller:
        'This function returns `{{type}}`, but the {{place}} expects one that returns `void`, so nothing will handle a rejection. Handle it in a function that returns nothing.',
      droppedByBase:
        '`{{name}}` returns `{{type}}`, but `{{base}}` declares it to return `void`, so its callers will not handle a rejection. Handle it here, or change the base type.',
      asyncDispose:
        'Nothing waits for `[Symbol.dispose]`, but this one returns `{{type}}`. Use `[Symbol.asyncDispose]` and `await using`.',
    },
  },
  create(context, [{ checksConditionals, checksSpreads, checksVoidReturn }]) {
    const checks: TSESLint.RuleListener[] = [];
    if (checksConditionals) {
      const flagUnions = checksConditionals === true ? undefined : checksConditionals.flagUnions;
      checks.push(checkConditions(context, flagUnions ?? 'none'));
    }
    if (checksSpreads) checks.push(checkSpreads(context));
    if (checksVoidReturn) {
      const isOn = (place: string): boolean =>
        checksVoidReturn === true || checksVoidReturn[place as VoidPlace] !== false;
      for (const [place, check] of Object.entries(checkVoidCallbacks(context))) {
        if (isOn(place)) checks.push(check);
      }
      if (isOn('inheritedMethods')) checks.push(checkInheritedMethods(context));
      if (isOn('variables')) checks.push(checkDisposables(context));
    }
    return combine(checks);
  },
});

function checkSpreads(context: Context): TSESLint.RuleListener {
  const types = getTypes(context);

  function check({ argument }: TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement): void {
    const type = types.typeOf(argument);
    if (!possibleTypes(type).some((each) => isThenable(each) && !isIterable(each))) return;
    const code = excerpt(context.sourceCode, argument);
    context.report({ node: argument, messageId: 'spread', data: { code, type: type.text } });
  }

  return { JSXSpreadAttribute: check, SpreadElement: check };
}

function combine(listeners: readonly TSESLint.RuleListener[]): TSESLint.RuleListener {
  const combined: Record<string, TSESLint.RuleFunction | undefined> = {};
  for (const [selector, visit] of listeners.flatMap((each) => Object.entries(each))) {
    const earlier = combined[selector];
    combined[selector] = (node) => {
      earlier?.(node);
      visit?.(node);
    };
  }
  return combined;
}

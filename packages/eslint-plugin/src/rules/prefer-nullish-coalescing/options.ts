import type { JSONSchema } from '@veritype/type-utils/eslint';

import { runWithoutStrictNullChecksSchema } from '../../strict-null-checks';

export const PRIMITIVES = ['bigint', 'boolean', 'number', 'string'] as const;

export interface Options {
  allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing?: boolean;
  ignoreBooleanCoercion?: boolean;
  ignoreConditionalTests?: boolean;
  ignoreIfStatements?: boolean;
  ignoreMixedLogicalExpressions?: boolean;
  ignorePrimitives?: Partial<Record<(typeof PRIMITIVES)[number], boolean>> | true;
  ignoreTernaryTests?: boolean;
}

export const defaultOptions: Options = {
  allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: false,
  ignoreBooleanCoercion: false,
  ignoreConditionalTests: true,
  ignoreIfStatements: false,
  ignoreMixedLogicalExpressions: false,
  ignorePrimitives: { bigint: false, boolean: false, number: false, string: false },
  ignoreTernaryTests: false,
};

function ignoring(what: string): JSONSchema.JSONSchema4 {
  return { type: 'boolean', description: `Ignore ${what}.` };
}

export const optionsSchema: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    ...runWithoutStrictNullChecksSchema,
    ignoreBooleanCoercion: ignoring('`||` in the argument of `Boolean`'),
    ignoreConditionalTests: ignoring(
      'truthiness tests in the condition of an `if`, a loop or a `? :`, and in the result of a predicate such as `filter` takes',
    ),
    ignoreIfStatements: ignoring('an `if` that `??=` could replace'),
    ignoreMixedLogicalExpressions: ignoring('`||` in an expression that also has `&&`'),
    ignorePrimitives: {
      description:
        'Ignore truthiness tests of a value that can be a `bigint`, `boolean`, `number` or `string`. Give an object with those keys, or `true` for all.',
      oneOf: [
        {
          type: 'object',
          additionalProperties: false,
          properties: Object.fromEntries(
            PRIMITIVES.map((name) => [name, ignoring(`values that can be a ${name}`)]),
          ),
        },
        { type: 'boolean', enum: [true] },
      ],
    },
    ignoreTernaryTests: ignoring('a `? :` that `??` could replace'),
  },
};

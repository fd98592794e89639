import type { Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';

import { runWithoutStrictNullChecksSchema } from '../../strict-null-checks';

export interface Options {
  allowConstantLoopConditions?: boolean | 'always' | 'never' | 'only-allowed-literals';
  allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing?: boolean;
  checkDeclared?: 'all' | 'slips';
  checkDefensiveCode?: boolean;
  checkPromises?: boolean;
  checkProved?: 'all' | 'slips';
  checkSyntacticConstants?: boolean;
  checkTypePredicates?: boolean;
}

export const defaults: Options = {
  allowConstantLoopConditions: 'never',
  allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: false,
  checkDeclared: 'all',
  checkDefensiveCode: false,
  checkPromises: true,
  checkProved: 'all',
  checkSyntacticConstants: true,
  checkTypePredicates: false,
};

/** Every preset also has `no-misused-promises` and the two rules about constant conditions. */
export const withoutDoubles: Options = { checkPromises: false, checkSyntacticConstants: false };

export const schema: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    allowConstantLoopConditions: {
      description: 'Which constant tests a loop may have.',
      oneOf: [
        { type: 'boolean' },
        { type: 'string', enum: ['always', 'never', 'only-allowed-literals'] },
      ],
    },
    ...runWithoutStrictNullChecksSchema,
    checkDeclared: {
      type: 'string',
      enum: ['all', 'slips'],
      description: 'Which checks to report when only a declaration makes them unnecessary.',
    },
    checkDefensiveCode: {
      type: 'boolean',
      description: 'Also report feature detection, and validation that only throws or warns.',
    },
    checkPromises: {
      type: 'boolean',
      description: 'Report a promise in a condition, as `no-misused-promises` does.',
    },
    checkProved: {
      type: 'string',
      enum: ['all', 'slips'],
      description: 'Which checks to report when the code proves them unnecessary.',
    },
    checkSyntacticConstants: {
      type: 'boolean',
      description: 'Report what `no-constant-condition` and `no-constant-binary-expression` do.',
    },
    checkTypePredicates: {
      type: 'boolean',
      description: 'Also check the argument of a type guard or an assertion function.',
    },
  },
};

export function isAllowedLoopTest(
  types: Types,
  test: TSESTree.Expression,
  options: Options,
): boolean {
  const allowed = options.allowConstantLoopConditions;
  if (allowed === 'only-allowed-literals') {
    return test.type === AST_NODE_TYPES.Literal && ['true', 'false', '1', '0'].includes(test.raw);
  }
  return (allowed === true || allowed === 'always') && types.typeOf(test).upperBound.value === true;
}

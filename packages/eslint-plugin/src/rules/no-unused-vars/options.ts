import type { JSONSchema } from '@veritype/type-utils/eslint';

import { optionPattern } from '../../option-pattern';

export interface Settings {
  args?: 'after-used' | 'all' | 'none';
  argsIgnorePattern?: string;
  caughtErrors?: 'all' | 'none';
  caughtErrorsIgnorePattern?: string;
  destructuredArrayIgnorePattern?: string;
  enableAutofixRemoval?: { imports?: boolean };
  ignoreClassWithStaticInitBlock?: boolean;
  ignoreRestSiblings?: boolean;
  ignoreUsingDeclarations?: boolean;
  reportUsedIgnorePattern?: boolean;
  vars?: 'all' | 'local';
  varsIgnorePattern?: string;
}

export type Options = [Settings | 'all' | 'local'];

export const DEFAULTS: Settings = { args: 'after-used', caughtErrors: 'all', vars: 'all' };

const vars: JSONSchema.JSONSchema4 = {
  type: 'string',
  enum: ['all', 'local'],
  description: 'Whether to check the global scope too, or only the scopes inside it.',
};

export const schema: JSONSchema.JSONSchema4 = {
  oneOf: [
    vars,
    {
      type: 'object',
      additionalProperties: false,
      properties: {
        args: {
          type: 'string',
          enum: ['all', 'after-used', 'none'],
          description:
            "Which parameters to check. `'after-used'` checks those after the last one that is used.",
        },
        argsIgnorePattern: {
          type: 'string',
          description: 'Parameters with a matching name may be unused.',
        },
        caughtErrors: {
          type: 'string',
          enum: ['all', 'none'],
          description: 'Whether to check the variable of a `catch`.',
        },
        caughtErrorsIgnorePattern: {
          type: 'string',
          description: 'Caught errors with a matching name may be unused.',
        },
        destructuredArrayIgnorePattern: {
          type: 'string',
          description: 'Elements of an array pattern with a matching name may be unused.',
        },
        enableAutofixRemoval: {
          type: 'object',
          additionalProperties: false,
          description: 'With `{ imports: true }`, `--fix` removes unused imports.',
          properties: { imports: { type: 'boolean', description: 'Remove unused imports.' } },
        },
        ignoreClassWithStaticInitBlock: {
          type: 'boolean',
          description: 'Classes with a `static {}` block may be unused.',
        },
        ignoreRestSiblings: {
          type: 'boolean',
          description: 'Properties taken out beside a `...rest` may be unused.',
        },
        ignoreUsingDeclarations: {
          type: 'boolean',
          description: 'Variables of `using` and `await using` may be unused.',
        },
        reportUsedIgnorePattern: {
          type: 'boolean',
          description: 'Report a name that matches an ignore pattern and is used.',
        },
        vars,
        varsIgnorePattern: {
          type: 'string',
          description: 'Other variables and types with a matching name may be unused.',
        },
      },
    },
  ],
};

export type IgnorePatterns = Record<
  'element' | 'error' | 'other' | 'parameter',
  RegExp | undefined
>;

export function ignorePatternsOf(settings: Settings): IgnorePatterns {
  const compile = (option: keyof Settings & `${string}IgnorePattern`): RegExp | undefined => {
    const source = settings[option];
    return typeof source === 'string' && source !== ''
      ? optionPattern('no-unused-vars', option, source)
      : undefined;
  };
  return {
    element: compile('destructuredArrayIgnorePattern'),
    error: compile('caughtErrorsIgnorePattern'),
    other: compile('varsIgnorePattern'),
    parameter: compile('argsIgnorePattern'),
  };
}

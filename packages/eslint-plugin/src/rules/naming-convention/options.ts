import type { JSONSchema } from '@veritype/type-utils/eslint';

import { type Format, FORMATS, type Underscore, UNDERSCORES } from './formats';
import { type Modifier, MODIFIERS, type Selector, SELECTORS } from './selectors';
import { TYPE_TESTS, type TypeName } from './type-tests';

type Schema = JSONSchema.JSONSchema4;

export interface PatternOption {
  match: boolean;
  regex: string;
}

/** One entry of the rule's options: which names it is for, and what they must look like. */
export interface Entry {
  selector: Selector | Selector[];
  modifiers?: Modifier[];
  types?: TypeName[];
  filter?: PatternOption | string;
  leadingUnderscore?: Underscore;
  trailingUnderscore?: Underscore;
  prefix?: string[];
  suffix?: string[];
  custom?: PatternOption;
  format: Format[] | null;
  failureMessage?: string;
}

const ANY_UNDERSCORE = { leadingUnderscore: 'allow', trailingUnderscore: 'allow' } as const;

export const DEFAULT_ENTRIES: readonly Entry[] = [
  { selector: 'default', format: ['camelCase'], ...ANY_UNDERSCORE },
  { selector: 'import', format: ['camelCase', 'PascalCase'] },
  { selector: 'variable', format: ['camelCase', 'UPPER_CASE'], ...ANY_UNDERSCORE },
  { selector: 'typeLike', format: ['PascalCase'] },
];

const listOf = (names: readonly string[]): Schema => ({
  type: 'array',
  items: { type: 'string', enum: [...names] },
  additionalItems: false,
});
const definition = (name: string): Schema => ({ $ref: `#/$defs/${name}` });

function entrySchema(selector: Schema, modifiers: readonly Modifier[], isTyped = false): Schema {
  const types = {
    ...listOf(Object.keys(TYPE_TESTS)),
    description: 'Only names whose type is one of these.',
  };
  return {
    type: 'object',
    additionalProperties: false,
    required: ['selector', 'format'],
    properties: {
      selector: { ...selector, description: 'The kinds of name that the entry is for.' },
      modifiers: { ...listOf(modifiers), description: 'Only names that have all of these.' },
      ...(isTyped && { types }),
      filter: {
        description: 'Only names that match this regular expression.',
        oneOf: [{ type: 'string', minLength: 1 }, definition('pattern')],
      },
      leadingUnderscore: definition('underscore'),
      trailingUnderscore: definition('underscore'),
      prefix: definition('affixes'),
      suffix: definition('affixes'),
      custom: definition('pattern'),
      format: definition('formats'),
      failureMessage: { type: 'string', description: 'Text to add to each message.' },
    },
  };
}

export const schema: Schema = {
  type: 'array',
  additionalItems: false,
  $defs: {
    underscore: {
      type: 'string',
      enum: Object.keys(UNDERSCORES),
      description: 'How many underscores this end of a name may or must have.',
    },
    affixes: {
      type: 'array',
      items: { type: 'string', minLength: 1 },
      additionalItems: false,
      description: 'This end of a name must be one of these.',
    },
    pattern: {
      type: 'object',
      additionalProperties: false,
      required: ['match', 'regex'],
      properties: {
        match: { type: 'boolean', description: 'Whether a name must match, or must not.' },
        regex: { type: 'string', description: 'A regular expression.' },
      },
    },
    formats: {
      description: 'The formats that a name may have, or `null` for any.',
      oneOf: [listOf(Object.keys(FORMATS)), { type: 'null' }],
    },
  },
  items: {
    oneOf: [
      entrySchema(listOf(Object.keys(SELECTORS)), MODIFIERS, true),
      ...Object.entries(SELECTORS).map(([name, { modifiers, isTyped }]) =>
        entrySchema({ type: 'string', enum: [name] }, modifiers, isTyped),
      ),
    ],
  },
};

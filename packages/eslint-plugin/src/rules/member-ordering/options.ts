import type { JSONSchema } from '@veritype/type-utils/eslint';
import naturalCompare from 'natural-compare';

import { ALL_GROUPS, GROUPS_OF_TYPES } from './groups';

type Schema = JSONSchema.JSONSchema4;

/** For each value of `order`, whether the first name belongs before the second. */
export const PRECEDES = {
  alphabetically: (a, b) => a < b,
  'alphabetically-case-insensitive': (a, b) => a.toLowerCase() < b.toLowerCase(),
  'as-written': () => false,
  natural: (a, b) => naturalCompare(a, b) < 0,
  'natural-case-insensitive': (a, b) => naturalCompare(a.toLowerCase(), b.toLowerCase()) < 0,
} satisfies Record<string, (a: string, b: string) => boolean>;

/** Groups in their order. Those in an inner list share a place. */
export type Groups = (string | string[])[];

export interface Layout {
  memberTypes?: Groups | 'never';
  optionalityOrder?: 'optional-first' | 'required-first';
  order?: keyof typeof PRECEDES;
}

export type Settings = Partial<
  Record<
    'classes' | 'classExpressions' | 'default' | 'interfaces' | 'typeLiterals',
    Groups | Layout | 'never'
  >
>;

const definition = (name: string): Schema => ({ $ref: `#/items/0/$defs/${name}` });

function layoutSchema(group: Schema, description: string): Schema {
  const never: Schema = { type: 'string', enum: ['never'] };
  const groups: Schema = {
    type: 'array',
    items: { oneOf: [group, { type: 'array', items: group }] },
  };
  const layout: Schema = {
    type: 'object',
    additionalProperties: false,
    properties: {
      memberTypes: {
        oneOf: [groups, never],
        description:
          "The list of groups, or `'never'`. In `default` it is the order above if you leave it out.",
      },
      optionalityOrder: {
        type: 'string',
        enum: ['optional-first', 'required-first'],
        description:
          'Whether optional members come before the others, or after. The other two keys then apply to each half.',
      },
      order: {
        type: 'string',
        enum: Object.keys(PRECEDES),
        description:
          "Sorts by name within a group: `'as-written'` (the default), `'alphabetically'`, `'natural'` (`a2` before `a10`), `'alphabetically-case-insensitive'` or `'natural-case-insensitive'`.",
      },
    },
  };
  return { description, oneOf: [never, groups, layout] };
}

export const schema: Schema = {
  type: 'object',
  additionalProperties: false,
  $defs: {
    group: { type: 'string', enum: ALL_GROUPS },
    typeGroup: { type: 'string', enum: GROUPS_OF_TYPES },
  },
  properties: {
    classes: layoutSchema(definition('group'), 'The order in class declarations.'),
    classExpressions: layoutSchema(definition('group'), 'The order in class expressions.'),
    default: layoutSchema(definition('group'), 'The order wherever no other is given.'),
    interfaces: layoutSchema(definition('typeGroup'), 'The order in interfaces.'),
    typeLiterals: layoutSchema(definition('typeGroup'), 'The order in object types.'),
  },
};

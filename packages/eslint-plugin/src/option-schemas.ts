import type { JSONSchema } from '@veritype/type-utils/eslint';

type Schema = JSONSchema.JSONSchema4;

const names: Schema = {
  description: 'One name, or several.',
  oneOf: [
    { type: 'string' },
    { type: 'array', items: { type: 'string' }, minItems: 1, uniqueItems: true },
  ],
};

function specifierFrom(
  origin: string,
  extra: Record<string, Schema> = {},
  required: string[] = [],
): Schema {
  return {
    type: 'object',
    additionalProperties: false,
    properties: {
      from: { type: 'string', enum: [origin], description: 'Where it is declared.' },
      name: names,
      ...extra,
    },
    required: ['from', 'name', ...required],
  };
}

/** A list of `TypeSpecifier`s. Spread it, and add the option's `description`. */
export const typeSpecifiersSchema: JSONSchema.JSONSchema4ArraySchema = {
  type: 'array',
  items: {
    oneOf: [
      { type: 'string' },
      specifierFrom('file', {
        path: { type: 'string', description: 'The file, relative to `tsconfigRootDir`.' },
      }),
      specifierFrom('lib'),
      specifierFrom(
        'package',
        { package: { type: 'string', description: 'The name by which it is imported.' } },
        ['package'],
      ),
    ],
  },
};

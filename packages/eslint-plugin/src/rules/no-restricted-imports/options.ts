import type { JSONSchema } from '@veritype/type-utils/eslint';

type Schema = JSONSchema.JSONSchema4;

/** One entry of `paths` or of `patterns`. */
export interface Restriction {
  readonly name?: string;
  readonly group?: readonly string[];
  readonly regex?: string;
  readonly caseSensitive?: boolean;
  readonly importNames?: readonly string[];
  readonly allowImportNames?: readonly string[];
  readonly importNamePattern?: string;
  readonly allowImportNamePattern?: string;
  readonly allowTypeImports?: boolean;
  readonly message?: string;
}

interface Lists {
  readonly paths?: readonly (Restriction | string)[];
  readonly patterns?: readonly Restriction[] | readonly string[];
}

export type Options = readonly (Lists | Restriction | string)[];

/** The options, in any of their forms, as one list. */
export function restrictionsOf(options: Options): Restriction[] {
  const [first] = options;
  const { paths = [], patterns = [] } =
    typeof first === 'object' && !('name' in first) ? (first as Lists) : { paths: options };
  const group = patterns.filter((each) => typeof each === 'string');
  return [
    ...paths.map((each) => (typeof each === 'string' ? { name: each } : (each as Restriction))),
    ...(group.length > 0 ? [{ group }] : (patterns as readonly Restriction[])),
  ];
}

const text = (description: string): Schema => ({ type: 'string', description });

function namesSchemas(limits: {
  minItems?: number;
  uniqueItems?: boolean;
}): Record<string, Schema> {
  const names = { type: 'array', items: { type: 'string' }, ...limits } as const;
  return {
    importNames: { ...names, description: 'Restrict only these exports.' },
    allowImportNames: { ...names, description: 'Restrict all exports but these.' },
    allowTypeImports: { type: 'boolean', description: 'Allow importing types from it.' },
    message: { type: 'string', minLength: 1, description: 'What to do instead.' },
  };
}

const paths: Schema = {
  type: 'array',
  description: 'Modules, by their exact name.',
  uniqueItems: true,
  items: {
    anyOf: [
      { type: 'string' },
      {
        type: 'object',
        additionalProperties: false,
        properties: { name: text('The name of the module.'), ...namesSchemas({}) },
        required: ['name'],
      },
    ],
  },
};

const pattern: Schema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    ...namesSchemas({ minItems: 1, uniqueItems: true }),
    group: {
      type: 'array',
      items: { type: 'string' },
      minItems: 1,
      uniqueItems: true,
      description: 'Patterns for the module, as in `.gitignore`.',
    },
    regex: text('A regular expression for the module.'),
    caseSensitive: { type: 'boolean', description: 'Tell capitals from small letters.' },
    importNamePattern: text('Restrict only the exports that match this regular expression.'),
    allowImportNamePattern: text('Restrict all exports but those that match this one.'),
  },
};

const patterns: Schema = {
  description: 'Modules, by a pattern.',
  anyOf: [
    { type: 'array', items: { type: 'string' }, uniqueItems: true },
    { type: 'array', items: pattern, uniqueItems: true },
  ],
};

export const schema: Schema = {
  anyOf: [
    paths,
    {
      type: 'array',
      additionalItems: false,
      items: [{ type: 'object', additionalProperties: false, properties: { paths, patterns } }],
    },
  ],
};

/** In order of weight: an entry with a later modifier is tried before one with only earlier ones. */
export const MODIFIERS = [
  'const',
  'readonly',
  'static',
  'public',
  'protected',
  'private',
  '#private',
  'abstract',
  'destructured',
  'global',
  'exported',
  'unused',
  'requiresQuotes',
  'override',
  'async',
  'default',
  'namespace',
] as const;
export type Modifier = (typeof MODIFIERS)[number];

interface Abilities {
  /** The modifiers that an entry with only this selector may have. */
  readonly modifiers: readonly Modifier[];
  /** Whether `types` applies. */
  readonly isTyped?: true;
}

const ACCESSOR = [
  'abstract',
  'private',
  'protected',
  'public',
  'requiresQuotes',
  'static',
  'override',
] as const;
const METHOD = [...ACCESSOR, '#private', 'async'] as const;
const MEMBER = [...METHOD, 'readonly'] as const;
const DECLARATION = ['exported', 'unused'] as const;

/** The kinds of name. Each name is of exactly one. */
const KINDS = {
  variable: {
    modifiers: [...DECLARATION, 'const', 'destructured', 'global', 'async'],
    isTyped: true,
  },
  function: { modifiers: [...DECLARATION, 'global', 'async'] },
  parameter: { modifiers: ['destructured', 'unused'], isTyped: true },
  parameterProperty: { modifiers: ['private', 'protected', 'public', 'readonly'], isTyped: true },
  classProperty: { modifiers: [...ACCESSOR, '#private', 'readonly'], isTyped: true },
  objectLiteralProperty: { modifiers: ['public', 'requiresQuotes'], isTyped: true },
  typeProperty: { modifiers: ['public', 'readonly', 'requiresQuotes'], isTyped: true },
  classMethod: { modifiers: METHOD },
  objectLiteralMethod: { modifiers: ['public', 'requiresQuotes', 'async'] },
  typeMethod: { modifiers: ['public', 'requiresQuotes'] },
  classicAccessor: { modifiers: ACCESSOR, isTyped: true },
  autoAccessor: { modifiers: ACCESSOR, isTyped: true },
  enumMember: { modifiers: ['requiresQuotes'] },
  class: { modifiers: [...DECLARATION, 'abstract'] },
  interface: { modifiers: DECLARATION },
  typeAlias: { modifiers: DECLARATION },
  enum: { modifiers: DECLARATION },
  typeParameter: { modifiers: ['unused'] },
  import: { modifiers: ['default', 'namespace'] },
} satisfies Record<string, Abilities>;
export type Kind = keyof typeof KINDS;

const PROPERTIES = ['classProperty', 'objectLiteralProperty', 'typeProperty'] as const;
const METHODS = ['classMethod', 'objectLiteralMethod', 'typeMethod'] as const;
const ACCESSORS = ['classicAccessor', 'autoAccessor'] as const;

/** The selectors that stand for several kinds, in the order in which their entries are tried. */
const GROUPS = {
  property: { kinds: PROPERTIES, modifiers: MEMBER, isTyped: true },
  method: { kinds: METHODS, modifiers: METHOD },
  memberLike: {
    kinds: [...PROPERTIES, ...METHODS, ...ACCESSORS, 'enumMember', 'parameterProperty'],
    modifiers: MEMBER,
  },
  accessor: { kinds: ACCESSORS, modifiers: ACCESSOR, isTyped: true },
  variableLike: { kinds: ['variable', 'function', 'parameter'], modifiers: ['unused', 'async'] },
  typeLike: {
    kinds: ['class', 'interface', 'typeAlias', 'enum', 'typeParameter'],
    modifiers: [...DECLARATION, 'abstract'],
  },
  default: { kinds: Object.keys(KINDS) as Kind[], modifiers: MODIFIERS },
} satisfies Record<string, Abilities & { kinds: readonly Kind[] }>;

export type Selector = Kind | keyof typeof GROUPS;

/** Every selector, in the order in which entries are tried. */
export const SELECTORS: Readonly<
  Record<Selector, Abilities & { readonly kinds?: readonly Kind[] }>
> = { ...KINDS, ...GROUPS };

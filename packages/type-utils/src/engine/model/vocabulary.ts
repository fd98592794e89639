import type { CompilerEnum, CompilerEnums } from '../driver';

/** In the order of testing: an enum has several flags, and the first one here decides. */
const TYPE_KINDS = {
  Union: 'union',
  Object: 'object',
  Any: 'any',
  Unknown: 'unknown',
  Never: 'never',
  Void: 'void',
  Undefined: 'undefined',
  Null: 'null',
  String: 'string',
  Number: 'number',
  BigInt: 'bigint',
  ESSymbol: 'symbol',
  StringLiteral: 'stringLiteral',
  NumberLiteral: 'numberLiteral',
  BigIntLiteral: 'bigintLiteral',
  BooleanLiteral: 'booleanLiteral',
  UniqueESSymbol: 'uniqueSymbol',
  Enum: 'computedEnum',
  NonPrimitive: 'nonPrimitive',
  Intersection: 'intersection',
  TypeParameter: 'typeParameter',
  Index: 'keyof',
  IndexedAccess: 'indexedAccess',
  Conditional: 'conditional',
  Substitution: 'substitution',
  TemplateLiteral: 'templateLiteral',
  StringMapping: 'stringMapping',
} as const;

/**
 * What sort of type a `Type` is. `boolean` and most enums are a `'union'` of literals, the keyword
 * `object` is `'nonPrimitive'`, and `NoInfer<T>` is a `'substitution'`.
 *
 * @example
 * const isText = type.kind === 'string' || type.kind === 'stringLiteral';
 */
export type TypeKind = (typeof TYPE_KINDS)[keyof typeof TYPE_KINDS];

/** Reads one compiler's numbers as names. */
export class Vocabulary {
  readonly #kindsByFlags = new Map<number, TypeKind>();
  readonly #syntaxNames = new Map<number, string>();

  constructor(readonly enums: CompilerEnums) {
    for (const [name, kind] of Object.entries(enums.SyntaxKind)) {
      // Later names for the same number are range markers and deprecated spellings.
      if (typeof kind === 'number' && !this.#syntaxNames.has(kind)) {
        this.#syntaxNames.set(kind, name);
      }
    }
  }

  typeKind(flags: number): TypeKind {
    let kind = this.#kindsByFlags.get(flags);
    if (!kind) {
      const match = Object.entries(TYPE_KINDS).find(([name]) =>
        hasFlag(flags, this.enums.TypeFlags, name),
      );
      kind = match?.[1] ?? 'unknown';
      this.#kindsByFlags.set(flags, kind);
    }
    return kind;
  }

  syntaxName(kind: number): string {
    return this.#syntaxNames.get(kind) ?? 'Unknown';
  }
}

export function hasFlag(flags: number | undefined, names: CompilerEnum, name: string): boolean {
  return ((flags ?? 0) & (names[name] as number)) !== 0;
}

const vocabularies = new WeakMap<CompilerEnum, Vocabulary>();

export function vocabularyOf(enums: CompilerEnums): Vocabulary {
  let vocabulary = vocabularies.get(enums.SyntaxKind);
  if (!vocabulary) vocabularies.set(enums.SyntaxKind, (vocabulary = new Vocabulary(enums)));
  return vocabulary;
}

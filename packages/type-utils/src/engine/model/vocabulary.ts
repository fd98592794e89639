import type { CompilerEnum, CompilerEnums } from '../driver';
import type { DeclarationKind } from './syntax-names';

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

/** What the flags of a type say. Types with the same flags share one. */
export interface TypeFacts {
  readonly kind: TypeKind;
  readonly isBoolean: boolean;
  readonly isEnum: boolean;
  readonly isFreshable: boolean;
  readonly isInstantiable: boolean;
  readonly isLiteral: boolean;
  readonly isPrimitive: boolean;
}

/** Reads one compiler's numbers as names. */
export class Vocabulary {
  readonly #factsByFlags = new Map<number, TypeFacts>();
  readonly #syntaxNames = new Map<number, DeclarationKind>();

  constructor(readonly enums: CompilerEnums) {
    for (const [name, kind] of Object.entries(enums.SyntaxKind)) {
      // Later names for the same number are range markers and deprecated spellings.
      if (typeof kind === 'number' && !this.#syntaxNames.has(kind)) {
        this.#syntaxNames.set(kind, name as DeclarationKind);
      }
    }
  }

  typeFacts(flags: number): TypeFacts {
    let facts = this.#factsByFlags.get(flags);
    if (!facts) {
      const has = (name: string): boolean => hasFlag(flags, this.enums.TypeFlags, name);
      facts = {
        kind: Object.entries(TYPE_KINDS).find(([name]) => has(name))?.[1] ?? 'unknown',
        isBoolean: has('Boolean'),
        isEnum: has('EnumLike'),
        isFreshable: has('Freshable'),
        isInstantiable: has('Instantiable'),
        isLiteral: has('Literal'),
        isPrimitive: has('Primitive'),
      };
      this.#factsByFlags.set(flags, facts);
    }
    return facts;
  }

  syntaxName(kind: number): DeclarationKind {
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

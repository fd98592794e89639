import {
  type Checker,
  type Declaration,
  memoize,
  possibleTypes,
  type Signature,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';

/** A `@deprecated` tag. */
export interface Deprecation {
  /** The text after the tag, which may be empty. */
  readonly reason: string;
}

/** How a name is used, which decides the declarations that count. `any` is for an export. */
export type NameUse = 'any' | 'call' | 'read' | 'type' | 'write';

const TAG = 'deprecated';

const OVERLOAD_KINDS = new Set(['FunctionDeclaration', 'MethodDeclaration', 'MethodSignature']);
const NAMED_KIND = /^(?:Class|Enum|Function|Interface|TypeAlias|Variable)Declaration$/;
const TYPE_ONLY_KINDS = new Set(['InterfaceDeclaration', 'TypeAliasDeclaration']);
const VALUE_ONLY_KINDS = new Set(['FunctionDeclaration', 'VariableDeclaration']);

/** The tag on one declaration. Comments are parsed only in files that have such a tag. */
export function deprecationOfDeclaration(declaration: Declaration): Deprecation | undefined {
  const tag = declaration.jsDocTag(TAG);
  return tag && { reason: tag.text };
}

/** The tag on one overload, constructor or call signature. */
export const deprecationOfSignature = memoize(
  ({ declaration }: Signature) => declaration && deprecationOfDeclaration(declaration),
);

const NO_TAGS: ReadonlyMap<Declaration, Deprecation> = new Map();

/** The declarations of a symbol that have a tag. For nearly every symbol there are none. */
const tagsOf = memoize((symbol: TypeSymbol): ReadonlyMap<Declaration, Deprecation> => {
  // An export or a function expression, unlike a member, can have a tag before another name.
  if (isMember(symbol) && !symbol.mayHaveTag(TAG)) return NO_TAGS;
  const tags = new Map<Declaration, Deprecation>();
  for (const declaration of symbol.declarations) {
    if (!mayBeTagged(symbol, declaration)) continue;
    const tag = deprecationOfDeclaration(declaration) ?? inheritedTag(symbol, declaration);
    if (tag) tags.set(declaration, tag);
  }
  return tags.size > 0 ? tags : NO_TAGS;
});

/** The trees of libraries are large, and their text or a few questions can spare them. */
function mayBeTagged(symbol: TypeSymbol, declaration: Declaration): boolean {
  if (declaration.kind === 'SourceFile') return false;
  if (declaration.isInDefaultLibrary) return symbol.mayHaveTag(TAG) && hasOrInheritsTag(symbol);
  const followsItsTag = declaration.fileName.endsWith('.d.ts') && NAMED_KIND.test(declaration.kind);
  return !followsItsTag || symbol.mayHaveTag(TAG);
}

function hasOrInheritsTag(symbol: TypeSymbol): boolean {
  if (symbol.jsDocTags.some(({ name }) => name === TAG)) return true;
  if (!isMember(symbol)) return false;
  const { parent, name } = symbol;
  // The members of a mapped type or a union are copies, which have no parent.
  if (!parent) return true;
  const bases = parent.is('Type') ? parent.namedType.baseTypes : [];
  return bases.some((base) => {
    const inherited = base.property(name);
    return inherited !== undefined && tagsOf(inherited).size > 0;
  });
}

function isMember(symbol: TypeSymbol): boolean {
  return symbol.is('Property') || symbol.is('Method') || symbol.is('Accessor');
}

const nextInAliasChain = memoize((symbol: TypeSymbol) => symbol.aliasTarget);

/** Members whose bases are being searched: a class can extend itself by mistake. */
const inheriting = new Set<TypeSymbol>();

/** A member with no tags of its own has those of the member that it overrides or implements. */
function inheritedTag(symbol: TypeSymbol, member: Declaration): Deprecation | undefined {
  if (!isMember(symbol) || inheriting.has(symbol)) return undefined;
  const clauses = member.parent?.children('heritageClauses') ?? [];
  if (clauses.length === 0) return undefined;
  inheriting.add(symbol);
  try {
    for (const base of clauses.flatMap((clause) => clause.children('types'))) {
      const holder = member.hasModifier('Static') ? base.child('expression') : base;
      const inherited = holder?.type.property(symbol.name);
      const tag = inherited && deprecationOfSymbol(inherited, 'any');
      if (tag) return inheritsDocumentation(member) ? tag : undefined;
    }
    return undefined;
  } finally {
    inheriting.delete(symbol);
  }
}

function inheritsDocumentation({ jsDocTags }: Declaration): boolean {
  return (
    jsDocTags.length === 0 || jsDocTags.some(({ name }) => name.toLowerCase() === 'inheritdoc')
  );
}

/** The tag on what a name means in this use, or on an import or export that leads to it. */
export function deprecationOfSymbol(symbol: TypeSymbol, use: NameUse): Deprecation | undefined {
  const chain = new Set([symbol]);
  for (const link of chain) {
    const tag = tagForUse(link, use);
    if (tag) return tag;
    const next = link.is('Alias') && nextInAliasChain(link);
    if (next) chain.add(next);
  }
  return undefined;
}

function tagForUse(symbol: TypeSymbol, use: NameUse): Deprecation | undefined {
  const tags = tagsOf(symbol);
  if (tags.size === 0) return undefined;
  const relevant = symbol.declarations.filter(({ kind }) => {
    if (use === 'any') return true;
    if (use === 'type') return !VALUE_ONLY_KINDS.has(kind);
    if (kind === 'SetAccessor') return use === 'write';
    return !TYPE_ONLY_KINDS.has(kind) && !(use === 'call' && kind === 'ModuleDeclaration');
  });
  const overloads = relevant.filter(({ kind }) => OVERLOAD_KINDS.has(kind));
  const hasLiveOverload = overloads.some(
    (each) => !tags.has(each) && !(overloads.length > 1 && each.child('body')),
  );
  // Which overload a call takes, and so which reason applies, is for its signature to say.
  const ignoresOverloads = hasLiveOverload || (overloads.length > 1 && use === 'call');
  return relevant
    .filter((each) => !(ignoresOverloads && overloads.includes(each)))
    .map((each) => tags.get(each))
    .find((tag) => tag !== undefined);
}

/** Whether a call of this symbol can resolve to a deprecated signature. */
export function mayHaveDeprecatedSignature(symbol: TypeSymbol): boolean {
  const target = symbol.resolved;
  const declaresItsSignatures = target.is('Function') || target.is('Method');
  return !declaresItsSignatures || tagsOf(target).size > 0;
}

/** Whether anything in the program may have deprecated a declaration of this name. */
export function mayDeprecateName(checker: Checker, name: string): boolean {
  return checker.programText.mayTag(TAG, name);
}

const exportsOf = memoize((type: Type): ReadonlyMap<string, TypeSymbol> | undefined => {
  if (type.kind === 'union' || type.kind === 'intersection') {
    return type.members.map(exportsOf).find((exports) => exports !== undefined);
  }
  if (!type.hasTrait('Anonymous') || !type.symbol?.is('Module')) return undefined;
  return new Map(type.properties.map((each) => [each.name, each]));
});

/** An export of a module or namespace. Unlike a member, it can be deprecated under another name. */
export function exportNamed(holder: Type, name: string): TypeSymbol | undefined {
  return exportsOf(holder)?.get(name);
}

/** The tag on a property that is read from a value of this type. */
export function deprecationOfProperty(
  type: Type,
  name: string,
  use: NameUse,
): Deprecation | undefined {
  const property = type.upperBound.nonNullable.apparent.property(name);
  return property && deprecationOfSymbol(property, use);
}

/** The tag on a property that is given for this type, if every alternative with it deprecates it. */
export function deprecationOfGivenProperty(expected: Type, name: string): Deprecation | undefined {
  let found: Deprecation | undefined;
  for (const each of possibleTypes(expected)) {
    if (each.kind !== 'object' && each.kind !== 'intersection') continue;
    const property = each.property(name);
    if (!property) continue;
    const tag = deprecationOfSymbol(property, 'write');
    if (!tag) return undefined;
    if (!found || tag.reason < found.reason) found = tag;
  }
  return found;
}

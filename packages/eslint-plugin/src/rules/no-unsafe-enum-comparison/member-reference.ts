import { enumOf, type Type, type Types, type TypeSymbol } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';

/** The expression for an enum member at a place, if its enum is within reach there as a value. */
export function referenceTo(types: Types, member: Type, at: TSESTree.Node): string | undefined {
  const owner = enumOf(member);
  // The only member of an enum has the enum's own type.
  const symbol = member.symbol?.is('EnumMember')
    ? member.symbol
    : owner?.exports.find((each) => each.is('EnumMember'));
  if (!symbol) return undefined;
  let path = accessTo(symbol.name);
  for (let holder = owner; holder; holder = holder.parent) {
    const name = localNameOf(types, holder, at);
    if (name !== undefined) return name + path;
    path = accessTo(holder.name) + path;
  }
  return undefined;
}

function accessTo(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)
    ? `.${name}`
    : `[${JSON.stringify(name)}]`;
}

function localNameOf(types: Types, symbol: TypeSymbol, at: TSESTree.Node): string | undefined {
  const imports = importsOf(types.sourceCode);
  const typeOnly = imports.filter(isTypeOnly).map(({ local }) => local.name);
  return [symbol.name, ...imports.map(({ local }) => local.name)].find((name) => {
    if (typeOnly.includes(name)) return false;
    // Inside its module, an export is known by a local symbol with the same declarations.
    const [declaration] = types.resolveName(name, 'Value', at)?.resolved.declarations ?? [];
    return declaration && symbol.declarations.some((each) => each.isSameAs(declaration));
  });
}

function importsOf({ ast }: Readonly<TSESLint.SourceCode>): TSESTree.ImportClause[] {
  return ast.body.flatMap((each) =>
    each.type === AST_NODE_TYPES.ImportDeclaration ? each.specifiers : [],
  );
}

function isTypeOnly(specifier: TSESTree.ImportClause): boolean {
  return [specifier, specifier.parent].some(
    (each) => 'importKind' in each && each.importKind === 'type',
  );
}

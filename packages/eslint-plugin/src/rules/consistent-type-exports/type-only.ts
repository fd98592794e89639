import type { Declaration, TypeSymbol } from '@veritype/type-utils';
import { isDeclarationFile } from '@veritype/type-utils/syntax';

const TYPE_STATEMENTS = new Set(['InterfaceDeclaration', 'TypeAliasDeclaration']);
const IMPORT_OR_EXPORT =
  /^(?:(?:Named|Namespace)(?:Import|Export)s?|(?:Import|Export)(?:Clause|Declaration|EqualsDeclaration|Specifier))$/;

/** Whether the name has no value at run time. False if its import does not resolve. */
export function isOnlyAType(symbol: TypeSymbol | undefined): boolean {
  const seen = new Set<TypeSymbol>();
  for (let link = symbol; link && !seen.has(link); link = link.aliasTarget) {
    if (link.is('Value')) return false;
    if (!link.is('Alias') || link.declarations.some(isUnderTypeKeyword)) return true;
    seen.add(link);
  }
  return false;
}

function isUnderTypeKeyword(node: Declaration | undefined): boolean {
  if (!node || !IMPORT_OR_EXPORT.test(node.kind)) return false;
  const [first] = node.children();
  const keywords = node.text.slice(0, (first?.range[0] ?? 0) - node.range[0]);
  return /^(?:(?:import|export)\s+)?type\b/.test(keywords) || isUnderTypeKeyword(node.parent);
}

/** Whether it is certain that loading the module does nothing. */
export function isInert(
  module: TypeSymbol | undefined,
  verbatimModuleSyntax: boolean,
  seen = new Set<TypeSymbol>(),
): boolean {
  if (!module) return false;
  if (seen.has(module)) return true;
  seen.add(module);

  function isInertStatement(statement: Declaration): boolean {
    if (TYPE_STATEMENTS.has(statement.kind) || statement.hasModifier('Declare')) return true;
    const isImport = statement.kind === 'ImportDeclaration';
    if (!isImport && statement.kind !== 'ExportDeclaration') return false;
    const source = statement.child('moduleSpecifier');
    const clause = statement.child('importClause');
    if (!source || isUnderTypeKeyword(clause ?? statement)) return true;
    // No code here can use an imported value, so the compiler drops the import unless told not to.
    if (clause && !verbatimModuleSyntax) return true;
    return isInert(source.symbol, verbatimModuleSyntax, seen);
  }

  // A declaration file does not show the code that it stands for.
  return module.declarations.every(
    (file) =>
      file.kind === 'SourceFile' &&
      !isDeclarationFile(file.fileName) &&
      file.children('statements').every(isInertStatement),
  );
}

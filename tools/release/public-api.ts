import path from 'node:path';

import ts from 'typescript';

import { entryNames, readManifest } from '../build/manifest';
import { packageDirectories } from './packages';

interface Entry {
  readonly specifier: string;
  readonly file: string;
}

const printer = ts.createPrinter({ removeComments: true });

/** What each built entry exports, and each declaration of ours that those exports lead to. */
export function describePublicApi(): string {
  const entries = packageDirectories().flatMap(publicEntriesOf);
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const described = new Set<ts.Node>();
  const sections = new Map<Entry, string>();
  // A declaration is shown under the first entry that reaches it, so the foundations go first.
  const rank = ({ specifier }: Entry): number =>
    Number(!specifier.startsWith('@veritype/type-utils'));
  for (const entry of entries.toSorted((a, b) => rank(a) - rank(b))) {
    const source = program.getSourceFile(entry.file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${entry.file} is missing. Run \`npm run build\`.`);
    const exported = checker
      .getExportsOfModule(module)
      .filter(({ name }) => !name.startsWith('internal'));
    const names = exported.map(({ name }) => `- \`${name}\``).sort();
    const texts = declarationsBehind(exported, checker, described).map(print).sort();
    const code = texts.length > 0 ? `\n\n\`\`\`ts\n${texts.join('\n\n')}\n\`\`\`` : '';
    sections.set(entry, `## ${entry.specifier}\n\n${names.join('\n')}${code}\n`);
  }
  return [...sections.values()].join('\n');
}

function publicEntriesOf(directory: string): Entry[] {
  const { name, version, exports = {} } = readManifest(directory);
  return Object.entries(exports)
    .filter(([subpath]) => !subpath.startsWith('./internal'))
    .flatMap(([subpath, target]) =>
      entryNames({ name, version, exports: { [subpath]: target } }).map((entry) => ({
        specifier: path.posix.join(name, subpath),
        file: path.join(directory, 'dist', `${entry}.d.ts`),
      })),
    );
}

function declarationsBehind(
  symbols: readonly ts.Symbol[],
  checker: ts.TypeChecker,
  described: Set<ts.Node>,
): ts.Node[] {
  const found: ts.Node[] = [];
  const follow = (symbol: ts.Symbol | undefined): void => {
    if (!symbol) return;
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
      if (described.has(statement) || !isOwnStatement(statement)) continue;
      described.add(statement);
      found.push(statement);
      visit(statement);
    }
  };
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) follow(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  };
  symbols.forEach(follow);
  return found;
}

function isOwnStatement(node: ts.Node): boolean {
  if (ts.isSourceFile(node) || !ts.isSourceFile(node.parent)) return false;
  return !/\/(node_modules|dist\/vendor)\//.test(node.parent.fileName);
}

function print(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '');
}

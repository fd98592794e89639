import path from 'node:path';

import { loadClassic } from '../src/internal';

const ts = loadClassic();
const entry = path.join(__dirname, '../src/index.ts');
const program = ts.createProgram([entry], {
  noLib: true,
  types: [],
  module: ts.ModuleKind.Preserve,
});
const checker = program.getTypeChecker();
const exported = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
  .map((symbol) => checker.getAliasedSymbol(symbol));

it('documents every export, with an example', () => {
  const undocumented = exported.filter(
    (symbol) =>
      symbol.getDocumentationComment(checker).length === 0 ||
      !symbol.getJsDocTags(checker).some(({ name, text }) => name === 'example' && text),
  );
  expect(exported.map(({ name }) => name)).toContain('getTypes');
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});

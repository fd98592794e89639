import path from 'node:path';

import { scratchFile } from '../../rule-tester/src/scratch-project';
import { loadClassic, TypeService } from '../src/internal';

const ts = loadClassic();
const SOURCE = path.join(__dirname, '../src').replaceAll(path.sep, '/');
const ENTRIES = ['index', 'syntax'];

const program = ts.createProgram(
  ENTRIES.map((name) => `${SOURCE}/${name}.ts`),
  { noLib: true, types: [], module: ts.ModuleKind.Preserve },
);
const checker = program.getTypeChecker();

const exported = ENTRIES.flatMap((entry) =>
  checker
    .getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(`${SOURCE}/${entry}.ts`)!)!,
    )
    .map((alias) => {
      const symbol = checker.getAliasedSymbol(alias);
      const examples = symbol.getJsDocTags(checker).filter(({ name }) => name === 'example');
      return {
        entry,
        name: alias.name,
        description: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
        examples: examples.map(({ text }) => ts.displayPartsToString(text)),
      };
    }),
);

/** What an example may use without declaring it: the names that a rule has at hand. */
const AT_HAND = `
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '${SOURCE}/eslint';
import * as ts from '${require.resolve('typescript').replaceAll(path.sep, '/')}';
declare const context: TSESLint.RuleContext<string, []>, sourceCode: TSESLint.SourceCode;
declare const fixer: TSESLint.RuleFixer, variable: TSESLint.Scope.Variable;
declare const types: Types, checker: Checker, signature: Signature, symbol: TypeSymbol;
declare const type: Type, given: Type, expected: Type, program: ts.Program;
declare const node: TSESTree.Expression, argument: TSESTree.Expression, test: TSESTree.Expression;
declare const call: TSESTree.CallExpression, member: TSESTree.MemberExpression;
declare const logical: TSESTree.LogicalExpression, assignment: TSESTree.AssignmentExpression;
declare const assertion: TSESTree.TSAsExpression, identifier: TSESTree.Identifier;
declare const fn: TSESTree.FunctionExpression, callback: TSESTree.ArrowFunctionExpression;
declare const method: TSESTree.MethodDefinition, annotation: TSESTree.TypeNode;
declare const declarator: TSESTree.VariableDeclarator & { init: TSESTree.Expression };
declare const options: { allow?: TypeSpecifier[] }, schema: Shape;
`;

it('documents every export, with an example', () => {
  const undocumented = exported.filter(({ description, examples }) => !description || !examples[0]);
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(['getTypes', 'unwrap']));
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});

it('has examples that compile', () => {
  const imports = exported.map(
    ({ entry, name }) => `import { ${name} } from '${SOURCE}/${entry}';`,
  );
  const examples = exported.flatMap(({ name, examples }) =>
    examples.map((example) => `// Example of ${name}\n() => {\n${example}\n};`),
  );
  const code = [...imports, AT_HAND, ...examples, '// Example of a mistake\nunwrap();'].join('\n');
  const file = scratchFile('file.ts', {});
  const errors = TypeService.current
    .workspaceFor(file, 'native')
    .programFor(file, code)
    .diagnostics([file])
    .map(({ start, message }) => {
      const name = [...code.slice(0, start).matchAll(/^\/\/ Example of (.*)/gm)].at(-1)?.[1];
      return `${String(name)}: ${message}`;
    });
  expect(errors).toEqual(['a mistake: Expected 1 arguments, but got 0.']);
});

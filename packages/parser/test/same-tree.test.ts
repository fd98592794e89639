import fs from 'node:fs';
import path from 'node:path';

import * as converter from '@typescript-eslint/parser';
import type { TSESTree } from '@veritype/type-utils/eslint';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

import { compareParsers, firstDifference, type Parse } from '../../../tools/parser-check/compare';
import { parseForESLint, type ParseResult } from '../src';
import { DECLARATIONS, DOUBTFUL, JAVASCRIPT, JSX, TYPESCRIPT, WITHOUT_JSX } from './samples';

const file = (name: string): string => path.join(__dirname, name);

describe.each([
  ['a.ts', [...JAVASCRIPT, ...TYPESCRIPT, ...WITHOUT_JSX]],
  ['a.mts', TYPESCRIPT],
  ['a.tsx', [...JSX, ...TYPESCRIPT]],
  ['a.js', [...JAVASCRIPT, ...JSX]],
  ['a.d.ts', DECLARATIONS],
])('%s', (name, samples) => {
  it("gets the converter's tree, tokens and comments from oxc", () => {
    const results = samples.map((code) => [code, compareParsers(code, file(name))]);
    expect(results.filter(([, result]) => result !== 'same')).toEqual([]);
  });

  it.each(['module', 'script'] as const)('never differs on doubtful code in a %s', (sourceType) => {
    const results = DOUBTFUL.map((code) => [
      code,
      compareParsers(code, file(name), { sourceType }),
    ]);
    expect(results.filter(([, result]) => typeof result !== 'string')).toEqual([]);
  });
});

it("gets the same trees for this repository's source", () => {
  const files = globSync('*/src/**/*.ts', { cwd: file('../..'), absolute: true });
  const results = files.map((name) => [name, compareParsers(fs.readFileSync(name, 'utf8'), name)]);
  expect(results.filter(([, result]) => typeof result !== 'string')).toEqual([]);
  expect(results.filter(([, result]) => result === 'same').length).toBeGreaterThan(
    files.length * 0.9,
  );
});

it('compares absence, `undefined` and hidden properties strictly', () => {
  expect(firstDifference({ a: [null] }, { a: [undefined] })).toBe('.a.0 is null, not undefined');
  expect(firstDifference({ a: undefined }, {})).toBe('.a is extra');
  expect(firstDifference({}, Object.defineProperty({}, 'a', { value: 1 }))).toBe(
    '.a is missing: 1',
  );
});

it('notices a reference that the built parser resolves in another way', () => {
  const built: Parse = (code, options) => {
    const result = parseForESLint(code, options);
    for (const scope of result.scopeManager.scopes) {
      for (const reference of scope.references) reference.resolved = null;
    }
    return result;
  };
  expect(compareParsers('let a; a;', file('a.ts'), {}, built)).toEqual({
    difference: expect.stringContaining('resolvedIn is undefined') as string,
  });
});

it.each([
  ['an unusual option', 'a', { allowInvalidAST: true }],
  ['a JSX pragma', '/** @jsx h */ a', {}],
  ['another kind of file', 'a', { filePath: file('a.vue') }],
  [
    'type arguments deep enough to end the process',
    `a<${'B<'.repeat(9000)}C${'>'.repeat(9001)}`,
    {},
  ],
  ['an `else if` chain as deep', `if (a);${'else if (a);'.repeat(50_000)}`, {}],
])('leaves %s to the converter', (_, code, options) => {
  expect(compareParsers(code, file('a.ts'), options)).toBe('declined');
});

it("reports a syntax error in the converter's words", () => {
  expect(() => parseForESLint('const a = ;', { filePath: file('a.ts') })).toThrow(
    expect.objectContaining({
      message: 'Expression expected.',
      lineNumber: 1,
      column: 10,
    }) as Error,
  );
});

it.each([
  { sourceType: 'module', lib: ['es2015'], jsxPragma: 'h', jsxFragmentName: 'Fragment' },
  { sourceType: 'commonjs', ecmaFeatures: { globalReturn: true }, emitDecoratorMetadata: true },
] satisfies converter.ParserOptions[])('gives the same scopes and services for %j', (given) => {
  const code = 'const h = 1, Fragment = 2; function f<T>(a: T): Map<T, B> { return <>{a}</>; }';
  const options = { jsxPragma: 'React', lib: ['es5' as const], ...given, filePath: file('a.tsx') };
  const theirs = converter.parseForESLint(code, options) as ParseResult;
  const [ourSummary, theirSummary] = [parseForESLint(code, options), theirs].map((result) => ({
    services: {
      ...result.services,
      esTreeNodeToTSNodeMap: 0,
      tsNodeToESTreeNodeMap: 0,
      veritype: 0,
    },
    scopes: result.scopeManager.scopes.map(({ type, variables, references }) => [
      type,
      // The globals of `lib` come to be when they are looked up.
      variables
        .filter(({ defs, scope }) => scope.upper !== null || defs.length > 0)
        .map(({ name }) => name),
      references.map(({ identifier, resolved }) => [identifier.range, resolved?.scope.type]),
    ]),
  }));
  expect(ourSummary).toStrictEqual(theirSummary);
});

it("maps its nodes to the compiler's, and back", () => {
  const { ast, services } = parseForESLint('let a = [, b];', { filePath: file('a.ts') });
  const statement = services.esTreeNodeToTSNodeMap.get(ast.body[0]!);
  expect(statement.kind).toBe(ts.SyntaxKind.VariableStatement);
  expect(services.tsNodeToESTreeNodeMap.get(statement)).toBe(ast.body[0]);
  expect(services.esTreeNodeToTSNodeMap.has({})).toBe(false);
});

it('gives other plugins the types of the classic engine', () => {
  const { ast, services } = parseForESLint('export default [1].length;', {
    filePath: file('unsaved.ts'),
    engine: 'classic',
  });
  const { declaration } = ast.body[0] as TSESTree.ExportDefaultDeclaration;
  if (!services.program) throw new Error('There is no program.');
  const symbol = services.getSymbolAtLocation(declaration)!;
  const types = [
    services.getTypeAtLocation(declaration),
    services.getTypeOfSymbolAtLocation(symbol, declaration),
  ];
  expect(types.map(({ flags }) => flags)).toEqual([ts.TypeFlags.Number, ts.TypeFlags.Number]);
});

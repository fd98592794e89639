import path from 'node:path';

import { REPOSITORY } from '../../../tools/build/manifest';
import { mustRun, run, scratchDirectory } from '../../../tools/test/installed-project';

const built = (name: string) => JSON.stringify(path.join(REPOSITORY, name));
const ESLINT = path.join(REPOSITORY, 'node_modules/eslint/bin/eslint.js');
const TSCONFIG = '{ "compilerOptions": { "module": "preserve", "lib": ["es2022"], "types": [] } }';

/** Reports the type of each expression statement, as our rules see it and as other plugins do. */
const CONFIG = `
const { parser } = require(${built('packages/veritype')});
const { getTypes } = require(${built('packages/type-utils')});
const create = (context) => ({
  ExpressionStatement({ expression: node }) {
    const types = getTypes(context), services = context.sourceCode.parserServices;
    const shared = services.program.getTypeChecker().typeToString(services.getTypeAtLocation(node));
    context.report({ node, message: [types.checker.engine, types.typeOf(node).text, shared].join(', ') });
  },
});
module.exports = [{
  files: ['**/*.ts'],
  languageOptions: { parser, parserOptions: { engine: 'auto' } },
  plugins: { test: { rules: { types: { create } } } },
  rules: { 'test/types': 'warn' },
}];`;

function lint(root: string, files: string[], nodeFlags: string[] = []) {
  const { stdout, stderr } = run(root, ['node', ...nodeFlags, ESLINT, '-f', 'json', ...files]);
  if (!stdout.startsWith('[')) throw new Error(stdout + stderr);
  const results = JSON.parse(stdout) as { filePath: string; messages: { message: string }[] }[];
  results.sort((left, right) => left.filePath.localeCompare(right.filePath));
  return { stderr, found: results.flatMap(({ messages }) => messages.map((each) => each.message)) };
}

it('gives packages on TypeScript 5.6 and 6.0 each their own, in either order', () => {
  // `strict` is on by default from 6, and a typed array is generic from 5.7.
  const source = 'declare const a: string | undefined; a; new Uint8Array(1);';
  const packages = { a: 'typescript@5.6', b: 'typescript@6.0' };
  const root = scratchDirectory({
    'eslint.config.cjs': CONFIG,
    ...Object.fromEntries(
      Object.keys(packages).flatMap((name) => [
        [`${name}/package.json`, '{}'] as const,
        [`${name}/tsconfig.json`, TSCONFIG] as const,
        [`${name}/index.ts`, source] as const,
      ]),
    ),
  });
  for (const [name, compiler] of Object.entries(packages)) {
    mustRun(path.join(root, name), ['npm', 'install', '--ignore-scripts', compiler]);
  }
  const expected = ['string', 'Uint8Array', 'string | undefined', 'Uint8Array<ArrayBuffer>'].map(
    (type) => `classic, ${type}, ${type}`,
  );
  expect(lint(root, ['a/index.ts', 'b/index.ts']).found).toEqual(expected);
  expect(lint(root, ['b/index.ts', 'a/index.ts']).found).toEqual(expected);
  // From inside, the parser binds to the older compiler.
  expect(lint(path.join(root, 'a'), ['index.ts']).found).toEqual(expected.slice(0, 2));
});

it('falls back, with a note, on a Node that cannot require an ES module', () => {
  const root = scratchDirectory({
    'eslint.config.cjs': CONFIG,
    'package.json': '{}',
    'tsconfig.json': TSCONFIG,
    'index.ts': '[1].length;',
  });
  mustRun(root, ['npm', 'install', '--ignore-scripts', 'typescript@7.1']);
  expect(lint(root, ['index.ts']).found).toEqual(['native, number, number']);
  const { found, stderr } = lint(root, ['index.ts'], ['--no-experimental-require-module']);
  expect(found).toEqual(['classic, number, number']);
  expect(stderr).toMatch(/Node \S+ cannot load TypeScript 7\.1.* Using the classic engine/);
});

describe("under Yarn Plug'n'Play", () => {
  let yarn: string;
  beforeAll(() => {
    const tools = scratchDirectory({ 'package.json': '{}' });
    mustRun(tools, ['npm', 'install', '--ignore-scripts', '@yarnpkg/cli-dist@4']);
    yarn = path.join(tools, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js');
  });

  it.each([
    ['its own TypeScript 5', { typescript: '5.9' }],
    ['TypeScript 7 alone', { '@typescript/native': 'npm:typescript@7.1' }],
  ])('resolves imports with %s', (_, compilers) => {
    const dependencies = { ...compilers, ms: '2.1.3', '@types/ms': '2.1.0', mitt: '3.0.1' };
    const registry = mustRun(REPOSITORY, ['npm', 'config', 'get', 'registry']).trim();
    const root = scratchDirectory({
      'package.json': JSON.stringify({ dependencies }),
      '.yarnrc.yml': JSON.stringify({
        npmRegistryServer: registry,
        unsafeHttpWhitelist: [new URL(registry).hostname],
        enableGlobalCache: false,
        enableImmutableInstalls: false,
        enableScripts: false,
        enableTelemetry: false,
      }),
      'yarn.lock': '',
      'eslint.config.cjs': CONFIG,
      'tsconfig.json': TSCONFIG,
      'index.ts': "import ms from 'ms'; import mitt from 'mitt'; ms('1s'); mitt().all.size;",
    });
    mustRun(root, ['node', yarn, 'install']);
    const { found, stderr } = lint(root, ['index.ts'], ['--require', './.pnp.cjs']);
    expect(found).toEqual(['classic, number, number', 'classic, number, number']);
    expect(stderr.includes("cannot read the packages of Yarn Plug'n'Play")).toBe(
      !('typescript' in compilers),
    );
  });
});

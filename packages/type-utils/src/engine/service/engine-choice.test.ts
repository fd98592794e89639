import fs from 'node:fs';

import { NATIVE, ServedProject, tsconfig } from '../../../test/served-project';
import { findNatives, TESTED_VERSIONS } from '../native/find';

/** A `typescript` that calls itself by a version. The repository's own does its work. */
const typescript = (version: string) => ({
  'node_modules/typescript/package.json': JSON.stringify({ name: 'typescript', version }),
  'node_modules/typescript/index.js': `module.exports = require(${JSON.stringify(require.resolve('typescript'))});`,
});
const native = (version: string) => ({
  'node_modules/@typescript/native/package.json': JSON.stringify({
    name: 'typescript',
    version,
    exports: { './*': './empty.js' },
  }),
  'node_modules/@typescript/native/empty.js': '',
});
const SOURCE = { 'a.ts': '[1].length;' };
const TYPES = { 'node_modules/@types/some/index.d.ts': 'declare const some: 1;' };

describe('a tsconfig', () => {
  it.each([
    ['6.0.0', { baseUrl: '.' }, '`baseUrl`'],
    ['7.0.0', { baseUrl: '.' }, '`baseUrl`'],
    ['6.0.0', { module: 'commonjs', moduleResolution: 'node' }, 'an old `moduleResolution`'],
    ['6.0.0', { module: 'amd' }, 'an old `module`'],
    ['6.0.0', { module: 'none' }, 'an old value of `module`'],
    ['6.0.0', { esModuleInterop: false }, 'imports without interop'],
    ['6.0.0', { target: 'es5', lib: undefined }, 'the target ES5'],
    ['5.9.0', { types: undefined }, 'automatic `@types` packages'],
    ['5.9.0', { strict: undefined }, '`strict` being off by default'],
    ['5.9.0', { module: 'commonjs' }, 'the old default of `moduleResolution`'],
  ])('of TypeScript %s with %j stays on classic, and says so once', (version, options, what) => {
    const files = { ...typescript(version), ...TYPES, 'tsconfig.json': tsconfig(options) };
    using project = new ServedProject({ ...files, ...SOURCE, 'b.ts': '' });
    const engines = ['a.ts', 'b.ts'].map((name) => project.service.engineFor(project.path(name)));
    expect(engines).toEqual(['classic', 'classic']);
    expect(project.notes).toEqual([expect.stringContaining(`./tsconfig.json relies on ${what},`)]);
  });

  it.each([
    ['5.9.0', { target: 'es5', downlevelIteration: true }, TYPES],
    ['5.9.0', { types: undefined }, {}],
    ['6.0.0', { types: undefined, strict: undefined, module: 'commonjs' }, TYPES],
  ])('of TypeScript %s with %j gets the native engine', (version, options, more) => {
    const files = { ...typescript(version), ...more, 'tsconfig.json': tsconfig(options) };
    using project = new ServedProject({ ...files, ...SOURCE });
    expect([project.engineIn('a.ts'), project.notes]).toEqual(['native', []]);
  });

  it('decides for its own files and for the projects that reference it, and no others', () => {
    using project = new ServedProject({
      'old/tsconfig.json': tsconfig({ baseUrl: '.', composite: true }),
      'old/value.ts': 'export const value = 1;',
      'old/index.ts': "export * from 'value';",
      'user/tsconfig.json': tsconfig({}, { references: [{ path: '../old' }] }),
      'user/a.ts': "import { value } from '../old'; value;",
      'new/tsconfig.json': tsconfig(),
      'new/a.ts': '1;',
    });
    expect([project.typeIn('user/a.ts'), project.engineIn('new/a.ts')]).toEqual(['1', 'native']);
  });

  it.each(['classic', 'native'])('may name a newer edition than a part knows, on %s', (engine) => {
    using project = new ServedProject({
      'tsconfig.json': tsconfig({ target: 'es2026', lib: ['es2026', 'es2026.array'] }),
      'a.ts': "['a'].findLast(Boolean);",
    });
    expect(project.typeIn('a.ts', { engine })).toBe('string | undefined');
    expect(project.ask('a.ts', () => 'parsed', { engine: false })).toBe('parsed');
  });
});

it.each([{ projectService: true }, { project: './tsconfig.json' }])(
  'with %j, our rules use TypeScript 7',
  (options) => {
    using project = new ServedProject({ 'tsconfig.json': tsconfig(), ...SOURCE });
    const given = { ...options, engine: undefined, tsconfigRootDir: project.root };
    expect(project.engineIn('a.ts', given)).toBe('native');
    expect(project.engineIn('a.ts', { ...given, engine: 'classic' })).toBe('classic');
  },
);

describe('a TypeScript 7 that cannot serve', () => {
  function expectFallback(project: ServedProject, complaint: RegExp) {
    expect([project.typeIn('a.ts'), project.engineIn('a.ts')]).toEqual(['number', 'classic']);
    expect(project.notes).toEqual([expect.stringMatching(complaint)]);
    expect(() => project.typeIn('a.ts', { engine: 'native' })).toThrow(complaint);
  }

  it.each([
    ['7.0.2', /TypeScript 7\.0\.2 has no API/],
    ['7.1.99', /cannot talk to TypeScript 7\.1\.99/],
    ['8.0.0', /cannot talk to TypeScript 8\.0\.0/],
  ])('gives way to classic if it is %s', (version, complaint) => {
    using project = new ServedProject({ ...native(version), ...SOURCE });
    expectFallback(project, complaint);
  });

  const platform = `node_modules/@typescript/typescript-${process.platform}-${process.arch}`;
  it.each([
    ['missing', {}],
    ['not executable', { [`${platform}/package.json`]: '{}', [`${platform}/lib/tsc`]: '' }],
  ])('gives way to classic if its binary is %s', (_, files) => {
    using project = new ServedProject({ ...native(''), ...SOURCE, ...files });
    const filter = (name: string) => !/\.(map|ts)$/.test(name);
    fs.cpSync(NATIVE, project.path('node_modules/@typescript/native'), { recursive: true, filter });
    expectFallback(project, /could not start: .* Install it again/);
  });
});

it('spares the self-test only the TypeScript 7 that these tests run on', () => {
  expect(TESTED_VERSIONS).toContain(findNatives(__dirname)[0]?.version);
});

import { createRequire } from 'node:module';

import { ESLint } from 'eslint';
import fc from 'fast-check';
import peer from 'typescript-eslint';

import standInPlugin from '../../stand-in-eslint-plugin/src';
import * as rawPlugin from '../../stand-in-eslint-plugin/src/raw-plugin';
import * as standInParser from '../../stand-in-parser/src';
import standIn, * as named from '../../stand-in-typescript-eslint/src';
import { peerVersion } from './stand-ins';

const load = createRequire(__filename);
const peerPlugin = load('@typescript-eslint/eslint-plugin') as typeof standInPlugin;
const keysOf = (value: unknown) =>
  Object.keys(value as object)
    .filter((key) => key !== '__esModule')
    .sort();

/** A config as data. The two spell a preset's `extends` differently, so only its last word is kept. */
function asData(config: unknown): unknown {
  const text = JSON.stringify(config, (key, value: unknown) => {
    if (key === 'extends') return (value as string[]).map((name) => name.split('/').at(-1));
    const isCode = ['parser', 'plugins'].includes(key) && typeof value === 'object';
    return isCode && !Array.isArray(value) ? keysOf(value) : value;
  });
  return JSON.parse(text);
}

test('each has the exports of the package that it stands in for', () => {
  expect(keysOf(named)).toEqual(keysOf(load('typescript-eslint')));
  expect(keysOf(standIn)).toEqual(keysOf(peer));
  expect(keysOf(standInParser)).toEqual(keysOf(load('@typescript-eslint/parser')));
  expect(keysOf(standInPlugin)).toEqual(keysOf(peerPlugin));
  expect(keysOf(rawPlugin)).toEqual(
    keysOf(load('@typescript-eslint/eslint-plugin/use-at-your-own-risk/raw-plugin')),
  );
  expect([standIn.extensions, standIn.globs]).toEqual([peer.extensions, peer.globs]);
});

test.each(['typescript-eslint', 'parser', 'eslint-plugin'])(
  'the stand-in %s has the version and the entries of the original',
  (name) => {
    const manifests = [
      `../../stand-in-${name}`,
      name === 'typescript-eslint' ? name : `@typescript-eslint/${name}`,
    ].map((each) => load(`${each}/package.json`) as { version: string; exports: object });
    const [ours, theirs] = manifests.map(({ version, exports }) => [version, keysOf(exports)]);
    expect(ours).toEqual(theirs);
    expect(ours?.[0]).toBe(peerVersion);
  },
);

test("the presets hold exactly typescript-eslint's rules and options", () => {
  expect(asData(standIn.configs)).toEqual(asData(peer.configs));
  expect(asData(standInPlugin.configs)).toEqual(asData(peerPlugin.configs));
});

test("the plugin lists exactly typescript-eslint's rules, and has ours too when they are named", () => {
  expect(keysOf(standInPlugin.rules)).toEqual(keysOf(peerPlugin.rules));
  expect(standInPlugin.rules['no-unsafe-widening']).toBeDefined();
});

test('the plugin and the parser say that they are Veritype', () => {
  expect(standInPlugin.meta.name).toContain('veritype');
  expect(standInParser.meta.version).toContain('veritype');
});

test('a preset and the plugin on its own go together, under the old names', async () => {
  const eslint = new ESLint({
    overrideConfigFile: true,
    overrideConfig: [
      ...standIn.configs.recommended,
      { plugins: { '@typescript-eslint': standInPlugin } },
    ],
  });
  const code =
    'export type A = any;\n// eslint-disable-next-line @typescript-eslint/no-explicit-any\nexport type B = any;\n';
  const [result] = await eslint.lintText(code, { filePath: 'a.ts' });
  expect(result?.messages).toMatchObject([
    { line: 1, ruleId: '@typescript-eslint/no-explicit-any' },
  ]);
});

test('the options for a parse without types open no project', () => {
  const options = { project: true, projectService: true, engine: 'auto', jsxPragma: 'h' } as const;
  expect(standInParser.withoutProjectParserOptions(options)).toEqual({ jsxPragma: 'h' });
});

describe('config', () => {
  const fields = {
    name: fc.constantFrom('a', 'b'),
    files: fc.constantFrom(['*.ts'], ['*.js']),
    ignores: fc.constantFrom(['dist'], ['out']),
    rules: fc.constantFrom({ eqeqeq: 2 }, {}),
  };
  const optional = { requiredKeys: [], noNullPrototype: true };
  const parent = fc.record(fields, optional);
  const extended = fc.array(fc.oneof(parent, fc.array(parent, { maxLength: 2 })), { maxLength: 3 });
  const child = fc.record({ ...fields, basePath: fc.constant('app'), extends: extended }, optional);

  test("gives what typescript-eslint's gives", () => {
    fc.assert(
      fc.property(fc.array(fc.oneof(child, fc.array(child)), { maxLength: 3 }), (configs) => {
        const given = configs as never[];
        // eslint-disable-next-line @veritype/no-deprecated -- configs still call it
        expect(standIn.config(...given)).toEqual(peer.config(...given));
      }),
      { seed: 17, numRuns: 500 },
    );
  });

  test.each([
    [['recommended'], 'extends the name "recommended"'],
    [[undefined], "Check the preset's name"],
    [[{ extends: [] }], 'with its own `extends`'],
    [{}, 'no list'],
  ])('refuses to extend %j', (value, cause) => {
    expect(() => standIn.config({ name: 'mine', extends: value as never })).toThrow(cause);
  });
});

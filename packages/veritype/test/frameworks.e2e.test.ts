// The projects share one installation, which goes through a user's steps in order.
import fs from 'node:fs';
import path from 'node:path';

import {
  mustRun,
  npmInstall,
  run,
  scratchDirectory,
  tarballs,
  writeFiles,
} from '../../../tools/test/installed-project';
import { eslintFindings } from './eslint';
import { FRAMEWORKS } from './frameworks';

const SHARED = [
  'eslint@9.39.5',
  '@eslint/js@9.39.5',
  'typescript@6.0.3',
  'typescript-eslint@8.77.0',
];

let root: string;
const bin = (name: string) => path.join(root, 'node_modules/.bin', name);
const migrate = (flag: string) => mustRun(root, [bin('veritype'), 'migrate', flag]);

function expectFindings({ name, findings }: (typeof FRAMEWORKS)[number]) {
  const found = eslintFindings(path.join(root, name), ['src'], {}, [bin('eslint')]);
  expect(found.sort()).toEqual(findings);
}

describe('with typescript-eslint', () => {
  beforeAll(() => {
    root = scratchDirectory({ 'package.json': '{ "private": true }\n' });
    for (const { name, files } of FRAMEWORKS) writeFiles(path.join(root, name), files);
    npmInstall(root, [...tarballs(), ...SHARED, ...FRAMEWORKS.flatMap(({ packages }) => packages)]);
  });

  test.each(FRAMEWORKS)('$name finds its bugs', expectFindings);
});

describe('after the drop-in', () => {
  let report: string;
  let added: string[];

  beforeAll(() => {
    const before = fs.readdirSync(root);
    report = migrate('--drop-in');
    added = fs.readdirSync(root).filter((name) => !before.includes(name));
    npmInstall(root);
  });

  test('only package.json has changed, and no copy of typescript-eslint is left', () => {
    expect([report.split('\n\n')[0], added]).toEqual(['Changed package.json', []]);
    const lockfile = fs.readFileSync(path.join(root, 'package-lock.json'), 'utf8');
    const { packages } = JSON.parse(lockfile) as { packages: Record<string, { name?: string }> };
    const installed = Object.entries(packages).filter(([place]) =>
      /node_modules\/(typescript-eslint|@typescript-eslint\/(parser|eslint-plugin))$/.test(place),
    );
    expect(installed.map(([, { name }]) => name)).toEqual([
      '@veritype/stand-in-eslint-plugin',
      '@veritype/stand-in-parser',
      '@veritype/stand-in-typescript-eslint',
    ]);
  });

  test('the plugin that needs TypeScript 6 is named', () => {
    expect(report).toMatch(/is 7: eslint-plugin-svelte\.\n.*migrate --side-by-side/);
  });

  test.each(FRAMEWORKS)('$name finds the same bugs', expectFindings);

  test('an .eslintrc extends the presets', () => {
    const directory = path.join(root, 'eslintrc');
    writeFiles(directory, {
      '.eslintrc.json': '{ "root": true, "extends": ["plugin:@typescript-eslint/recommended"] }',
      'a.ts': 'export var loose: any;\n',
    });
    const environment = { ESLINT_USE_FLAT_CONFIG: 'false' };
    expect(eslintFindings(directory, ['a.ts'], environment, [bin('eslint')])).toEqual([
      'a.ts:1 no-var',
      'a.ts:1 @typescript-eslint/no-explicit-any',
    ]);
  });
});

describe('on TypeScript 7', () => {
  beforeAll(() => {
    npmInstall(root, ['typescript@7.1.2']);
  });

  test.each(FRAMEWORKS.filter(({ needsSideBySide }) => !needsSideBySide))(
    '$name finds the same bugs',
    expectFindings,
  );

  test('a config in TypeScript compiles against the stand-ins', () => {
    writeFiles(root, {
      'typed/tsconfig.json':
        '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true, "types": [] } }',
      'typed/eslint.config.mts': `
        import plugin from '@typescript-eslint/eslint-plugin';
        import * as parser from '@typescript-eslint/parser';
        import { defineConfig } from 'eslint/config';
        import ts, { type ConfigArray, configs, type FlatConfig } from 'typescript-eslint';
        const rules: FlatConfig.Rules = { eqeqeq: 'error' };
        export const old: ConfigArray = ts.config({ files: [ts.globs.ts], extends: [configs.strict], rules });
        export default defineConfig(ts.configs.stylisticTypeChecked, { plugins: { plugin }, languageOptions: { parser } });
        // @ts-expect-error There is no such preset.
        ts.configs.nonsense;`,
    });
    expect(run(root, [bin('tsc'), '-p', 'typed']).stdout).toBe('');
  });

  test("the command turns the crash of Svelte's plugin into advice", () => {
    const { stdout, stderr } = run(path.join(root, 'svelteKit'), [bin('veritype'), 'src']);
    expect(stdout + stderr).toMatch(/eslint-plugin-svelte uses the API[^]*--side-by-side/);
  });
});

describe('side by side', () => {
  beforeAll(() => {
    migrate('--side-by-side');
    npmInstall(root);
  });

  test('`tsc` stays on TypeScript 7', () => {
    expect(mustRun(root, [bin('tsc'), '-v'])).toContain('Version 7.');
  });

  test.each(FRAMEWORKS.filter(({ needsSideBySide }) => needsSideBySide))(
    '$name finds the same bugs',
    expectFindings,
  );
});

import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../../../tools/build/manifest';
import {
  installedProject,
  mustRun,
  npmInstall,
  run,
  scratchDirectory,
  tarballs,
  TYPESCRIPT_5,
  TYPESCRIPT_6,
  TYPESCRIPT_7,
  writeFiles,
} from '../../../tools/test/installed-project';
import { eslintFindings } from './eslint';

const CONFIG = `import veritype from 'veritype';\nexport default veritype.configs.recommendedTypeChecked;\n`;
const PROJECT = {
  'eslint.config.mjs': CONFIG,
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "target": "es2022", "module": "nodenext" }, "include": ["src"] }',
  'src/a.ts':
    'export function f(names: string[]) {\n  if (names[0]) return 1;\n  return names ? 2 : 3;\n}\n',
};
const OLDEST = ['typescript@5.4', 'eslint@9.0.0'];
const FINDING = ['a.ts:3 @veritype/no-unnecessary-condition'];

describe.each([
  { packages: TYPESCRIPT_7, compiler: '7', engine: 'native' },
  { packages: TYPESCRIPT_6, compiler: '6', engine: 'classic' },
  { packages: TYPESCRIPT_5, compiler: '5', engine: 'classic' },
  { packages: OLDEST, compiler: '5', engine: 'classic' },
])('installed from tarballs beside $packages', ({ packages, compiler, engine }) => {
  it('finds a needless condition through eslint', () => {
    expect(eslintFindings(installedProject(packages, PROJECT))).toEqual(FINDING);
  });

  it(`uses the ${engine} engine, also through require`, () => {
    const directory = installedProject(packages, {
      ...PROJECT,
      'eslint.config.cjs': `
        const { configs } = require('veritype');
        const { getTypes } = require('@veritype/type-utils');
        const engine = { create: (context) => ({ Program: (node) => context.report({ node, message: getTypes(context).checker.engine }) }) };
        module.exports = [...configs.strictTypeChecked, { plugins: { local: { rules: { engine } } }, rules: { 'local/engine': 1 } }];`,
    });
    const { stdout } = run(directory, [
      'node_modules/.bin/eslint',
      '-c',
      'eslint.config.cjs',
      'src',
    ]);
    expect(stdout).toMatch(new RegExp(`${engine} +local/engine`));
  });

  it("leaves the project's own tsc in place", () => {
    expect(mustRun(installedProject(packages), ['node_modules/.bin/tsc', '-v'])).toContain(
      `Version ${compiler}.`,
    );
  });
});

it.each([[TYPESCRIPT_7], [TYPESCRIPT_6], [TYPESCRIPT_5]])(
  "type-checks a user's config and rule beside %j",
  (packages) => {
    const directory = installedProject(packages, {
      'tsconfig.json':
        '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2022", "noEmit": true, "types": [] } }',
      'eslint.config.mts': `
      import { defineConfig } from 'eslint/config';
      import veritype, { configs, parser, plugin } from 'veritype';
      export default defineConfig(veritype.configs.strictTypeChecked, configs.disableTypeChecked, { plugins: { plugin }, languageOptions: { parser } });
      // @ts-expect-error There is no such preset.
      veritype.configs.nonsense;`,
      'rule.cts': `
      import { getTypes } from '@veritype/type-utils';
      import { ESLintUtils } from '@veritype/type-utils/eslint';
      export const rule = ESLintUtils.RuleCreator.withoutDocs({
        meta: { type: 'problem', schema: [], messages: { m: '' } },
        create: (context) => ({
          // @ts-expect-error There is no such kind.
          IfStatement: (node) => getTypes(context).typeOf(node.test).kind === 'nonsense',
        }),
      });`,
    });
    expect(run(directory, ['node_modules/.bin/tsc']).stdout).toBe('');
  },
);

it('runs `init` and `migrate` on ESLint 9.0, which has no `eslint/config`', () => {
  const directory = installedProject(OLDEST, {
    ...PROJECT,
    '.gitignore': "dist\n/it's\n",
    'src/dist/x.js': 'not code',
  });
  fs.rmSync(path.join(directory, 'eslint.config.mjs'));
  mustRun(directory, ['node_modules/.bin/veritype', 'init']);
  expect(eslintFindings(directory)).toEqual(FINDING);

  writeFiles(directory, {
    'eslint.config.mjs': `import ts from 'typescript-eslint';
      export default ts.config({ ignores: ['**/dist'] }, { files: ['src/**/*.ts'], extends: [ts.configs.strictTypeChecked] });`,
  });
  mustRun(directory, ['node_modules/.bin/veritype', 'migrate']);
  expect(eslintFindings(directory)).toEqual(FINDING);
});

it('runs the classic engine in a TypeScript 7 project when asked to', () => {
  expect(
    eslintFindings(installedProject(TYPESCRIPT_7, PROJECT), [], { VERITYPE_ENGINE: 'classic' }),
  ).toEqual(FINDING);
});

it('says what to do when a typed rule has no types', () => {
  const directory = installedProject(TYPESCRIPT_6, {
    ...PROJECT,
    'eslint.config.mjs': `import { configs } from 'veritype';
      export default [...configs.recommended, { rules: { '@veritype/no-unnecessary-condition': 2 } }];`,
  });
  const { stderr } = run(directory, ['node_modules/.bin/eslint', 'src']);
  expect(stderr).toContain('This rule needs types');
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('installs type-utils alone', () => {
  const directory = scratchDirectory({ 'package.json': '{}' });
  mustRun(directory, [
    'npm',
    'install',
    ...tarballs().filter((file) => file.includes('veritype-type-utils')),
  ]);
  expect(fs.existsSync(path.join(directory, 'node_modules/eslint'))).toBe(false);
  const script = `import { getTypes } from '@veritype/type-utils'; console.log(typeof getTypes);`;
  expect(mustRun(directory, ['node', '--input-type=module', '-e', script])).toBe('function\n');
});

it('installs from the git URL, and stands in for typescript-eslint', () => {
  const directory = scratchDirectory({ ...PROJECT, 'package.json': '{}' });
  mustRun(directory, ['npm', 'install', '-D', `git+file://${REPOSITORY}`, ...TYPESCRIPT_7]);
  expect(eslintFindings(directory)).toEqual(FINDING);
  expect(run(directory, ['node_modules/.bin/veritype']).stdout).toContain(
    'no-unnecessary-condition',
  );
  expect(mustRun(directory, ['node_modules/.bin/tsc', '-v'])).toContain('Version 7.');

  // No URL names a package inside a repository, so the project gets the stand-ins as files.
  const report = mustRun(directory, ['node_modules/.bin/veritype', 'migrate', '--drop-in']);
  expect(report).toContain('Commit .veritype/');
  npmInstall(directory);
  writeFiles(directory, {
    'eslint.config.mjs': `import ts from 'typescript-eslint';
      export default [...ts.configs.strictTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }];`,
  });
  expect(eslintFindings(directory, ['src'])).toEqual([
    'a.ts:3 @typescript-eslint/no-unnecessary-condition',
  ]);
});

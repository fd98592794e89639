import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../../../../tools/build/manifest';
import { type Files, scratchDirectory } from '../../../../tools/test/installed-project';
import { relativePath } from '../paths';
import { changeConfigs } from './change-configs';
import { planMigration } from './plan';

const PEER_CONFIG = "import ts from 'typescript-eslint';\nexport default ts.configs.strict;\n";
const OUR_CONFIG = "import veritype from 'veritype';\nexport default veritype.configs.strict;\n";
const DISABLED = '// eslint-disable-next-line @typescript-eslint/no-explicit-any\nexport {};\n';

const WORKSPACE = {
  'package.json': '{ "workspaces": ["*"] }',
  'config/package.json': '{ "name": "@repo/eslint-config" }',
  'config/base.js': PEER_CONFIG,
  'app/eslint.config.js': "import base from '@repo/eslint-config/base';\nexport default base;\n",
};

async function rewritten(root: string): Promise<Record<string, string>> {
  const { changes } = await planMigration(root);
  return Object.fromEntries(changes.map(({ file, text }) => [relativePath(file, root), text]));
}

async function dryRun(files: Files): Promise<string> {
  return (await changeConfigs(scratchDirectory(files), true)).flat().join('\n');
}

test("a workspace's shared config is rewritten, and not those who use it", async () => {
  expect(await rewritten(scratchDirectory(WORKSPACE))).toEqual({ 'config/base.js': OUR_CONFIG });
});

test('it runs inside that package, and says what remains', async () => {
  const root = scratchDirectory(WORKSPACE);
  const report = (await changeConfigs(path.join(root, 'config'), false)).flat().join('\n');
  expect(fs.readFileSync(path.join(root, 'config/base.js'), 'utf8')).toBe(OUR_CONFIG);
  expect(report).toMatch(/Add veritype to[^]*too, for the packages that use @repo\/eslint-config/);
  expect(await rewritten(root)).toEqual({});
});

test("where that package builds on someone else's, the config that ESLint loads is adapted", async () => {
  const root = scratchDirectory({
    ...WORKSPACE,
    'config/base.js': "import other from 'eslint-config-other';\nexport default () => other;\n",
    'node_modules/eslint-config-other/package.json': '{"dependencies":{"typescript-eslint":"8"}}',
  });
  expect(await rewritten(root)).toEqual({
    'app/eslint.config.js': expect.stringContaining('veritype.adapt(base)'),
  });
  expect((await changeConfigs(root, true)).flat().join()).toMatch(/eslint-config-other.*--drop-in/);
});

test("a plugin's source is no config", async () => {
  const root = scratchDirectory({
    'package.json': '{ "name": "eslint-plugin-a" }',
    'src/index.js': "export { parse } from '@typescript-eslint/parser';\n",
  });
  expect(await rewritten(root)).toEqual({});
});

test('a config that builds on a file outside the folder is adapted', async () => {
  const root = scratchDirectory({
    'base.js': PEER_CONFIG,
    'app/eslint.config.js': "import base from '../base.js';\nexport default base;\n",
  });
  expect(await rewritten(path.join(root, 'app'))).toEqual({
    'eslint.config.js': expect.stringContaining('veritype.adapt(base)'),
  });
});

test('a package with an .eslintrc is left alone, and named', async () => {
  const report = await dryRun({
    'eslint.config.js': PEER_CONFIG,
    'old/package.json': '{}',
    'old/.eslintrc.json': '{}',
    'old/a.ts': DISABLED,
  });
  expect(report).toMatch(/Would rewrite 1 file[^]*Skipped:\n.*old: its .eslintrc.json is in/);
});

test('each warning is given once', async () => {
  const gone = DISABLED.replace('no-explicit-any', 'indent');
  const report = await dryRun({
    'eslint.config.js': PEER_CONFIG,
    'a.ts': gone,
    'b.ts': gone + gone,
  });
  expect(report.match(/Veritype has no rule.*/g)).toEqual([
    expect.stringContaining('(and in 2 other places)'),
  ]);
});

describe('with Prettier', () => {
  async function migrated(config: string): Promise<string | undefined> {
    const root = scratchDirectory({
      '.prettierrc': '{ "singleQuote": true, "printWidth": 62 }',
      'eslint.config.js': config,
      'node_modules/prettier.js': `module.exports = require(${JSON.stringify(path.join(REPOSITORY, 'node_modules/prettier'))});`,
    });
    return (await rewritten(root))['eslint.config.js'];
  }
  const config =
    "import ts from 'typescript-eslint';\nexport default [ts.configs.strict, ts.configs.stylistic];\n";

  test('a formatted config stays formatted', async () => {
    expect(await migrated(config)).toContain('[\n  veritype.configs.strict,\n');
  });

  test('any other keeps its layout', async () => {
    expect(await migrated(config.replace(', ', ','))).toContain('strict,veritype.configs');
  });
});

import path from 'node:path';

import { REPOSITORY } from '../../../tools/build/manifest';
import { packStandalone } from '../../../tools/release/standalone';
import { mustRun, npmInstall, scratchDirectory } from '../../../tools/test/installed-project';
import { eslintFindings, TSCONFIG } from './eslint';

const FINDING = ['a.ts:2 @typescript-eslint/no-array-delete'];

/** A workspace whose packages lint with the config of one of them. */
function workspace(typescript: string, range: string, rest: object = {}) {
  const devDependencies = { eslint: '9.39.5', 'shared-config': range, typescript };
  return {
    'package.json': JSON.stringify({ private: true, devDependencies, ...rest }, null, 2),
    'eslint.config.mjs': "export { default } from 'shared-config';\n",
    'config/package.json': JSON.stringify({
      name: 'shared-config',
      version: '1.0.0',
      dependencies: { 'typescript-eslint': '8.77.0' },
      peerDependencies: { eslint: '*', typescript: '*' },
    }),
    'config/index.js': `const ts = require('typescript-eslint');
      module.exports = ts.config(ts.configs.recommendedTypeChecked, { languageOptions: { parserOptions: { projectService: true } } });`,
    'app/package.json': '{ "name": "app", "version": "1.0.0" }',
    'app/tsconfig.json': TSCONFIG,
    'app/src/a.ts': 'export const items = [1];\ndelete items[0];\n',
  };
}

let tarball: string;
beforeAll(() => {
  tarball = packStandalone(scratchDirectory());
});

test('a pnpm workspace finds a bug before the drop-in, after it, and on TypeScript 7', () => {
  const root = scratchDirectory({
    ...workspace('6.0.3', 'workspace:*'),
    'pnpm-workspace.yaml': 'packages:\n  - app\n  - config\n',
  });
  const command = ['node', path.join(REPOSITORY, 'node_modules/pnpm/bin/pnpm.cjs')];
  const settings = ['--store-dir', scratchDirectory(), '--prefer-offline', '--ignore-scripts'];
  const pnpm = (...args: string[]) => mustRun(root, [...command, ...args, ...settings]);

  pnpm('add', '-D', '-w', tarball);
  expect(eslintFindings(root, ['app'])).toEqual(FINDING);

  mustRun(root, ['node_modules/.bin/veritype', 'migrate', '--drop-in']);
  pnpm('install', '--no-frozen-lockfile');
  expect(eslintFindings(root, ['app'])).toEqual(FINDING);

  // typescript-eslint itself would throw here.
  pnpm('add', '-D', '-w', 'typescript@7.1.2');
  expect(eslintFindings(root, ['app'])).toEqual(FINDING);
});

test('a Yarn workspace on TypeScript 7 lints after the drop-in', () => {
  const tools = scratchDirectory({ 'package.json': '{}' });
  npmInstall(tools, ['@yarnpkg/cli-dist@4.18.1']);
  const registry = mustRun(tools, ['npm', 'config', 'get', 'registry']).trim();
  const root = scratchDirectory({
    ...workspace('7.1.2', 'workspace:*', { workspaces: ['app', 'config'] }),
    'yarn.lock': '',
    '.yarnrc.yml': JSON.stringify({
      nodeLinker: 'node-modules',
      npmRegistryServer: registry,
      enableImmutableInstalls: false,
      enableScripts: false,
      enableTelemetry: false,
    }),
  });
  const yarn = (...args: string[]) =>
    mustRun(root, [path.join(tools, 'node_modules/.bin/yarn'), ...args]);

  yarn('add', '-D', `veritype@file:${tarball}`);
  expect(() => eslintFindings(root, ['app'])).toThrow('does not support TS 7');
  expect(() => yarn('veritype', 'app')).toThrow('`veritype migrate --drop-in` puts Veritype');

  yarn('veritype', 'migrate', '--drop-in');
  yarn('install');
  expect(eslintFindings(root, ['app'])).toEqual(FINDING);
});

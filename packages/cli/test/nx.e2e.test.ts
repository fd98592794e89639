import path from 'node:path';

import {
  installedProject,
  mustRun,
  run,
  TYPESCRIPT_6,
  writeFiles,
} from '../../../tools/test/installed-project';

const projectFiles = (name: string, source: string) => ({
  [`packages/${name}/project.json`]: JSON.stringify({ name }),
  [`packages/${name}/tsconfig.json`]: '{ "extends": "../../tsconfig.base.json" }',
  [`packages/${name}/index.ts`]: source,
});

test('in an Nx workspace a type change in a library re-lints its dependents, and nothing else', () => {
  const compilerOptions = {
    strict: true,
    lib: ['es5'],
    paths: { '@shop/lib': ['./packages/lib/index.ts'] },
  };
  const root = installedProject([...TYPESCRIPT_6, 'nx@24'], {
    '.gitignore': 'node_modules\n.nx\n',
    'nx.json': JSON.stringify({
      analytics: false,
      neverConnectToCloud: true,
      // An installed `@nx/js` turns this on.
      pluginsConfig: { '@nx/js': { analyzeSourceFiles: true } },
    }),
    'tsconfig.base.json': JSON.stringify({ compilerOptions }),
    ...projectFiles('lib', 'export const items: Record<number, number> = {};\n'),
    ...projectFiles('app', "import { items } from '@shop/lib';\ndelete items[0];\n"),
    ...projectFiles('other', 'export const other = 1;\n'),
  });
  const nx = (args: string) =>
    run(root, [path.join(root, 'node_modules/.bin/nx'), ...args.split(' ')], {
      NX_DAEMON: 'false',
      NX_TUI: 'false',
      NX_ISOLATE_PLUGINS: 'false',
      NO_COLOR: '1',
    });
  const lintAll = () => nx('run-many -t veritype --output-style static');

  mustRun(root, ['node_modules/.bin/veritype', 'init']);
  const first = lintAll();
  expect(first.stdout + first.stderr).toContain('Successfully ran target veritype for 3 projects');

  writeFiles(root, { 'packages/lib/index.ts': 'export const items = [1];\n' });
  const affected = nx('show projects --affected --files packages/lib/index.ts -t veritype --json');
  expect((JSON.parse(affected.stdout) as string[]).sort()).toEqual(['app', 'lib']);
  const { status, stdout } = lintAll();
  expect(status).toBe(1);
  expect(stdout).toContain('@veritype/no-array-delete');
  expect(stdout.match(/\w+(?=:veritype +\[(local cache|existing outputs))/g)).toEqual(['other']);
});

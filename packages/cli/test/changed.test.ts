import fs from 'node:fs';
import path from 'node:path';

import { mustRun } from '../../../tools/test/installed-project';
import { Project, TSCONFIG } from './project';

const FILES = {
  '.gitignore': 'node_modules\n',
  'src/lib.ts': 'export const value = 1;\n',
  'src/middle.ts': "export * from './lib';\n",
  'src/leaf.ts': 'export {};\n',
  'src/globals.ts': 'export {};\ndeclare global { const shared: 1 }\n',
  'other/tsconfig.json': '{ "extends": "./base.json" }',
  'other/base.json': TSCONFIG,
  'other/src/user.ts': "export * from '../../src/middle';\n",
  'other/src/alone.ts': 'export {};\n',
};
const ALL = ['alone', 'user', 'globals', 'leaf', 'lib', 'middle'];

function committed(): { project: Project; git: (args: string) => string } {
  const project = new Project(FILES);
  const settings = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  const git = (args: string) => mustRun(project.directory, `git ${settings} ${args}`.split(' '));
  for (const args of ['init', 'add .', 'commit -m start']) git(args);
  return { project, git };
}

async function linted(project: Project, args: string): Promise<string[]> {
  return (await project.lintResults(args)).map(({ filePath }) => path.basename(filePath, '.ts'));
}

test.each<[string, Record<string, string | undefined>, string[]]>([
  ['nothing', { 'notes.md': '' }, []],
  ['a file that is new', { 'src/new.ts': 'export {};' }, ['new']],
  [
    'a file that others import',
    { 'src/lib.ts': 'export const value = 2;' },
    ['user', 'lib', 'middle'],
  ],
  ['a file that is deleted', { 'src/lib.ts': undefined }, ['user', 'middle']],
  ['a global', { 'src/globals.ts': FILES['src/globals.ts'].replace('1', '2') }, ALL.slice(2)],
  ['a global that is gone', { 'src/globals.ts': 'export {};' }, ALL],
  ['what a tsconfig extends', { 'other/base.json': '{ "include": ["src"] }' }, ALL],
])('--changed lints what can be affected by %s', async (_, edits, expected) => {
  const { project } = committed();
  for (const [name, text] of Object.entries(edits)) {
    if (text === undefined) fs.rmSync(project.path(name));
    else project.write({ [name]: text });
  }
  expect(await linted(project, '--changed')).toEqual(expected);
});

test('--changed takes a ref, keeps to the paths, and refuses a ref that git lacks', async () => {
  const { project, git } = committed();
  project.write({ 'src/lib.ts': 'export const value = 2;' });
  git('commit -am edit');
  expect(await linted(project, 'other --changed HEAD~1')).toEqual(['user']);
  expect((await project.lint('--changed nowhere')).stderr).toContain(
    '`nowhere`, which git does not know',
  );
});

import fs from 'node:fs';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';

import { ENGINES } from '../../../test/inspect';
import { ServedProject, tsconfig } from '../../../test/served-project';

const uses = (from: string) => ({ 'src/use.ts': `import { value } from '${from}'; value;` });
const declares = (value: number) => `export declare const value: ${value};`;
const TSCONFIG = { 'tsconfig.json': tsconfig({}, { include: ['src', '.next/types/**/*.ts'] }) };
const types = (path: string) => JSON.stringify({ types: path });

interface Story {
  /** The project before, in which `value` is not yet 2. */
  readonly files: Record<string, string>;
  readonly links?: Record<string, string>;
  /** After it, `value` is 2. */
  readonly change: Record<string, string> | ((project: ServedProject) => void);
}

const STORIES: Record<string, Story> = {
  'a first file in a folder': {
    files: { ...uses('./new/lib'), 'src/new/notes.txt': '' },
    change: { 'src/new/lib.ts': declares(2) },
  },
  'generated types in a dot folder': {
    files: { 'src/use.ts': 'export {}; value;' },
    change: { '.next/types/routes.d.ts': 'declare const value: 2;' },
  },
  'a file that takes precedence': {
    files: { ...uses('../out/lib'), 'out/lib/index.ts': declares(1) },
    change: { 'out/lib.ts': declares(2) },
  },
  'a first build of a linked package': {
    files: { ...uses('linked'), 'linked/package.json': types('dist/index.d.ts') },
    links: { 'node_modules/linked': 'linked' },
    change: { 'linked/dist/index.d.ts': declares(2) },
  },
  'a link whose target appears': {
    files: { ...uses('linked'), 'far/notes.txt': '' },
    links: { 'node_modules/linked': 'far/linked' },
    change: { 'far/linked/index.d.ts': declares(2) },
  },
  'an edited package.json': {
    files: {
      ...uses('lib'),
      'node_modules/lib/package.json': types('a.d.ts'),
      'node_modules/lib/a.d.ts': declares(1),
      'node_modules/lib/b.d.ts': declares(2),
    },
    change: { 'node_modules/lib/package.json': types('b.d.ts') },
  },
  'a scoped install': {
    files: { ...uses('@scope/lib'), 'node_modules/@scope/other/index.js': '' },
    change: { 'node_modules/@scope/lib/index.d.ts': declares(2) },
  },
  'a link that is moved': {
    files: { ...uses('lib'), 'one/index.d.ts': declares(1), 'two/index.d.ts': declares(2) },
    links: { 'node_modules/lib': 'one' },
    change: (project) => {
      project.link('node_modules/lib', 'two');
    },
  },
  'an edited file of its own named lib.d.ts': {
    files: { ...uses('../out/lib'), 'out/lib.d.ts': declares(1) },
    change: { 'out/lib.d.ts': declares(2) },
  },
  'an edit that brings in another file': {
    files: { ...uses('./lib'), 'src/lib.ts': declares(1), 'out/more.ts': declares(2) },
    change: { 'src/lib.ts': "export * from '../out/more';" },
  },
  'a file that goes': {
    files: { ...uses('./lib'), 'src/lib.ts': declares(1), 'src/lib/index.ts': declares(2) },
    change: (project) => {
      fs.rmSync(project.path('src/lib.ts'));
    },
  },
  'an edited base of the tsconfig': {
    files: {
      ...uses('alias'),
      'tsconfig.json': '{ "extends": "./base.json", "include": ["src"] }',
      'base.json': tsconfig(),
      'src/lib.ts': declares(2),
    },
    change: { 'base.json': tsconfig({ paths: { alias: ['./src/lib.ts'] } }) },
  },
  'a change to a file in no tsconfig': {
    files: { ...uses('../out/lib'), 'tsconfig.json': '{ "files": [] }' },
    change: { 'out/lib.ts': declares(2) },
  },
};

describe.each(ENGINES)('a long-lived linter on the %s engine', (engine) => {
  it.each(Object.entries(STORIES))('sees %s', async (_, { files, links = {}, change }) => {
    using project = new ServedProject({ ...TSCONFIG, ...files }, { engine });
    for (const [name, target] of Object.entries(links)) project.link(name, target);
    // Only timestamps of some age are trusted.
    await sleep(25);
    expect(project.typeIn('src/use.ts')).not.toBe('2');
    // What it looked for must still be watched in a program that it has opened anew.
    project.write({ 'src/unrelated.ts': '' });
    expect(project.typeIn('src/use.ts')).not.toBe('2');
    if (typeof change === 'function') change(project);
    else project.write(change);
    expect(project.typeIn('src/use.ts')).toBe('2');
  });

  it.each([
    ['an edit at once', { 'src/lib.ts': declares(2) }, 0],
    ['an install after a rest', { 'node_modules/lib/index.d.ts': declares(2) }, 50],
  ])('sees %s, before any file has come round again', async (_, change, rest) => {
    const from = 'src/lib.ts' in change ? './lib' : 'lib';
    const files = { ...uses(from), 'src/lib.ts': declares(1), 'src/first.ts': '1;' };
    using project = new ServedProject({ ...TSCONFIG, ...files }, { engine });
    project.typeIn('src/first.ts');
    project.write(change);
    if (rest > 0) await turn().then(() => sleep(rest));
    expect(project.typeIn('src/use.ts')).toBe('2');
  });

  it('sees each save just before another file opens, in a project too large to check for free', async () => {
    const numbers = [...Array(150).keys()];
    const users = numbers.map((n) => [`src/use${n}.ts`, uses('./lib')['src/use.ts']] as const);
    const files = { ...TSCONFIG, ...Object.fromEntries(users), 'src/lib.ts': declares(-1) };
    using project = new ServedProject(files, { engine });
    // As in a run over many files, which uses up the time for checks.
    for (const n of numbers.slice(5)) project.typeIn(`src/use${n}.ts`);
    for (const n of numbers.slice(0, 5)) {
      project.write({ 'src/lib.ts': declares(n) });
      await turn().then(() => sleep(50));
      expect(project.typeIn(`src/use${n}.ts`)).toBe(String(n));
    }
  });
});

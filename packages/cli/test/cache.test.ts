import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { configWithRules, ONE_FINDING, Project } from './project';

const FILES = {
  'src/lib.ts': 'export const items = [1];\n',
  'src/user.ts': "import { items } from './lib';\ndelete items[0];\n",
  'src/leaf.ts': ONE_FINDING,
};

function cachedCount(project: Project, args = ''): number {
  return Number(/(\d+) from the cache/.exec(project.veritype(args).stdout)?.[1] ?? 0);
}

function cacheFiles(project: Project): string[] {
  const directory = project.path('node_modules/.cache/veritype');
  return fs.readdirSync(directory).map((name) => path.join(directory, name));
}

test.each(['native', 'classic'])(
  'an edit re-lints only its dependents, and a new file no other, on the %s engine',
  async (engine) => {
    const project = new Project(FILES);
    const cached = async () =>
      /(\d+) from the cache/.exec((await project.lint(`--cache --engine ${engine}`)).stdout)?.[1];
    expect(await cached()).toBeUndefined();
    project.write({ 'src/leaf.ts': `${ONE_FINDING}\n` });
    expect(await cached()).toBe('2');
    project.write({ 'src/lib.ts': 'export const items = [2];\n' });
    expect(await cached()).toBe('1');
    project.write({ 'src/new.ts': ONE_FINDING });
    expect(await cached()).toBe('3');
  },
);

test('an unchanged run loads no ESLint, compiler or config, whatever the timestamps say', () => {
  const project = new Project({
    ...FILES,
    'eslint.config.mjs': configWithRules('{}', "console.error('config loaded');"),
    'loaded.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
  });
  const environment = { NODE_OPTIONS: '--require ./loaded.cjs' };
  const heavy = /config loaded|[\\/](eslint|typescript|type-utils)[\\/]/;
  expect(project.veritype('', environment).stderr).toMatch(heavy);
  fs.utimesSync(project.path('src/lib.ts'), 1, 1);
  expect(project.veritype('', environment).stderr).not.toMatch(heavy);
});

test('--no-cache writes none, two runs at once leave a sound one, and a damaged one is dropped', async () => {
  const project = new Project(FILES);
  const expected = project.results('--no-cache');
  expect(fs.existsSync(project.path('node_modules/.cache'))).toBe(false);
  const start = () =>
    new Promise((resolve) =>
      execFile(process.execPath, [project.bin], { cwd: project.directory }, resolve),
    );
  await Promise.all([start(), start()]);
  expect(cachedCount(project)).toBe(3);
  const files = cacheFiles(project);
  expect(files).toHaveLength(1);
  for (const file of files) {
    const text = fs.readFileSync(file, 'latin1');
    expect(text).toContain('leaves a hole');
    fs.writeFileSync(file, text.replaceAll('leaves a hole', 'leaves a mole'), 'latin1');
  }
  expect(project.results()).toEqual(expected);
});

test('it sees the variables and the folders that a config reads, and a new .gitignore', async () => {
  const rule = `{ say: { create: (context) => ({ Program: (node) => context.report({ node, message }) }) } }`;
  const preamble = `import { readdir } from 'node:fs/promises';
    const message = [process.env.GREETING, ...(await readdir('notes'))].join();`;
  const project = new Project({
    'src/a.ts': '',
    'notes/one': '',
    'eslint.config.mjs': configWithRules(rule, preamble),
  });
  const said = (GREETING: string) => project.results('', { GREETING })[0]?.messages[0]?.message;
  expect(said('hello')).toBe('hello,one');
  expect(said('hi')).toBe('hi,one');
  project.write({ 'notes/two': '' });
  expect(said('hi')).toBe('hi,one,two');

  const plain = new Project(FILES);
  expect(await plain.lintResults('--cache')).toHaveLength(3);
  plain.write({ '.gitignore': 'leaf.ts' });
  expect(await plain.lintResults('--cache')).toHaveLength(2);
});

test('a rule that browses the whole program depends on all of it', async () => {
  const rule = `{ size: { create: (context) => ({ Program(node) {
    const files = context.sourceCode.parserServices.program.getSourceFiles();
    context.report({ node, message: files.find((file) => file.fileName.endsWith('leaf.ts')).text });
  } }) } }`;
  const project = new Project({ ...FILES, 'eslint.config.mjs': configWithRules(rule) });
  await project.lint('--engine classic --cache');
  project.write({ 'src/leaf.ts': 'export {};' });
  const said = (await project.lintResults('--engine classic --cache')).map(
    ({ messages }) => messages[0]?.message,
  );
  expect(said).toEqual(['export {};', 'export {};', 'export {};']);
});

test('a union reads the same whichever files were linted before', async () => {
  const project = new Project({
    'src/a.ts': "export declare const items: ('late' | 'early')[];\ndelete items[0];",
    'src/b.ts': "export declare const items: ('early' | 'late')[];\ndelete items[0];",
  });
  const whole = await project.lintResults('--engine classic');
  expect(await project.lintResults('src/b.ts --engine classic')).toEqual(whole.slice(1));
});

test('--rule runs a workspace rule, and an edit to that rule is seen', () => {
  const rule = (message: string) => ({
    'tools/eslint-rules/say.ts': `const message: string = '${message}';
      export default { create: (context: any) => ({ Program: (node: object) => context.report({ node, message }) }) };`,
  });
  const project = new Project({ 'src/a.ts': ONE_FINDING, ...rule('one') });
  const args = 'src --rule workspace/say';
  expect(project.findings(args)).toEqual(['src/a.ts:1 workspace/say']);
  expect(cachedCount(project, args)).toBe(1);
  project.write(rule('two'));
  expect(project.results(args)[0]?.messages[0]?.message).toBe('two');
});

test('a config that reads the command line is loaded again when what it read differs', () => {
  const project = new Project({
    'src/a.js': '1 == this;',
    'eslint.config.cjs': `module.exports = [{ rules: { eqeqeq: process.argv.includes('--fix') ? 0 : 2 } }];`,
  });
  expect(project.veritype('src --fix').status).toBe(0);
  expect(project.veritype('src').status).toBe(1);
});

test('a file that changes and changes back in mid-run leaves no stale finding', () => {
  // The compiler opens the program while `lib.ts` holds no array.
  const meddler = `{
    before: { create: () => { if (meddles) fs.writeFileSync('src/lib.ts', 'export const items: any = 1;'); return {}; } },
    hole: veritype.plugin.rules['no-array-delete'],
    after: { create: () => ({ 'Program:exit'() {
      if (meddles) fs.writeFileSync('src/lib.ts', ${JSON.stringify(FILES['src/lib.ts'])});
    } }) },
  }`;
  // Out of the cache's sight, so that only the file itself can show what happened.
  const preamble = `import fs from 'node:fs'; const meddles = process.env.TERM === 'meddle';`;
  const project = new Project({
    ...FILES,
    'eslint.config.mjs': configWithRules(meddler, preamble),
  });
  const lint = (TERM: string) =>
    project.placesIn(project.results('src/user.ts --engine classic', { TERM }));
  expect(lint('meddle')).toEqual([]);
  expect(lint('dumb')).toEqual(['src/user.ts:2 local/hole']);
});

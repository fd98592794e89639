import { execFile } from 'node:child_process';
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';

import { configWithRules, ONE_FINDING, Project } from './project';

const FILES = {
  'src/lib.ts': 'export const items = [1];\n',
  'src/user.ts': "import { items } from './lib';\ndelete items[0];\n",
  'src/leaf.ts': ONE_FINDING,
};

const NODE_KEEPS_BYTECODE = 'enableCompileCache' in Module;

function cachedCount(project: Project, args = ''): number {
  return Number(/(\d+) from the cache/.exec(project.veritype(args).stdout)?.[1] ?? 0);
}

function cacheFiles(project: Project): string[] {
  const directory = project.path('node_modules/.cache/veritype');
  return fs.readdirSync(directory).map((name) => path.join(directory, name));
}

test.each(['native', 'classic'])(
  'an edit re-lints only its dependents, on the %s engine',
  (engine) => {
    const project = new Project(FILES);
    const cached = () => cachedCount(project, `--engine ${engine}`);
    expect(cached()).toBe(0);
    project.write({ 'src/leaf.ts': `${ONE_FINDING}\n` });
    expect(cached()).toBe(2);
    project.write({ 'src/lib.ts': 'export const items = [2];\n' });
    expect(cached()).toBe(1);
  },
);

test('an unchanged run loads no ESLint, compiler or config, whatever the timestamps say', () => {
  const project = new Project({
    ...FILES,
    'eslint.config.mjs': configWithRules('{}', "console.error('config loaded');"),
    'loaded.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
  });
  const environment = { NODE_OPTIONS: '--require ./loaded.cjs' };
  const heavy = /config loaded|node_modules\/(eslint|typescript|@veritype\/type-utils)\//;
  expect(project.veritype('', environment).stderr).toMatch(heavy);
  fs.utimesSync(project.path('src/lib.ts'), 1, 1);
  expect(project.veritype('', environment).stderr).not.toMatch(heavy);
});

test('--no-cache writes none, two runs at once leave a sound one, and a damaged one is dropped', async () => {
  const project = new Project(FILES);
  const expected = project.results('--no-cache');
  expect(fs.existsSync(project.path('node_modules/.cache'))).toBe(false);
  const start = () =>
    new Promise((resolve) => execFile(project.bin, { cwd: project.directory }, resolve));
  await Promise.all([start(), start()]);
  expect(cachedCount(project)).toBe(3);
  const files = cacheFiles(project);
  expect(files).toHaveLength(NODE_KEEPS_BYTECODE ? 1 : 2);
  for (const file of files) {
    const text = fs.readFileSync(file, 'latin1');
    expect(text).toContain('leaves a hole');
    fs.writeFileSync(file, text.replaceAll('leaves a hole', 'leaves a mole'), 'latin1');
  }
  expect(project.results()).toEqual(expected);
});

test('installed modules behave the same once their bytecode is kept', () => {
  const rule = `{ say: { create: (context) => ({ Program: (node) => context.report({ node, message }) }) } }`;
  const preamble = `import parts from 'parts';\nconst message = (await Promise.all(parts)).join();`;
  const project = new Project({
    'eslint.config.mjs': configWithRules(rule, preamble),
    'node_modules/parts/index.js': `module.exports = ['word', 'late', 'modern', 'place', 'shell']
      .map((name) => require(require.resolve('./' + name)).part);`,
    'node_modules/parts/word.js': "this.part = 'one'; // no line break",
    'node_modules/parts/late.js':
      "/** @type {Promise<string>} */ exports.part = import('node:path').then(({ posix }) => posix.sep);",
    'node_modules/parts/modern.js': "export const part = 'esm';",
    'node_modules/parts/place.js':
      '\nexports.part = /place.js:\\d+:\\d+/.exec(new Error().stack)[0];',
    'node_modules/parts/shell.js': "#!/usr/bin/env node\nexports.part = 'shell';",
  });
  const saidOf = (source: string) => {
    project.write({ 'src/a.ts': source });
    return project.results()[0]?.messages[0]?.message;
  };
  expect(saidOf('1')).toBe('one,/,esm,place.js:2:40,shell');
  expect(saidOf('2')).toBe('one,/,esm,place.js:2:40,shell');
  project.write({ 'node_modules/parts/word.js': "this.part = 'two'; // no line break" });
  expect(saidOf('3')).toBe('two,/,esm,place.js:2:40,shell');
});

test('it sees the variables and the folders that a config reads, and a new .gitignore', () => {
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
  expect(plain.results()).toHaveLength(3);
  plain.write({ '.gitignore': 'leaf.ts' });
  expect(plain.results()).toHaveLength(2);
});

test('a rule that browses the whole program depends on all of it', () => {
  const rule = `{ size: { create: (context) => ({ Program(node) {
    const files = context.sourceCode.parserServices.program.getSourceFiles();
    context.report({ node, message: files.find((file) => file.fileName.endsWith('leaf.ts')).text });
  } }) } }`;
  const project = new Project({ ...FILES, 'eslint.config.mjs': configWithRules(rule) });
  project.results('--engine classic');
  project.write({ 'src/leaf.ts': 'export {};' });
  const said = project.results('--engine classic').map(({ messages }) => messages[0]?.message);
  expect(said).toEqual(['export {};', 'export {};', 'export {};']);
});

test('a rule that asks another process is never cached, and the report says so', () => {
  const rule = `{ ask: { create: (context) => ({ Program: (node) =>
    context.report({ node, message: execFileSync('cat', ['word.txt'], { encoding: 'utf8' }) }) }) } }`;
  const config = configWithRules(rule, "import { execFileSync } from 'node:child_process';");
  const project = new Project({ 'src/a.ts': '', 'word.txt': 'one', 'eslint.config.mjs': config });
  expect(project.veritype().stderr).toContain('a child process');
  project.write({ 'word.txt': 'two' });
  expect(project.results()[0]?.messages[0]?.message).toBe('two');
});

test('a union reads the same whichever files were linted before', () => {
  const project = new Project({
    'src/a.ts': "export declare const items: ('late' | 'early')[];\ndelete items[0];",
    'src/b.ts': "export declare const items: ('early' | 'late')[];\ndelete items[0];",
  });
  const whole = project.results('--engine classic --no-cache');
  expect(project.results('src/b.ts --engine classic')).toEqual(whole.slice(1));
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

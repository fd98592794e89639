import fs from 'node:fs';

import { ONE_FINDING, Project } from './project';

const FILES = {
  'eslint.config.cjs': `module.exports = [
    { ignores: ['src/ignored.js'] },
    { rules: { eqeqeq: 2, 'no-var': 2, 'no-extra-semi': 2, 'no-undef': 1 } },
  ];`,
  'src/a.js': 'export function f(a) {\n  var b = a == known;;\n  return b;\n}\n',
  'src/comments.js':
    '// eslint-disable-next-line eqeqeq\n1 == this;\n// eslint-disable-next-line no-var\nlet c;\n',
  'src/ignored.js': '1 == this;\n',
  'src/other.es': '1 == this;\n',
};

describe('a flag means what it means to `eslint`', () => {
  let project: Project;
  let plain: string;
  beforeAll(async () => {
    project = new Project(FILES);
    plain = (await project.lint('src -f json')).stdout;
  });

  test.each([
    [['--ext', '.es,.xx', '--ignore-pattern', '**/a.js']],
    [['--no-ignore', '--no-inline-config']],
    [['--report-unused-disable-directives', '--global', 'known']],
    [['--rule', 'eqeqeq: off', '--rule', '{"quotes": [1, "double"], "no-undef": 2}']],
    [['--fix-dry-run', '--fix-type', 'suggestion']],
    [['--fix-dry-run', '--fix-type', 'directive,layout']],
  ])('%j', async (flags) => {
    const args = ['src', '-f', 'json', ...flags];
    const { status, stdout } = await project.lint(args);
    const eslint = project.eslint(args);
    expect([status, JSON.parse(stdout)]).toEqual([eslint.status, JSON.parse(eslint.stdout)]);
    expect(stdout).not.toBe(plain);
  });

  test('--print-config', async () => {
    const { stdout } = await project.lint('--print-config src/a.js');
    expect(JSON.parse(stdout)).toEqual(
      JSON.parse(project.eslint('--print-config src/a.js').stdout),
    );
  });

  test('those of the cache change nothing, and --no-warn-ignored passes an ignored file', async () => {
    const flags = '--cache-location .eslintcache --cache-strategy content';
    expect((await project.lint(`src -f json ${flags}`)).stdout).toBe(plain);
    expect(await project.lint('src/ignored.js --no-warn-ignored')).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('--color outranks NO_COLOR', async () => {
    expect((await project.lint('src --color')).stdout).toContain('\u001B[31m');
    expect((await project.lint('src --color -f stylish')).stdout).toContain('\u001B[31m');
  });
});

test('--stdin lints a text with the types of the file that it stands for', async () => {
  const project = new Project({ 'src/a.ts': 'export const items = [1];', '.gitignore': 'gen.ts' });
  const stdin = "import { items } from './a';\ndelete items[0];";
  expect(await project.lintFindings('--stdin --stdin-filename src/new.ts', { stdin })).toEqual([
    'src/new.ts:2 @veritype/no-array-delete',
  ]);
  expect(await project.lintResults('--stdin --stdin-filename gen.ts', { stdin })).toEqual([]);
  expect((await project.lint('--stdin', { stdin: ONE_FINDING })).stdout).toContain('<text>:2:1');
  const [fixed] = await project.lintResults('--stdin --stdin-filename src/a.ts --fix-dry-run', {
    stdin: 'let a = 1;\nexport const b = a;',
  });
  expect(fixed?.output).toBe('const a = 1;\nexport const b = a;');
});

describe('bulk suppressions', () => {
  const SUPPRESSIONS = 'eslint-suppressions.json';

  test('they hold until there are more errors, and fail once there are fewer', async () => {
    const project = new Project(FILES);
    project.eslint('--suppress-all');
    const written = project.read(SUPPRESSIONS);
    fs.rmSync(project.path(SUPPRESSIONS));
    expect((await project.lint('--suppress-all')).status).toBe(0);
    expect(project.read(SUPPRESSIONS)).toBe(written);

    project.write({ 'src/a.js': `${FILES['src/a.js']}1 == f;` });
    expect(await project.lintFindings('--quiet')).toEqual([
      'src/a.js:2 eqeqeq',
      'src/a.js:5 eqeqeq',
    ]);

    project.write({ 'src/a.js': '1 == this;' });
    const { status, stderr } = await project.lint();
    expect([status, stderr]).toEqual([2, expect.stringContaining('2 suppressions allow more')]);
    expect((await project.lint('--pass-on-unpruned-suppressions')).status).toBe(0);
    expect((await project.lint('src/comments.js')).status).toBe(0);
    expect((await project.lint('--prune-suppressions')).status).toBe(0);
    expect(JSON.parse(project.read(SUPPRESSIONS))).toEqual({
      'src/a.js': { eqeqeq: { count: 1 } },
    });
  });

  test('a folder can hold them, and --fix leaves a suppressed rule alone', async () => {
    const project = new Project({ ...FILES, 'known/.keep': '' });
    const location = '--suppressions-location known/';
    expect((await project.lint(location)).stderr).toContain('There is no suppressions file');
    project.eslint(`--suppress-rule no-var ${location}`);
    project.write({ 'src/a.js': 'export function f() {\n  var a = 1, b;;\n  var c = 1;\n}' });
    await project.lint(`--fix ${location}`);
    expect(project.read('src/a.js')).toBe(
      'export function f() {\n  var a = 1, b;\n  var c = 1;\n}',
    );
  });
});

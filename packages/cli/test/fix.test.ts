import fs from 'node:fs';

import { configWithRules, Project, TSCONFIG } from './project';

/** Replaces the expression after a `to:` comment with the comment's text. */
const REWRITE = `{ rewrite: { meta: { fixable: 'code' }, create: (context) => ({ Literal(node) {
  const [comment] = context.sourceCode.getCommentsBefore(node);
  const text = comment?.value.match(/^ to: (.*) $/)?.[1].replaceAll('NEWLINE', '\\n');
  if (!text) return;
  context.report({ node, message: 'Rewrite.', fix: (fixer) => fixer.replaceTextRange([comment.range[0], node.range[1]], text) });
} }) } }`;

const CONFIG = { 'eslint.config.mjs': configWithRules(REWRITE) };

test.each(['native', 'classic'])(
  'a fix that adds an error is left out and named, on the %s engine',
  async (engine) => {
    const lines = [
      "export const old: number = '😀 an error from before';",
      'export const fine = /* to: 2 */ 1;',
      "export const breaksHere: number = /* to: 'text' */ 1;",
      "export const breaksUser = /* to: 'text' */ 1;",
      'export const breaksSyntax = /* to: ( */ 1;',
      "export const alsoOld: number = /* to: 'other' */ 'text';",
      'export const alsoFine = /* to: 4 */ 3;',
    ];
    const project = new Project({
      ...CONFIG,
      'src/lib.ts': lines.join('\n'),
      'src/middle.ts': "export * from './lib';",
      'src/user.ts': "import { breaksUser } from './middle';\nbreaksUser.toFixed();",
    });
    const { status, stdout, stderr } = await project.lint(`--fix src/lib.ts --engine ${engine}`);
    const expected = lines.join('\n').replace(/\/\* to: (2|4|'other') \*\/ [^;]+/g, '$1');
    expect(project.read('src/lib.ts')).toBe(expected);
    expect(status).toBe(1);
    expect(stdout).toContain('Applied 3 fixes in 1 file.');
    expect(stderr).toMatch(
      /local\/rewrite at src\/lib.ts:3:\d+, because it would add an error: .*TS2322/,
    );
    expect(stderr).toMatch(/src\/lib.ts:4:\d+, because it would add an error to src\/user.ts/);
    expect(stderr).toMatch(/src\/lib.ts:5:\d+/);
  },
);

test('it protects other projects, and the users of a global', async () => {
  const project = new Project({
    ...CONFIG,
    'src/lib.ts': "export const value = /* to: 'text' */ 1;",
    'src/global.ts': "const shared = /* to: 'text' */ 1;",
    'src/user.ts': 'export const text = shared.toFixed();',
    'other/tsconfig.json': TSCONFIG,
    'other/src/main.ts': "import { value } from '../../src/lib';\nvalue.toFixed();",
  });
  const { stdout, stderr } = await project.lint('--fix src');
  expect(stdout).toContain('Applied 0 fixes');
  expect(stderr).toMatch(/to src\/user.ts[^]*to other\/src\/main.ts/);
});

test('it keeps the BOM, line ends, mode and links, and leaves alone what it cannot keep', async () => {
  const latin1 = Buffer.from('// caf\u00E9\nexport const a = /* to: 2 */ 1;', 'latin1');
  const project = new Project({
    ...CONFIG,
    'src/windows.ts': '\uFEFF// é\r\nexport const a = /* to: [NEWLINE2] */ 1;\r\n',
    'src/script.ts': '#!/usr/bin/env node\nexport const a = /* to: 2 */ 1;\n',
    'src/latin1.ts': latin1,
    'src/locked.ts': 'export const a = /* to: 2 */ 1;',
    'dist/real.ts': 'export const a = /* to: 2 */ 1;',
  });
  fs.chmodSync(project.path('src/script.ts'), 0o775);
  fs.chmodSync(project.path('src/locked.ts'), 0o444);
  fs.symlinkSync('../dist/real.ts', project.path('src/link.ts'));
  const { stderr } = await project.lint('--fix');
  expect(project.read('src/windows.ts')).toBe('\uFEFF// é\r\nexport const a = [\r\n2];\r\n');
  expect(project.read('src/script.ts')).toBe('#!/usr/bin/env node\nexport const a = 2;\n');
  expect(fs.statSync(project.path('src/script.ts')).mode & 0o777).toBe(0o775);
  expect(project.read('dist/real.ts')).toBe('export const a = 2;');
  expect(fs.readFileSync(project.path('src/latin1.ts'))).toEqual(latin1);
  expect(stderr).toMatch(/latin1.ts: it is not valid UTF-8[^]*locked.ts: it is read-only/);
  expect(fs.readdirSync(project.path('src'))).toHaveLength(5);
});

test('a file that changes meanwhile keeps that change', async () => {
  const meddler = `{ ...${REWRITE}, meddle: { create: (context) => ({ 'Program:exit'() {
    if (context.filename.endsWith('b.ts')) fs.writeFileSync(context.cwd + '/src/a.ts', 'export const mine = 1;');
  } }) } }`;
  const project = new Project({
    'eslint.config.mjs': configWithRules(meddler, "import fs from 'node:fs';"),
    'src/a.ts': 'export const a = /* to: 2 */ 1;',
    'src/b.ts': 'export const b = /* to: 2 */ 1;',
  });
  expect((await project.lint('--fix')).stderr).toContain('src/a.ts: it changed meanwhile');
  expect(project.read('src/a.ts')).toBe('export const mine = 1;');
  expect(project.read('src/b.ts')).toBe('export const b = 2;');
});

test('an interrupt in the middle of writing leaves every file whole', () => {
  const interrupter = `import fs from 'node:fs';
    const { renameSync } = fs;
    fs.renameSync = (from, to) => {
      if (to.endsWith('a.ts')) process.kill(process.pid, 'SIGINT');
      renameSync(from, to);
    };`;
  const source = 'export const a = /* to: 2 */ 1;';
  const project = new Project({
    'eslint.config.mjs': configWithRules(REWRITE, interrupter),
    'src/a.ts': source,
    'src/b.ts': source,
  });
  expect(project.veritype('--fix').status).toBe(130);
  const texts = fs.readdirSync(project.path('src')).map((name) => project.read(`src/${name}`));
  expect(texts).toEqual(['export const a = 2;', 'export const a = 2;']);
});

test('the report and the cache show the files as they are after the fixes', () => {
  const project = new Project({
    'eslint.config.mjs': configWithRules(
      `{ ...${REWRITE}, hole: veritype.plugin.rules['no-array-delete'] }`,
    ),
    'src/a.ts': "import { value } from './z';\ndelete value[0];",
    'src/z.ts': 'export const value = /* to: [1] */ 1;',
  });
  expect(project.findings('--fix')).toEqual(['src/a.ts:2 local/hole']);
  expect(project.results()).toEqual(project.results('--no-cache'));
});

test('fixes that undo each other come to an end', async () => {
  const flip = `{ flip: { meta: { fixable: 'code' }, create: (context) => ({ Literal: (node) =>
    context.report({ node, message: 'Flip.', fix: (fixer) => fixer.replaceText(node, String(1 - node.value)) }) }) } }`;
  const project = new Project({
    'eslint.config.mjs': configWithRules(flip),
    'src/a.ts': 'export const a = 1;',
  });
  expect((await project.lint('--fix')).stderr).toContain('did not settle in 10 rounds');
});

test('a dry run reports what --fix would, checks it with the compiler, and writes nothing', async () => {
  const files = {
    ...CONFIG,
    'src/lib.ts': "export const fine = /* to: 2 */ 1;\nexport const used = /* to: 'text' */ 1;",
    'src/user.ts': "import { used } from './lib';\nused.toFixed(/* to: 2 */ 1);",
  };
  const project = new Project(files);
  const tried = await project.lintResults('--fix-dry-run');
  expect((await project.lint('--fix-dry-run')).stdout).toContain('Would apply 2 fixes in 2 files.');
  expect(project.read('src/lib.ts')).toBe(files['src/lib.ts']);
  expect(await project.lintResults('--fix')).toEqual(tried);
  expect(tried[0]?.output).toBe("export const fine = 2;\nexport const used = /* to: 'text' */ 1;");
});

describe('in a monorepo', () => {
  const BREAKING = "export const value = /* to: 'text' */ 1;";
  const user = (from: string) => `import { value } from '${from}';\nvalue.toFixed();`;
  const tsconfig = (compilerOptions = {}, include = ['src']) =>
    JSON.stringify({ compilerOptions: { lib: ['es5'], types: [], ...compilerOptions }, include });

  test.each<[string, Record<string, string>]>([
    ['a relative path', { 'app/src/main.ts': user('../../lib/src/core.js') }],
    [
      'an index that passes it on',
      { 'lib/src/index.ts': "export * from './core';", 'app/src/main.ts': user('../../lib/src') },
    ],
    [
      "a package's `exports`, under the name of a link",
      {
        'lib/package.json': '{ "name": "lib", "exports": { "./other": "./src/core.ts" } }',
        'app/src/main.ts': user('linked/other'),
      },
    ],
    [
      '`paths`',
      {
        'app/tsconfig.json': tsconfig({ paths: { '@short': ['../lib/src/core.ts'] } }),
        'app/src/main.ts': user('@short'),
      },
    ],
    [
      'a type import in a file that no tsconfig lists',
      {
        'between.ts': "export declare const value: typeof import('./lib/src/core').value;",
        'app/src/main.ts': user('../../between'),
      },
    ],
  ])('it protects a project that imports the file through %s', async (_, files) => {
    const project = new Project({
      ...CONFIG,
      'lib/tsconfig.json': tsconfig(),
      'lib/src/core.ts': BREAKING,
      'app/tsconfig.json': tsconfig(),
      'other/tsconfig.json': tsconfig(),
      'other/src/main.ts': 'export {};',
      ...files,
    });
    fs.symlinkSync(project.path('lib'), project.path('node_modules/linked'), 'junction');
    expect((await project.lint('--fix lib/src/core.ts')).stderr).toContain('to app/src/main.ts');
    expect(project.read('lib/src/core.ts')).toBe(BREAKING);
  });
});

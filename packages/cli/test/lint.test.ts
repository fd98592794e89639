import fs from 'node:fs';

import { run } from '../../../tools/test/installed-project';
import { configWithRules, ONE_FINDING, Project } from './project';

const RULE = '@veritype/no-array-delete';

const WARNING_CONFIG = `import veritype from 'veritype';
export default [
  { ignores: ['*.mjs', 'src/generated'] },
  ...veritype.configs.recommendedTypeChecked,
  { rules: { '${RULE}': 'warn', eqeqeq: ['off', 'smart'] } },
];`;

describe('with no config', () => {
  let project: Project;
  beforeAll(() => {
    project = new Project({
      '.gitignore': 'dist\n*.gen.ts\n',
      'dist/out.js': 'not code',
      'src/.gitignore': '!kept.gen.ts\n/local.ts\n',
      'src/a.gen.ts': ONE_FINDING,
      'src/kept.gen.ts': ONE_FINDING,
      'src/local.ts': ONE_FINDING,
      'src/clean.ts': 'export const first = [1].at(0)!;\n',
      'src/comments.ts': `export const items = [1];
// eslint-disable-next-line @typescript-eslint/no-array-delete, react/no-such-rule
delete items[0];
// eslint-disable-next-line no-console
items.push(2);
`,
    });
  });

  test('it lints with the typed preset what git does not ignore, and heeds old comments', async () => {
    expect(await project.lintFindings()).toEqual([`src/kept.gen.ts:2 ${RULE}`]);
  });

  test('the report has a frame, the reason, counts and the engine, and in a pipe no escapes', async () => {
    const { status, stdout, stderr } = await project.lint();
    expect(status).toBe(1);
    expect(stdout).toMatch(/2 │ delete items\[0\];\n +│ \^{15}\n +`delete` leaves a hole/);
    expect(stdout).toContain(`  1  ${RULE}\n`);
    expect(stdout).toMatch(/Linted 3 files.*, native engine \(TypeScript 7/);
    expect(stdout + stderr).not.toContain('\u001B');
  });

  test('on a terminal it shows progress and colour, unless NO_COLOR is set', () => {
    if (process.platform !== 'linux') return;
    const inTerminal = (NO_COLOR: string) =>
      run(project.directory, ['script', '-qec', `node ${project.bin} --no-cache`, '/dev/null'], {
        TERM: 'xterm',
        NO_COLOR,
      }).stdout;
    expect(inTerminal('')).toMatch(/░ 0\/3[^]*\[31merror/);
    expect(inTerminal('1')).not.toMatch(/\[\d+m/);
  });

  test('a clean file exits with 0, on the engine that is asked for', async () => {
    const { status, stdout } = await project.lint('src/clean.ts --engine classic');
    expect(status).toBe(0);
    expect(stdout).toMatch(/No problems[^]*classic engine/);
  });

  test('--preset takes kebab-case, and --rule runs one rule', async () => {
    const assertion = 'src/clean.ts:1 @veritype/no-non-null-assertion';
    expect(await project.lintFindings('--preset strict-type-checked')).toContain(assertion);
    expect(await project.lintFindings('--rule no-non-null-assertion')).toEqual([assertion]);
  });

  test('the shards together are the whole run', async () => {
    const shards = [];
    for (const index of [1, 2, 3, 4]) shards.push(await project.lintResults(`--shard ${index}/4`));
    expect(shards.flat()).toEqual(await project.lintResults());
    expect(shards.every(({ length }) => length <= 1)).toBe(true);
  });

  test('a folder outside the current one is linted too', async () => {
    const { stdout } = await project.lint('../src', { cwd: 'dist' });
    expect(stdout).toContain('../src/kept.gen.ts:2:1');
  });

  test('it writes for GitHub, as SARIF, and with the formatters of ESLint', async () => {
    expect(
      (await project.lint('-f github', { environment: { GITHUB_WORKSPACE: project.path('..') } }))
        .stdout,
    ).toMatch(
      /^::error file=app\/src\/kept.gen.ts,line=2,endLine=2,col=1,endColumn=16,title=@veritype\/no-array-delete::`delete`.*\n$/,
    );
    await project.lint('-f sarif -o dist/report.sarif');
    expect(project.read('dist/report.sarif')).not.toContain('"helpUri": "file:');
    expect(JSON.parse(project.read('dist/report.sarif'))).toMatchObject({
      version: '2.1.0',
      runs: [
        {
          tool: { driver: { rules: [{ id: RULE, shortDescription: {} }] } },
          results: [
            {
              ruleId: RULE,
              locations: [{ physicalLocation: { artifactLocation: { uri: 'src/kept.gen.ts' } } }],
            },
          ],
        },
      ],
    });
    expect((await project.lint('-f stylish')).stdout).toMatch(/2:1 +error .*no-array-delete/);
    project.write({
      'dist/rules.cjs': 'module.exports = (_, c) => Object.keys(c.rulesMeta).join();',
    });
    expect((await project.lint('-f ./dist/rules.cjs')).stdout).toBe(`${RULE}\n`);
  });

  test.each([
    ['--fixx', 'Unknown flag `--fixx`. Did you mean `--fix`?'],
    ['--preset', '`--preset` needs a value'],
    ['--preset strictt', 'Did you mean `strict`?'],
    ['--rule no-array-delet', 'Did you mean `no-array-delete`?'],
    ['--format jsno', 'Did you mean `json`?'],
    ['--engine nativ', 'Did you mean `native`?'],
    ['--shard 3/2', '`--shard` needs I/N'],
    ['--max-warnings few', 'needs a whole number'],
    ['--concurrency 0', 'a whole number above 0'],
    ['--fix --fix-dry-run', '`--fix` cannot go with `--fix-dry-run`'],
    ['--fix --fix-type style', 'takes problem, suggestion'],
    ['--rule a:[', '`--rule` cannot read `a:[`'],
    ['--changed', 'needs git'],
    ['scr', 'There is no file or folder `scr`. Did you mean `src`?'],
    ['dist', 'No files to lint'],
    ['src/*.vue', 'No files to lint'],
    ['src/local.ts', 'leaves out src/local.ts'],
  ])('`%s` is refused, with the cause', async (args, cause) => {
    const { status, stdout, stderr } = await project.lint(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(cause);
  });

  test('it prints its help and its version', async () => {
    expect((await project.lint('--help')).stdout).toMatch(/^Usage:[^]*--shard I\/N/);
    expect((await project.lint('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});

describe('with a config', () => {
  const files = {
    'eslint.config.mjs': WARNING_CONFIG,
    'src/a.ts': ONE_FINDING,
    'src/b.ts': 'export const same = (a: unknown, b: any) => a == b;\n',
    'src/generated/c.ts': ONE_FINDING,
  };

  test('its JSON is what `eslint` prints, cached or not', () => {
    const project = new Project(files);
    const eslint = project.eslint('-f json');
    expect(eslint.stdout).toContain(RULE);
    expect(project.veritype('-f json').stdout).toBe(eslint.stdout);
    expect(project.veritype('-f json').stdout).toBe(eslint.stdout);
    project.write({ 'src/new.ts': ONE_FINDING });
    expect(project.veritype().stdout).toMatch(/src\/new.ts:2:1[^]*3 files \(2 from the cache\)/);
  });

  test('warnings pass, up to --max-warnings, and --quiet hides them', async () => {
    const project = new Project(files);
    expect((await project.lint('src/a.ts')).status).toBe(0);
    expect((await project.lint('src/a.ts --max-warnings 0')).status).toBe(1);
    expect(await project.lintFindings('--quiet')).toEqual(['src/b.ts:1 @veritype/no-explicit-any']);
    expect(await project.lintFindings('--rule eqeqeq')).toEqual(['src/b.ts:1 eqeqeq']);
  });

  test.each([
    ['export default [', /eslint.config.mjs: it has a syntax error/],
    ["import 'no-such-plugin'; export default [];", /`no-such-plugin`, which is not installed/],
    [WARNING_CONFIG.replace('no-array-delete', 'no-aray-delete'), /Did you mean `no-array-delete`/],
  ])('a broken one is named, with the cause: %#', async (config, cause) => {
    const { status, stderr } = await new Project({ ...files, 'eslint.config.mjs': config }).lint();
    expect(status).toBe(2);
    expect(stderr).toMatch(cause);
  });
});

describe('what goes wrong with one file', () => {
  test.each(['native', 'classic'])('stops no other, on the %s engine', (engine) => {
    const project = new Project({
      'src/chain.ts': `export const sum = ${'1 + '.repeat(20_000)}1;`,
      'src/good.ts': ONE_FINDING,
      'src/large.js': ' '.repeat(11 * 2 ** 20),
      'src/nested.ts': `export const deep = ${'['.repeat(5000)}${']'.repeat(5000)};`,
      'src/syntax.ts': 'export const = 1;',
      'src/wide.ts': Buffer.from(`\uFEFF${ONE_FINDING}`, 'utf16le'),
    });
    const { status, stdout, stderr } = project.veritype(['--engine', engine]);
    expect(status).toBe(2);
    expect(stdout).toMatch(/src\/good.ts:2:1[^]*src\/syntax.ts:1:\d+ +error +syntax/);
    expect(stderr).toMatch(
      /chain.ts.*too deeply[^]*large.js.*10 MB[^]*nested.ts.*250 deep[^]*wide.ts.*UTF-16/,
    );
  });

  test('a broken tsconfig is reported once', async () => {
    const project = new Project({
      'tsconfig.json': '{ "extends": "./gone.json" }',
      'src/a.ts': '',
      'src/b.ts': '',
    });
    const { status, stderr } = await project.lint();
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: Could not lint src\/a.ts and 1 other file\. .*gone\.json.*\n$/);
  });

  test('a rule that crashes is named', async () => {
    const project = new Project({
      'eslint.config.mjs': configWithRules(
        `{ fragile: { create: () => ({ UnaryExpression() { throw new Error('Oops'); } }) } }`,
      ),
      'src/a.ts': ONE_FINDING,
      'src/b.ts': '',
    });
    const { status, stdout, stderr } = await project.lint();
    expect(status).toBe(2);
    expect(stderr).toContain('src/a.ts. The rule local/fragile crashed: Oops.');
    expect(stdout).toContain('Linted 1 file');
  });

  test('a killed compiler is replaced, and one that keeps dying is reported', () => {
    if (!fs.existsSync('/proc/self/task')) return;
    const killer = `{ killer: { create: (context) => ({ UnaryExpression(node) {
      const types = getTypes(context);
      const children = fs.readFileSync('/proc/self/task/' + process.pid + '/children', 'utf8');
      if (kills-- > 0) for (const id of children.match(/\\d+/g)) process.kill(Number(id), 'SIGKILL');
      context.report({ node, message: types.typeOf(node).text });
    } }) } }`;
    const preamble = `import fs from 'node:fs'; import { getTypes } from '@veritype/type-utils';
      let kills = Number(process.env.KILLS);`;
    const project = new Project({
      'eslint.config.mjs': configWithRules(killer, preamble),
      'src/a.ts': ONE_FINDING,
    });
    const once = project.veritype('--no-cache', { KILLS: '1' });
    expect([once.status, once.stderr]).toEqual([1, expect.stringContaining('starting another')]);
    const always = project.veritype('--no-cache', { KILLS: '9' });
    expect([always.status, always.stderr]).toEqual([2, expect.stringContaining('ended twice')]);
  });
});

import fs from 'node:fs';
import path from 'node:path';

import {
  type Files,
  installedProject,
  run,
  scratchDirectory,
  TYPESCRIPT_7,
  writeFiles,
} from '../../../tools/test/installed-project';
import { eslintFindings, TSCONFIG } from './eslint';

const PACKAGES = [
  ...TYPESCRIPT_7,
  'jest@30',
  'vitest@3',
  '@babel/preset-typescript@7',
  '@babel/plugin-transform-modules-commonjs@7',
];
const FOLDER = 'tools/eslint-rules';
const RULE = `${FOLDER}/no-same-date.ts`;
const CONFIG = `import veritype from 'veritype';
export default [
  ...veritype.configs.recommendedTypeChecked,
  ...veritype.workspaceRules(),
  { rules: { 'workspace/no-same-date': 'error' } },
];`;

function project(files: Files = {}) {
  const directory = installedProject(PACKAGES, {
    'tsconfig.json': TSCONFIG,
    'src/a.ts': 'export const same = (a: Date, b: Date) => a === b;\n',
    ...files,
  });
  const veritype = (...args: string[]) => run(directory, ['node_modules/.bin/veritype', ...args]);
  const edit = (name: string, from: string, to: string) => {
    const text = fs.readFileSync(path.join(directory, name), 'utf8');
    writeFiles(directory, { [name]: text.replace(from, to) });
  };
  expect(veritype('create-rule', 'no-same-date')).toMatchObject({ status: 0, stderr: '' });
  return { directory, veritype, edit };
}

describe('a new rule', () => {
  it.each(['commonjs', 'module'])('compiles and passes its test in a %s package', (type) => {
    const { directory, veritype } = project({
      'package.json': JSON.stringify({ type }),
      'tsconfig.json':
        '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true, "types": [] } }',
    });
    expect(run(directory, ['node_modules/.bin/tsc']).stdout).toBe('');
    const { status, stdout } = veritype('test-rules');
    expect(stdout).toMatch(/native engine[^]*classic engine[^]*pass 4\n/);
    expect(status).toBe(0);
  });

  it('fails its test once it is wrong', () => {
    const { veritype, edit } = project();
    edit(RULE, "'Date'", "'RegExp'");
    expect(veritype('test-rules', 'no-same-date').status).toBe(1);
    expect(veritype('test-rules', 'no-same-data').stderr).toContain('Did you mean `no-same-date`?');
  });

  it.each([
    ['jest', ['--verbose'], /Tests: +4 passed, 4 total/],
    ['vitest', ['run'], /Tests +4 passed \(4\)/],
  ])('passes its test under %s, which leaves nothing behind', (runner, args, summary) => {
    const { directory } = project({
      'babel.config.json':
        '{ "presets": ["@babel/preset-typescript"], "plugins": ["@babel/plugin-transform-modules-commonjs"] }',
    });
    const TMPDIR = scratchDirectory();
    const command = [`node_modules/.bin/${runner}`, ...args];
    const { status, stdout, stderr } = run(directory, command, { TMPDIR, NO_COLOR: '1' });
    expect(stdout + stderr).toMatch(summary);
    expect(status).toBe(0);
    expect(fs.readdirSync(TMPDIR).filter((name) => name.startsWith('veritype'))).toEqual([]);
  });

  it('runs through --rule with no config', () => {
    const { status, stdout } = project().veritype('--rule', 'no-same-date', 'src');
    expect(stdout).toContain('workspace/no-same-date');
    expect(status).toBe(1);
  });

  it('runs through eslint from a folder above the config', () => {
    const { directory } = project();
    writeFiles(directory, { 'app/eslint.config.mjs': CONFIG });
    for (const name of ['src', 'tools', 'tsconfig.json']) {
      fs.renameSync(path.join(directory, name), path.join(directory, 'app', name));
    }
    expect(eslintFindings(directory, ['app/src'])).toEqual(['a.ts:1 workspace/no-same-date']);
  });

  it('is read again by a cached run after each edit', () => {
    const { directory, veritype, edit } = project({ 'eslint.config.mjs': CONFIG });
    expect(veritype('src').stdout).toContain('Two dates');
    expect(veritype('src').stdout).toContain('1 from the cache');

    writeFiles(directory, { [`${FOLDER}/shared/name.ts`]: `export const NAME = 'RegExp';` });
    edit(RULE, "'Date'", 'NAME');
    edit(RULE, 'export default', "import { NAME } from './shared/name';\nexport default");
    expect(veritype('src').status).toBe(0);
    edit(`${FOLDER}/shared/name.ts`, 'RegExp', 'Date');
    expect(veritype('src').status).toBe(1);

    writeFiles(directory, { [`${FOLDER}/broken.ts`]: 'export default {' });
    const { status, stderr } = veritype('src');
    expect(stderr).toContain(`Cannot load ${FOLDER}/broken.ts`);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  });
});

it('create-rule overwrites nothing, and refuses a bad name', () => {
  const { directory, veritype } = project({ [`${FOLDER}/taken.md`]: 'Mine.' });
  for (const [args, reason] of [
    [['taken'], 'taken.md exists already'],
    [['../up'], 'cannot name a rule'],
    [['index'], 'Choose another name'],
    [[], 'Give the rule one name'],
  ] as const) {
    const { status, stderr } = veritype('create-rule', ...args);
    expect(stderr).toContain(reason);
    expect(status).toBe(2);
  }
  expect(fs.readdirSync(path.join(directory, FOLDER)).sort()).toEqual([
    'no-same-date.md',
    'no-same-date.test.ts',
    'no-same-date.ts',
    'taken.md',
  ]);
  expect(fs.readFileSync(path.join(directory, FOLDER, 'taken.md'), 'utf8')).toBe('Mine.');
});

it('runs the rule that opens the guide', () => {
  const guide = fs.readFileSync(path.join(__dirname, '../../../docs/custom-rules.md'), 'utf8');
  const [, name = '', rule = ''] = /^```ts title="(.+)"\n([^]*?)^```$/m.exec(guide) ?? [];
  const directory = installedProject(TYPESCRIPT_7, {
    [name]: rule,
    'tsconfig.json': TSCONFIG,
    'src/a.ts': 'console.log(1);\nconsole.log(Promise.resolve(1));\n',
  });
  const { stdout } = run(directory, ['node_modules/.bin/veritype', '--rule', 'no-logged-promise']);
  expect(stdout).toMatch(/2:13[^]*This logs a promise[^]*\b1 (problem|error)/);
});

import { configWithRules, ONE_FINDING, Project, TSCONFIG } from './project';

/** Holds the command's own process at its first file, until a worker has begun one. */
const MEET = `meet: { create() {
  const marker = 'node_modules/.cache/worker-began';
  if (process.send) {
    fs.mkdirSync(marker, { recursive: true });
    if (process.env.TERM === 'fatal') process.kill(process.pid, 'SIGKILL');
  }
  return {};
} }`;
const WAIT = `import fs from 'node:fs';
  import { ESLint } from 'eslint';
  import { builtinRules } from 'eslint/use-at-your-own-risk';
  const { lintText } = ESLint.prototype;
  ESLint.prototype.lintText = async function (...args) {
    while (!process.send && process.argv.includes('--concurrency') && !fs.existsSync('node_modules/.cache/worker-began'))
      await new Promise((resolve) => setTimeout(resolve, 20));
    return lintText.apply(this, args);
  };`;

function monorepo(): Project {
  const rules = `{ ${MEET}, hole: veritype.plugin.rules['no-array-delete'], stable: builtinRules.get('prefer-const') }`;
  return new Project({
    'eslint.config.mjs': configWithRules(rules, WAIT),
    'a/tsconfig.json': TSCONFIG,
    'a/src/lib.ts': `${ONE_FINDING}let count = 1;\n`,
    'b/tsconfig.json': TSCONFIG,
    'b/src/user.ts': "import { items } from '../../a/src/lib';\ndelete items[0];\nlet n = 1;\n",
  });
}

const FINDINGS = ['a/src/lib.ts:2 local/hole', 'b/src/user.ts:2 local/hole'];

test('workers go with --fix', () => {
  const project = monorepo();
  expect(project.findings('--concurrency 2 --fix')).toEqual(FINDINGS);
  expect(project.read('b/src/user.ts')).toContain('const n = 1');
});

test('the cache keeps what a worker found, with what that depends on', () => {
  const project = monorepo();
  const parallel = project.results('--concurrency 2');
  expect(parallel).toEqual(project.results('--no-cache'));
  expect(project.veritype('--concurrency 2').stdout).toContain('(2 from the cache)');
  project.write({ 'a/src/lib.ts': 'export const items: Record<number, number> = {};' });
  expect(project.findings()).toEqual(['b/src/user.ts:3 local/stable']);
});

test('the files of a worker that is killed are linted all the same', () => {
  const { stdout, stderr } = monorepo().veritype('--concurrency 2 --no-cache', { TERM: 'fatal' });
  expect(stderr).toContain('A worker ended early');
  expect(stdout).toMatch(/b\/src\/user.ts:2:1[^]*Linted 2 files/);
});

import fs from 'node:fs';

import { ESLint } from 'eslint';
import fc from 'fast-check';

import { CONFIG_IN_EACH_PACKAGE, FINDINGS_IN_EACH_PACKAGE } from './configs';
import { ONE_FINDING, Project } from './project';

test('each file gets its nearest config, and the summary says which were used', async () => {
  const project = new Project(CONFIG_IN_EACH_PACKAGE);
  expect(await project.lintFindings()).toEqual(FINDINGS_IN_EACH_PACKAGE);
  expect(await project.lintFindings('packages/a/x.js packages/b/lib/x.js')).toEqual(
    FINDINGS_IN_EACH_PACKAGE.slice(1, 3),
  );
  expect((await project.lint()).stdout).toMatch(
    /Used the preset recommendedTypeChecked \(1 file\), packages\/a\/eslint.config.cjs \(2 files\), .* and 1 more config\./,
  );
  expect((await project.lint('packages/b')).stdout).toContain('Used packages/b/eslint.config.cjs.');
});

test('it finds the files that ESLint does, whatever is ignored', async () => {
  const names = [
    'a.js',
    'a.ts',
    '.b.js',
    'lib/a.js',
    'lib/keep.js',
    'lib/deep/a.js',
    '(x)/a.js',
    'out/lib/a.js',
  ];
  const ignores = [
    'lib',
    'lib/*',
    'lib/**',
    '**/lib/',
    '!lib/keep.js',
    '!lib/deep/',
    '**/*.js',
    '!**/a.js',
    'out/**/*',
    '.*',
  ];
  const patterns = ['.', 'lib', 'lib/deep', '**/a.*', '{lib,out}/**', '(x)/*.js', '*.js', 'lib/*'];
  const property = fc.asyncProperty(
    fc.shuffledSubarray(ignores, { maxLength: 3 }),
    fc.constantFrom(...patterns),
    async (ignored, pattern) => {
      const project = new Project({
        ...Object.fromEntries(names.map((name) => [name, ''])),
        'eslint.config.cjs': `module.exports = [{ ignores: ${JSON.stringify(ignored)} }, { files: ['**/*.ts'] }];`,
      });
      const eslint = new ESLint({ cwd: project.directory, errorOnUnmatchedPattern: false });
      const expected = (await eslint.lintFiles([pattern])).map(({ filePath }) => filePath).sort();
      const results = await project.lintResults(`${pattern} --no-error-on-unmatched-pattern`);
      expect(results.map(({ filePath }) => filePath)).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a link to nowhere is no source file, and a link to a file is one', async () => {
  const project = new Project({ 'src/a.ts': ONE_FINDING });
  fs.symlinkSync('me@host.123:456', project.path('src/.#a.ts'));
  fs.symlinkSync('loop.ts', project.path('src/loop.ts'));
  fs.symlinkSync('a.ts', project.path('src/link.ts'));
  expect(await project.lintFindings()).toEqual([
    'src/a.ts:2 @veritype/no-array-delete',
    'src/link.ts:2 @veritype/no-array-delete',
  ]);
});

test('a file that cannot be read is named, and stops no other', async () => {
  const project = new Project({ 'src/a.ts': ONE_FINDING, 'secret.js': '' });
  // Permissions do not stop an administrator, which a test may run as.
  const { readFileSync } = fs;
  const read = jest.spyOn(fs, 'readFileSync').mockImplementation((file, options) => {
    if (file === project.path('secret.js')) throw new Error('EACCES: permission denied');
    return readFileSync(file, options);
  });
  const { status, stdout, stderr } = await project.lint().finally(() => {
    read.mockRestore();
  });
  expect([status, stdout]).toEqual([2, expect.stringContaining('src/a.ts:2:1')]);
  expect(stderr).toContain('Could not lint secret.js. The file cannot be read: EACCES');
});

test.each([
  ['a checkout', { '.git/info/exclude': 'mine.ts\nkept.ts' }],
  [
    'a worktree',
    {
      '.git': 'gitdir: ../main/.git/worktrees/app\n',
      '../main/.git/worktrees/app/commondir': '../..\n',
      '../main/.git/info/exclude': 'mine.ts\nkept.ts',
    },
  ],
])('with a preset it heeds the exclude file of %s, below .gitignore', async (_, git) => {
  const project = new Project({
    ...git,
    '.gitignore': '!kept.ts',
    'src/mine.ts': '',
    'src/kept.ts': '',
  });
  const linted = async (args: string) =>
    (await project.lintResults(args)).map(({ filePath }) => filePath);
  expect(await linted('--preset recommended')).toEqual([project.path('src/kept.ts')]);
  expect(await linted('--preset recommended --no-ignore')).toHaveLength(2);
});

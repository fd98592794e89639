import fs from 'node:fs';
import path from 'node:path';

import { parseTarGzip } from 'nanotar';

import { type Files, scratchDirectory } from '../../../../tools/test/installed-project';
import { changePackages, type PackageRequest } from './change-packages';

const FOLDERS = ['eslint-plugin', 'parser', 'typescript-eslint'].map((each) => `stand-in-${each}`);
const FROM_REGISTRY = {
  'typescript-eslint': 'npm:@veritype/stand-in-typescript-eslint@^8.77.0',
  '@typescript-eslint/parser': 'npm:@veritype/stand-in-parser@^8.77.0',
  '@typescript-eslint/eslint-plugin': 'npm:@veritype/stand-in-eslint-plugin@^8.77.0',
};

function project(manifest: object = {}, files: Files = {}, veritype = '^0.2.0') {
  const devDependencies = { typescript: '~5.9.0', 'typescript-eslint': '^8.1.0', veritype };
  const root = scratchDirectory({
    'package.json': `${JSON.stringify({ devDependencies, ...manifest }, null, '\t')}\n`,
    'node_modules/veritype/package.json': '{}',
    'node_modules/veritype/stand-ins.js': "exports.peerVersion = '8.77.0';",
    ...files,
  });
  const read = (name: string) => fs.readFileSync(path.join(root, name), 'utf8');
  return {
    root,
    read,
    manifest: () => JSON.parse(read('package.json')) as Record<string, Record<string, unknown>>,
    async migrate(request: Partial<PackageRequest> = {}, folder = '') {
      const full = { dropIn: true, sideBySide: false, dryRun: false, ...request };
      return (await changePackages(path.join(root, folder), full)).flat().join('\n');
    },
  };
}

test('for npm the root depends on what the overrides name, and the way back is given', async () => {
  const app = project({ overrides: { other: '1' } });
  const report = await app.migrate();
  expect(app.manifest()).toMatchObject({
    devDependencies: FROM_REGISTRY,
    overrides: { other: '1', ...FROM_REGISTRY },
  });
  expect(app.read('package.json')).toContain('{\n\t\t"@typescript-eslint/eslint-plugin"');
  expect(report).toMatch(/Run `npm install`[^]*To go back[^]*set typescript-eslint to "\^8.1.0"/);
  expect(await app.migrate()).toContain('Nothing to change');
});

test('a dry run shows the change and writes nothing', async () => {
  const app = project({ packageManager: 'pnpm@11.0.0' });
  const before = [fs.readdirSync(app.root), app.read('package.json')];
  expect(await app.migrate({ dryRun: true })).toContain('+overrides:');
  expect([fs.readdirSync(app.root), app.read('package.json')]).toEqual(before);
});

test.each([
  ['Yarn 1', { 'yarn.lock': '' }, ['resolutions'], FROM_REGISTRY['typescript-eslint']],
  ['Yarn 4', { 'yarn.lock': '__metadata:\n' }, ['resolutions'], '^8.1.0'],
  [
    'pnpm 9',
    {
      'pnpm-workspace.yaml': '',
      'node_modules/.modules.yaml': 'packageManager: pnpm@9.15.0\n',
    },
    ['pnpm', 'overrides'],
    '^8.1.0',
  ],
])('%s gets them in its own spelling', async (_, files, place, ownRange) => {
  const app = project({}, files);
  await app.migrate();
  expect(app.manifest()).toHaveProperty(place, FROM_REGISTRY);
  expect(app.manifest().devDependencies?.['typescript-eslint']).toBe(ownRange);
});

test("pnpm's file keeps its comments and layout, when run from a package of the workspace", async () => {
  const text =
    'packages:\n- app   # ours\n\noverrides:\n  # why\n  other: 1.0.0\n\n# next\nhoist:   true\n';
  const app = project({}, { 'pnpm-workspace.yaml': text, 'app/package.json': '{}' });
  await app.migrate({}, 'app');
  const added = /^ {2}'?@?typescript-eslint.*\n/gm;
  expect(app.read('pnpm-workspace.yaml').match(added)).toHaveLength(3);
  expect(app.read('pnpm-workspace.yaml').replace(added, '')).toBe(text);
});

test('beside a tarball of Veritype, the stand-ins are the tarballs next to it', async () => {
  const tarballs = FOLDERS.map((each) => [`vendor/veritype-${each}-8.77.0.tgz`, ''] as const);
  const app = project({}, Object.fromEntries(tarballs), 'file:vendor/veritype.tgz');
  await app.migrate();
  expect(Object.values(app.manifest().overrides ?? {})).toEqual(
    tarballs.map(([name]) => `file:${name}`),
  );
});

test('an install from the git URL packs the stand-ins that it holds', async () => {
  const files = FOLDERS.flatMap((each) =>
    ['package.json', 'dist/index.js'].map(
      (name) => [`node_modules/veritype/packages/${each}/${name}`, each] as const,
    ),
  );
  const app = project({}, Object.fromEntries(files), 'git+file:///veritype');
  await app.migrate();
  expect(app.read('.veritype/.gitignore')).toBe('!*.tgz\n');
  const spec = String(app.manifest().overrides?.['@typescript-eslint/parser']);
  const packed = await parseTarGzip(
    fs.readFileSync(path.join(app.root, spec.replace('file:', ''))),
  );
  expect(packed.map(({ name, text }) => [name, text])).toEqual([
    ['package/package.json', 'stand-in-parser'],
    ['package/dist/index.js', 'stand-in-parser'],
  ]);
});

test.each([
  ['missing tarballs', {}, 'file:veritype.tgz', "should be beside Veritype's own tarball"],
  ['broken YAML', { 'pnpm-workspace.yaml': 'a: b\nc: [' }, '1', 'is not a valid YAML map'],
])('%s change nothing', async (_, files, spec, cause) => {
  const app = project({}, files, spec);
  const before = app.read('package.json');
  await expect(app.migrate()).rejects.toThrow(cause);
  expect(app.read('package.json')).toBe(before);
});

test('the side-by-side install is offered for a plugin that needs it, and then made', async () => {
  const app = project(
    { dependencies: { 'eslint-config-a': '1', 'eslint-plugin-c': '1' } },
    {
      'node_modules/eslint-config-a/package.json': '{"dependencies":{"eslint-plugin-b":"1"}}',
      'node_modules/eslint-plugin-b/package.json': '{"dependencies":{"ts-api-utils":"2"}}',
      'node_modules/eslint-plugin-c/package.json':
        '{"dependencies":{"@typescript-eslint/utils":"8"}}',
    },
  );
  expect(await app.migrate()).toContain('is 7: eslint-config-a.');
  await app.migrate({ dropIn: false, sideBySide: true });
  expect(app.manifest().devDependencies).toMatchObject({
    '@typescript/native': 'npm:typescript@^7.1.0',
    typescript: expect.stringContaining('npm:@typescript/typescript6'),
  });
  expect(await app.migrate()).not.toContain('--side-by-side');
});

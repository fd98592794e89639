import { scratchDirectory } from '../../../tools/test/installed-project';
import { createNodesV2 } from './nx';

/** The command of each project's target. Every folder with a manifest has a tsconfig. */
function commandsIn(files: Record<string, string>): Record<string, unknown> {
  const manifests = Object.keys(files).filter((name) => /(package|project)\.json$/.test(name));
  const tsconfigs = manifests.map(
    (name) => [name.replace(/\w+\.json$/, 'tsconfig.json'), '{}'] as const,
  );
  const workspaceRoot = scratchDirectory({ ...files, ...Object.fromEntries(tsconfigs) });
  const nodes = createNodesV2[1](manifests, undefined, { workspaceRoot }).map(
    ([, node]) =>
      node as { projects: Record<string, { targets: { veritype: { command: string } } }> },
  );
  return Object.fromEntries(
    nodes
      .flatMap(({ projects }) => Object.entries(projects))
      .map(([root, { targets }]) => [root, targets.veritype.command]),
  );
}

const PACKAGES = {
  'packages/a/package.json': '{ "name": "a" }',
  'packages/a/fixtures/one/package.json': '{ "type": "module" }',
  'packages/old/package.json': '{ "name": "old" }',
  'tools/project.json': '{}',
};

test.each([
  ['npm', { 'package.json': '{ "name": "top", "workspaces": ["./packages/*", "!packages/old"] }' }],
  ['Yarn', { 'package.json': '{ "workspaces": { "packages": ["packages/a"] } }' }],
  [
    'pnpm',
    { 'package.json': '{}', 'pnpm-workspace.yaml': "packages:\n  - packages/*\n  - '!**/old'" },
  ],
])('only the projects of a %s workspace get a target, and no fixture', (_, root) => {
  expect(Object.keys(commandsIn({ ...root, ...PACKAGES }))).toEqual(['packages/a', 'tools']);
});

test('a root project leaves those inside it to their own targets', () => {
  const files = { 'project.json': '{}', 'e2e/project.json': '{}', '$(a b)/project.json': '{}' };
  expect(commandsIn(files)).toMatchObject({
    '.': 'veritype --no-error-on-unmatched-pattern --ignore-pattern="??a?b?/" --ignore-pattern="e2e/"',
    e2e: 'veritype --no-error-on-unmatched-pattern',
  });
});

test('a lone package is a project only if it has a name', () => {
  expect(Object.keys(commandsIn({ 'package.json': '{ "name": "app" }' }))).toEqual(['.']);
  expect(commandsIn({ 'package.json': '{}' })).toEqual({});
});

import path from 'node:path';

import { build } from 'esbuild';

import { scratchDirectory } from '../test/installed-project';
import { assignFields } from './assign-fields';
import { inlineNodeTypes } from './inline-node-types';
import { parserStack } from './parser-stack';
import { type Patch, pluginOf } from './patch';

async function bundled(patch: Patch, folder: string, file: string, code: string) {
  const { outputFiles } = await build({
    entryPoints: [path.join(scratchDirectory({ [file]: code }), file)],
    plugins: [pluginOf(patch, folder)],
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0]!.text;
}

const PATCHES = [assignFields, inlineNodeTypes, ...parserStack('rule-tester')];
const named = (wanted: string) => PATCHES.find(({ name }) => name === wanted)!;

it.each(PATCHES)('fails the build if $name meets none of its files', async (patch) => {
  await expect(bundled(patch, patch.neededIn[0]!, 'a.js', 'a()')).rejects.toThrow(
    `The patch ${patch.name} found nothing to change`,
  );
  await expect(bundled(patch, 'another', 'a.js', 'a()')).resolves.toContain('a()');
});

it.each([
  ['assign-fields', 'scope-manager/dist/scope/A.js', 'class A { b = 1 }', 'this.b = 1'],
  ['inline-node-types', 'packages/type-utils/src/a.ts', 'a(AST_NODE_TYPES.Super)', 'a("Super")'],
  [
    'visible-default-parser',
    'rule-tester/dist/RuleTester.js',
    'require(TYPESCRIPT_ESLINT_PARSER)',
    'require("@typescript-eslint/parser")',
  ],
])('fails it if %s meets its file, with other code in it', async (name, file, code, patched) => {
  const patch = named(name);
  const folder = patch.neededIn[0]!;
  await expect(bundled(patch, folder, file, code)).resolves.toContain(patched);
  await expect(bundled(patch, folder, file, 'a()')).rejects.toThrow('found nothing to change');
});

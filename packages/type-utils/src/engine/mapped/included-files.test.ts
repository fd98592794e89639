import path from 'node:path';

import ts from 'typescript';

import { scratchDirectory, writeFiles } from '../../../../../tools/test/installed-project';
import { includedFiles } from './included-files';

const FILES = [
  'app/Top.vue',
  'app/src/A.vue',
  'app/src/B.svelte',
  'app/src/.hidden/C.vue',
  'app/src/(group)/[id]/+page.svelte',
  'app/src/deep/er/D.vue',
  'app/src/deep/D.spec.vue',
  'app/src/node_modules/x/E.vue',
  'app/.generated/F.vue',
  'app/dist/G.vue',
  'shared/H.vue',
  'shared/node_modules/x/I.vue',
];
const EXTENSIONS = ['.vue', '.svelte'];
const root = scratchDirectory(Object.fromEntries(FILES.map((name) => [name, ''])));

it.each([
  {},
  { compilerOptions: { outDir: 'dist' } },
  { files: [] },
  { include: ['.'], exclude: ['dist', '**/*.spec.*'] },
  { include: ['src/**/*.ts'] },
  { include: ['src/*', '*.vue'] },
  { include: ['src/**/*.vue', '.generated/*'], exclude: ['src/deep/er/*'] },
  { include: ['src/(group)/[id]'] },
  { include: ['src'], exclude: ['src/(group)/**'] },
  { include: ['../shared', '${configDir}/src/?.vue'] },
  { include: ['../**/*.vue'], exclude: ['./src'] },
])('takes in the files that TypeScript does for %j', (json) => {
  const tsconfig = path.join(root, 'app/tsconfig.json');
  writeFiles(root, { 'app/tsconfig.json': JSON.stringify(json) });
  const { fileNames, options, ...parsed } = ts.getParsedCommandLineOfConfigFile(
    tsconfig,
    undefined,
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined },
    undefined,
    undefined,
    EXTENSIONS.map((extension) => ({
      extension,
      isMixedContent: true,
      scriptKind: ts.ScriptKind.Deferred,
    })),
  )!;
  const raw = parsed.raw as Record<string, unknown>;
  const config = { path: tsconfig, raw, options, fileNames: [], references: [], errors: [] };
  expect(includedFiles(config, EXTENSIONS)).toEqual(fileNames.sort());
});

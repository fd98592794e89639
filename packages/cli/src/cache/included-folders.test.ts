import path from 'node:path';

import fc from 'fast-check';
import ts from 'typescript';

import { scratchDirectory } from '../../../../tools/test/installed-project';
import { includedFolders } from './included-folders';

const FOLDERS = [
  '.',
  'src',
  'src/deep/er',
  'src/.hidden',
  '.gen/types',
  'lib/src',
  'lib/node_modules/a',
];
const PATTERNS = [
  'src',
  '*.ts',
  '*/src',
  '*/*.ts',
  '**/*',
  '.gen/**/*.ts',
  '**/.hidden/*',
  'lib/*/a',
  'lib/node_modules',
  'src/a.ts',
];

test('every file that the compiler includes lies in one of the folders', () => {
  const root = scratchDirectory(Object.fromEntries(FOLDERS.map((each) => [`${each}/a.ts`, ''])));
  const configs = fc.record(
    {
      include: fc.subarray(PATTERNS, { minLength: 1, maxLength: 2 }),
      exclude: fc.subarray(['lib', 'src/deep/**', '**/er', 'src/*.ts']),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(configs, (config) => {
    const { fileNames } = ts.parseJsonConfigFileContent({ ...config }, ts.sys, root);
    expect(includedFolders(path.join(root, 'tsconfig.json'), config)).toEqual(
      expect.arrayContaining(fileNames.map((name) => path.resolve(name, '..'))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(includedFolders(path.join(root, 'tsconfig.json'), { include: ['*.ts'] })).toEqual([root]);
});

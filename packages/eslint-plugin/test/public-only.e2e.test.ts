import path from 'node:path';

import { REPOSITORY } from '../../../tools/build/manifest';
import { run, scratchDirectory } from '../../../tools/test/installed-project';

const TSC = path.join(REPOSITORY, 'node_modules/@typescript/native/bin/tsc');

/** Compiles against the built packages, whose declarations leave out each `@internal` member. */
function errorsIn(files: string[], written = {}) {
  const directory = scratchDirectory({
    ...written,
    'tsconfig.json': JSON.stringify({
      extends: path.join(REPOSITORY, 'tsconfig.base.json'),
      compilerOptions: {
        noEmit: true,
        typeRoots: [path.join(REPOSITORY, 'node_modules/@types')],
        paths: {
          '@veritype/type-utils': [path.join(REPOSITORY, 'packages/type-utils/dist/index.d.ts')],
          '@veritype/type-utils/*': [path.join(REPOSITORY, 'packages/type-utils/dist/*.d.ts')],
        },
      },
      files,
    }),
  });
  return run(directory, [process.execPath, TSC]).stdout;
}

it('has rules that compile with only what type-utils publishes', () => {
  expect(errorsIn([path.join(__dirname, '../src/index.ts')])).toBe('');
});

it('would refuse a rule that uses an internal member', () => {
  const rule = `import type { Checker } from '@veritype/type-utils'; export type R = Checker['registry'];`;
  expect(errorsIn(['rule.ts'], { 'rule.ts': rule })).toContain("'registry' does not exist");
});

import { createRequire } from 'node:module';
import path from 'node:path';

import { scratchDirectory } from '../../../tools/test/installed-project';
import { compilerAdvice } from './compiler-advice';

/** The advice on what a plugin throws as it loads, beside a `typescript` with nothing in it. */
function adviceOn(code: string, version = '7.1.0'): string | undefined {
  const directory = scratchDirectory({
    'node_modules/typescript/package.json': JSON.stringify({ version, exports: './index.js' }),
    'node_modules/typescript/index.js': '',
    'node_modules/@a/plugin/index.js': code,
  });
  try {
    createRequire(path.join(directory, 'eslint.config.js'))('@a/plugin');
  } catch (error) {
    return compilerAdvice(error, directory);
  }
  throw new Error('It loaded.');
}

test.each([
  ["require('typescript').TypeFlags.Any;", '@a/plugin uses the API of TypeScript 6'],
  ["require('typescript').createProgram();", 'createProgram is not a function'],
  ["require('typescript/lib/tsserverlibrary');", 'migrate --side-by-side'],
  ["throw new Error('typescript-eslint does not support TS 7.0.');", 'migrate --drop-in'],
])('%s gets advice', (code, advice) => {
  expect(adviceOn(code)).toContain(advice);
});

test.each([
  ['a tool that does not load TypeScript', '({}).Kind.Any;', '7.1.0'],
  ['an error of another kind', "require('typescript'); throw new Error('No.');", '7.1.0'],
  ['TypeScript 6', "require('typescript').TypeFlags.Any;", '6.0.0'],
])('TypeScript 7 is not blamed with %s', (_, code, version) => {
  expect(adviceOn(code, version)).toBeUndefined();
});

test("a parser's failure, of which only the words are left, gets advice", () => {
  const directory = scratchDirectory({
    'node_modules/typescript/package.json': '{"version":"7.1.0"}',
  });
  const adviceFor = (name: string) =>
    compilerAdvice(`Cannot read properties of undefined (reading '${name}')`, directory);
  expect(adviceFor('Preserve')).toContain('migrate --side-by-side');
  expect(adviceFor('length')).toBeUndefined();
});

import * as parser from '@veritype/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';
import path from 'node:path';
import vm from 'node:vm';

import { scratchFile } from '../../../../rule-tester/src/scratch-project';
import rule from './rule';

const pieces = (...choices: string[]) =>
  fc.array(fc.constantFrom(...choices), { maxLength: 3 }).map((each) => each.join(''));
const hole = pieces('$', '{', '}', '`', '7', '\\0', '\\\\', '\\n', "\\'", '\\$').map(
  (text) => `\${'${text}'}`,
);
const text = pieces('$', '{', '7', '\\0', '\\\\', '\\$');
const template = fc
  .array(fc.tuple(hole, text), { minLength: 1, maxLength: 4 })
  .map((parts) => `\`<${parts.flat().join('')}\``);

function valueOf(code: string): unknown {
  try {
    return vm.runInNewContext(`'use strict'; ${code}`);
  } catch {
    return undefined;
  }
}

it('inlines literals without changing the value of the template', () => {
  const filename = scratchFile('file.ts', {});
  const linter = new Linter({ cwd: path.dirname(filename) });
  const config: Linter.Config = {
    files: ['**/file.ts'],
    plugins: { subject: { rules: { rule: rule as never } } },
    languageOptions: { parser, parserOptions: { engine: 'native' } },
    rules: { 'subject/rule': 'error' },
  };
  const sources = fc.sample(template, { seed: 1, numRuns: 200 }).filter(valueOf);
  const { output, messages } = linter.verifyAndFix(sources.join(';\n'), config, filename);
  expect(messages).toEqual([]);
  expect(output.split(';\n').map(valueOf)).toEqual(sources.map(valueOf));
});

import fs from 'node:fs';
import path from 'node:path';

import * as parser from '@veritype/parser';
import { Linter } from 'eslint';

import { optionsOf, withOptionList } from '../../../tools/rule-pages/option-list';
import { assertCompiles } from '../../rule-tester/src/compile-check';
import { scratchFile } from '../../rule-tester/src/scratch-project';
import { rules } from '../src';
import { type Example, examplesIn } from '../src/page-examples';
import { peerRules } from './peer';

const pageOf = (name: string) =>
  fs.readFileSync(path.join(__dirname, '../src/rules', name, 'README.md'), 'utf8');

function reportedLines(name: string, example: Example, engine: 'classic' | 'native') {
  const filename = scratchFile(`file.${example.language}`, example);
  assertCompiles(example, filename, engine);
  const messages = new Linter({ cwd: path.dirname(filename) }).verify(
    example.code,
    {
      files: ['**/file.*'],
      plugins: { subject: { rules } as never },
      languageOptions: { parser: parser as never, parserOptions: { engine } },
      rules: { [`subject/${name}`]: ['error', ...example.options] },
    },
    { filename, allowInlineConfig: false },
  );
  expect(messages.filter(({ ruleId }) => ruleId === null)).toEqual([]);
  return [...new Set(messages.map(({ line }) => line))];
}

describe.each(Object.entries(rules))('the page of %s', (name, rule) => {
  const page = pageOf(name);
  const examples = examplesIn(page);

  it('has the usual parts', () => {
    expect(page).toMatch(new RegExp(`^# ${name}\\n\\n\\S`));
    expect(page).toContain('\n## When not to use it\n');
    expect(new Set(examples.map(({ kind }) => kind))).toEqual(new Set(['correct', 'incorrect']));
    expect(page.includes('\n## Differences from typescript-eslint\n')).toBe(name in peerRules);
  });

  it('lists the options as `npm run rule-pages` writes them, and in no table of its own', () => {
    expect(page).toBe(withOptionList(page, rule));
    expect(optionsOf(rule).filter(({ description }) => !description)).toEqual([]);
    expect(page).not.toMatch(/^\| Option +\|/m);
  });

  it('names every option', () => {
    const schemas = [rule.meta.schema].flat() as { properties?: object }[];
    const options = schemas.flatMap(({ properties = {} }) => Object.keys(properties));
    expect(options.filter((option) => !page.includes(option))).toEqual([]);
  });

  it.each(examples.map((example, index) => [index + 1, example] as const))(
    'is right about example %i',
    (_, example) => {
      expect(example.errorLines.length > 0).toBe(example.kind === 'incorrect');
      expect(reportedLines(name, example, 'native')).toEqual(example.errorLines);
      expect(reportedLines(name, example, 'classic')).toEqual(example.errorLines);
    },
  );
});

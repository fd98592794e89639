import path from 'node:path';

import * as parser from '@veritype/parser';
import { TypeService } from '@veritype/type-utils/internal';
import { Linter } from 'eslint';

import { scratchFile } from '../../rule-tester/src/scratch-project';
import { rules } from '../src';

const CODE = `type Dotted<T extends string> = T extends \`\${infer A}\${infer B}\` ? \`\${A}.\${Dotted<B>}\` : '';
type Joined<T extends string> = T extends \`\${infer A}\${infer B}\` ? \`\${A}.\${Joined<B>}\` : '';
export const join = <T extends string>(text: Dotted<T>) => text as Joined<T>;
export const name = (id: string | number) => id as string;
`;

it('goes on after the classic compiler overflows its stack, and says what it left out', () => {
  const notes: string[] = [];
  const leftUnchecked = jest.fn();
  const previous = TypeService.current;
  const service = new TypeService({
    onNote: (note) => notes.push(note),
    observer: { leftUnchecked },
  }).makeCurrent();
  const file = scratchFile('file.ts', {});
  const config = {
    files: ['**/*.ts'],
    plugins: { ours: { rules } },
    languageOptions: { parser, parserOptions: { engine: 'classic' } },
    rules: { 'ours/no-unsafe-type-assertion': 'error' },
  } as unknown as Linter.Config;
  const reportedLines = () =>
    new Linter({ cwd: path.dirname(file) }).verify(CODE, config, file).map(({ line }) => line);
  try {
    // The second time, a new checker answers.
    expect([reportedLines(), reportedLines()]).toEqual([[4], [4]]);
  } finally {
    service.close();
    previous.makeCurrent();
  }
  expect(notes).toEqual([
    expect.stringContaining(`ours/no-unsafe-type-assertion did not check ${file}:3:60`),
  ]);
  expect(leftUnchecked).toHaveBeenCalled();
});

import fs from 'node:fs';

import { mayDeclareEnum } from './enum-text';

const suspects = (text: string | undefined) => mayDeclareEnum({ fileName: 'a.ts', text });

test.each([
  'enum A{}',
  'export declare const enum $a\r\n{ B }',
  'enum /* why */ A {}',
  'enum A // why\n{}',
  'enum Größe {}',
  'enum\u00a0A {}',
  'enum \\u0041 {}',
  Buffer.from('enum 色 {}').toString('latin1'),
  undefined,
])('suspects %j', (text) => {
  expect(suspects(text)).toBe(true);
});

test('clears other uses of the word, and the largest library', () => {
  expect(suspects("z.enum(['a']); const enumerate = { enum: 'an enum value' };")).toBe(false);
  expect(suspects(fs.readFileSync(require.resolve('typescript/lib/lib.dom.d.ts'), 'utf8'))).toBe(
    false,
  );
});

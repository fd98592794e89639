import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const hole = (output?: string) => [
  {
    messageId: 'leavesHole' as const,
    suggestions: output ? [{ messageId: 'useSplice' as const, output }] : [],
  },
];

new RuleTester().run('no-array-delete', rule, {
  valid: [
    'declare const ages: Record<string, number>; delete ages.tom;',
    'declare const anything: any; delete anything[0];',
    'declare const mixed: number[] | Record<number, number>; delete mixed[0];',
    'declare const rows: { id?: number }[]; delete rows[0].id;',
    'declare const match: RegExpMatchArray; delete match.index;',
    'declare const tag: unique symbol, ids: number[] & { [tag]?: 1 }; delete ids[tag];',
    'declare const ids: number[], key: string; delete (ids as any)[key];',
  ],
  invalid: [
    {
      code: 'class Stack extends Array<1> { drop() { delete this[0]; } }',
      errors: hole('class Stack extends Array<1> { drop() { this.splice(0, 1); } }'),
    },
    { code: 'declare const ids: readonly number[]; delete (ids as any)[0];', errors: hole() },
    {
      code: 'declare const ids: number[]; delete ids[0];',
      errors: [
        {
          ...hole('declare const ids: number[]; ids.splice(0, 1);')[0]!,
          data: { array: 'ids', type: 'number[]' },
          column: 30,
        },
      ],
    },
    {
      code: 'function f<T extends string[]>(list: T, i: number) { delete list[i++, i]; }',
      errors: hole(
        'function f<T extends string[]>(list: T, i: number) { list.splice((i++, i), 1); }',
      ),
    },
    {
      code: 'declare const ids: number[] | undefined; delete ids?.[0];',
      errors: hole('declare const ids: number[] | undefined; ids?.splice(0, 1);'),
    },
    {
      code: 'const a = [1]\nconst b = a\ndelete (a as number[])[0]',
      errors: hole('const a = [1]\nconst b = a\n;(a as number[]).splice(0, 1)'),
    },
    {
      code: 'declare const ids: number[] & { brand: 1 }; const done = delete ids[0];',
      errors: hole(),
    },
    { code: 'declare const ids: number[]; delete /* first */ ids[0];', errors: hole() },
    { code: "declare const pair: [number, number?]; delete pair['1'];", errors: hole() },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const PRELUDE = 'declare const words: string[], maybe: readonly string[] | undefined;\n';
const fixes = (code: string, output: string | null) => ({
  name: code,
  code: PRELUDE + code,
  output: output && PRELUDE + output,
  errors: [{ messageId: 'useTypeArgument' as const }],
});

new RuleTester().run('prefer-reduce-type-parameter', rule, {
  valid: [
    '[1].reduce((all) => all, { a: 1, b: 2 } as { a: number });',
    'words.reduce<string[]>((all) => all, []);',
    'words.reduce((all) => all, [] as const);',
    "words.reduce((all) => all, {} as Record<'a' | 'b', number>);",
    'words.reduce((all) => all, { a: 1, b: 2 } as { a: number });',
    'function f<T extends object>() { return words.reduce((all) => all, {} as T); }',
    'declare const store: { reduce(a: () => void, b: number[]): void }; store.reduce(() => {}, [] as number[]);',
  ].map((code) => ({ name: code, code: PRELUDE + code })),
  invalid: [
    {
      code: 'type Ids = 1[]; [1].reduce<1[]>((all) => all, [] as Ids);',
      compilerOptions: { noUnusedLocals: true },
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'useTypeArgument',
          suggestions: [
            {
              messageId: 'removeLastUse',
              output: 'type Ids = 1[]; [1].reduce<1[]>((all) => all, []);',
            },
          ],
        },
      ],
    },
    fixes('words.reduce((a) => a, [] as number[]);', 'words.reduce<number[]>((a) => a, []);'),
    fixes(
      "words['reduceRight']((a) => a, <Record<string, 1>>{});",
      "words['reduceRight']<Record<string, 1>>((a) => a, {});",
    ),
    fixes('maybe?.reduce((a) => a, [] as 1[]);', 'maybe?.reduce<1[]>((a) => a, []);'),
    fixes('words.reduce?.((a) => a, [] as 1[]);', 'words.reduce?.<1[]>((a) => a, []);'),
    fixes('words.reduce<1[]>((a) => a, [] as 1[]);', 'words.reduce<1[]>((a) => a, []);'),
    fixes('words.reduce((a) => a, [] /* none yet */ as 1[]);', null),
    fixes(
      'function f<T extends 1[]>(list: T) { list.reduce((a) => a, [] as 2[]); }',
      'function f<T extends 1[]>(list: T) { list.reduce<2[]>((a) => a, []); }',
    ),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const PRELUDE = `
declare const name: string | undefined, user: { id: string } | null, flag: boolean;
declare function find<T = object>(): T | null;
`;
const fixes = (code: string, output: string | null) => ({
  name: code,
  code: PRELUDE + code,
  output: output && PRELUDE + output,
  errors: [{ messageId: 'useNonNull' as const }],
});

new RuleTester().run('non-nullable-type-assertion-style', rule, {
  valid: [
    '(box?: { size: 1 | 2 }) => (box as { size: 1 | 2 }).size === 1 && box?.size === 2;',
    "name as 'ann'; name as unknown; name as any; name as string | null; flag as boolean;",
    'user as { id: string; age?: number };',
    'find() as Date;',
    'async function f() { return (await Promise.resolve(find())) as Date; }',
    "let side = (flag ? 'left' : undefined) as 'left';",
    'function f<T>(value: T | undefined) { return value as T; }',
    'function f<T extends string | null>(value: T | undefined) { return value as T; }',
    'function f<T extends string | null>(value: T) { return value as string; }',
  ].map((code) => ({ name: code, code: PRELUDE + code })),
  invalid: [
    {
      code: 'type Id = string; export const a = (id?: string) => id as Id;',
      compilerOptions: { noUnusedLocals: true },
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'useNonNull',
          suggestions: [
            {
              messageId: 'replaceLastUse',
              output: 'type Id = string; export const a = (id?: string) => id!;',
            },
          ],
        },
      ],
    },
    fixes('const a = name as string;', 'const a = name!;'),
    fixes('const a = <string>name;', 'const a = name!;'),
    fixes('(user as { id: string }).id;', 'user!.id;'),
    fixes('(user?.id as string).length;', '((user?.id)!).length;'),
    fixes('const a = (name ?? user?.id) as string;', 'const a = (name ?? user?.id)!;'),
    fixes('const a = find<Date>() as Date;', 'const a = find<Date>()!;'),
    fixes('const a = name /* set above */ as string;', 'const a = name! /* set above */;'),
    fixes('const a = name as // set above\nstring;', null),
    fixes(
      'function f<T extends object>(value?: T) { return value as T; }',
      'function f<T extends object>(value?: T) { return value!; }',
    ),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) =>
  `declare let text: string, count: number, on: boolean, big: bigint, size: 's' | 'm'; ${code};`;
const converts = (code: string, removed: string, checked: string) => ({
  code: given(code),
  errors: [
    {
      messageId: 'changesNothing' as const,
      suggestions: [
        { messageId: 'remove' as const, output: given(removed) },
        { messageId: 'useSatisfies' as const, output: given(checked) },
      ],
    },
  ],
});

new RuleTester().run('no-unnecessary-type-conversion', rule, {
  valid: [
    'const id: string = JSON.parse("1"); String(id); const row = id as unknown as { size: number }; Number(row.size);',
    given(
      "String(count); Number(text); !!text; count + ''; count.toString(); new String(text); !on; -count",
    ),
    given('~~count; ~~1.5; ~~4294967296'),
    given('(String: (text: string) => string) => String(text)'),
    given("let label = String(size); label = 'none'"),
    given("String(size) === 'xl'"),
    "enum E { A = 'a' } String(E.A); E.A.toString(); E.A + '';",
    'declare const id: string & { brand: 1 }; String(id);',
    'declare const names: string[], flags: Record<string, boolean>; String(names[0]); !!flags.on;',
    'declare const name: string | undefined; name?.toString();',
    {
      code: 'declare const user: { admin?: boolean }; !!user.admin;',
      compilerOptions: { strict: false },
    },
  ],
  invalid: [
    ...['String(text)', 'text.toString()', "'' + text", 'text + ``'].map((code) =>
      converts(code, 'text', 'text satisfies string'),
    ),
    ...['Number(count)', '+count'].map((code) => converts(code, 'count', 'count satisfies number')),
    ...['Boolean(on)', '!!on'].map((code) => converts(code, 'on', 'on satisfies boolean')),
    converts('BigInt(big)', 'big', 'big satisfies bigint'),
    converts('~~3', '3', '3 satisfies number'),
    converts('2 * Number(count + 1)', '2 * (count + 1)', '2 * ((count + 1) satisfies number)'),
    converts('String(text).length', 'text.length', '(text satisfies string).length'),
    converts("text += ''; on", ' on', 'text satisfies string; on'),
    converts("if (on) text += ''", 'if (on) text', 'if (on) text satisfies string'),
    converts("String(size) === 's'", "size === 's'", "size satisfies string === 's'"),
    converts(
      '<T extends string>(t: T) => String(t)',
      '<T extends string>(t: T) => t',
      '<T extends string>(t: T) => t satisfies string',
    ),
    {
      code: given('String(/* why */ text)'),
      errors: [
        {
          messageId: 'changesNothing',
          data: {
            idiom: 'String()',
            operand: 'text',
            target: 'string',
            because: 'its type is `string`, by the declaration of `text` (file.ts:1)',
          },
        },
      ],
    },
  ],
});

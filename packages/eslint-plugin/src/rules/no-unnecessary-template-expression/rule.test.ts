import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) =>
  `declare const text: string, count: number, size: 's' | 'm'; ${code};`;
const fixes =
  (messageId: 'alreadyString' | 'fixedText') =>
  ([code = '', output = '']: string[]) => ({
    code: given(code),
    output: given(output),
    errors: [{ messageId }],
  });

new RuleTester().run('no-unnecessary-template-expression', rule, {
  valid: [
    'const id: string = JSON.parse("1"); `${id}`;',
    given('`${count}`; `${text}${text}`; `<${text}>`; String.raw`${"a"}`'),
    given('`${text /* why */}`; `a${/* why */ "b"}`'),
    given('`trailing${"  "}\n`'),
    given('(undefined: 1) => `a${undefined}`'),
    given('let label = `${size}`; label = "none"'),
    given('`${size}` === "xl"'),
    given('(fit: "xl") => `${size}` === `${fit}`'),
    given('(id: unknown) => `${id as string}`'),
    given('`${text}` as const'),
    'declare const names: string[]; `${names[0]}`;',
    'enum E { A = "a" } const a: "a" = `${E.A}`; type A = `${E}`;',
    'type A<T extends string> = `${T}` | `${number}` | `${keyof T & string}`;',
  ],
  invalid: [
    ...[
      ['`${text}`', 'text'],
      ['`${"a"}`', '"a"'],
      ['`${text || text}`.length', '(text || text).length'],
      [
        'let name = `${count ? "a" : "b"}`; name = text',
        'let name = count ? "a" : "b"; name = text',
      ],
      ['typeof`${text}`', 'typeof text'],
      ['const label = `${size}`; label.length', 'const label = size; label.length'],
      ['type A = `${string}`', 'type A = string'],
      ['type A = `${"a" | "b"}`[]', 'type A = ("a" | "b")[]'],
    ].map(fixes('alreadyString')),
    ...[
      ['`${0x10}`', '`16`'],
      ['`a${1n}`', '`a1`'],
      ['`a${null}`', '`anull`'],
      ['`a${NaN}`', '`aNaN`'],
      ['`a${/\\d`/ig}`', '`a/\\\\d\\`/gi`'],
      ['`a${"\\u00e9\\"`${"}`', '`a\\u00e9"\\`\\${`'],
      ['`${"$"}{a}`', '`\\${a}`'],
      ['`$${"{a}"}`', '`\\${a}`'],
      ['`$${""}{a}`', '`\\${a}`'],
      ['`\\$${"{a}"}`', '`\\${a}`'],
      ['`${"\\0"}7`', '`\\x007`'],
      ['`\\0${7}`', '`\\x007`'],
      ['`a${`b${count}`}`', '`ab${count}`'],
      ['type A = `a${"b"}`', 'type A = `ab`'],
      ['type A = `a${undefined}`', 'type A = `aundefined`'],
    ].map(fixes('fixedText')),
    {
      code: given('const shirt = { size: `${size}` }'),
      errors: [
        {
          messageId: 'alreadyString',
          suggestions: [
            { messageId: 'removeTemplate', output: given('const shirt = { size: size }') },
          ],
        },
      ],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

import type { Entry } from './options';

/** A case in which exactly the names that follow a `¡` are reported. */
function marked(
  text: string,
  options: Entry[],
  messageId: keyof typeof rule.meta.messages = 'wrongFormat',
) {
  const errors = text.split('\n').flatMap((line, row) =>
    [...line.matchAll(/¡/g)].map(({ index }, before) => ({
      messageId,
      line: row + 1,
      column: index - before + 1,
    })),
  );
  return { code: text.replaceAll('¡', ''), options, errors };
}

/** A case in which an entry selects exactly the marked names. */
const selects = (entry: Omit<Entry, 'format'>, text: string) =>
  marked(text, [{ ...entry, format: null, custom: { regex: '', match: false } }], 'wrongPattern');
const having = (modifier: NonNullable<Entry['modifiers']>[number], text: string) =>
  selects({ selector: 'default', modifiers: [modifier] }, text);
const typed = (type: NonNullable<Entry['types']>[number], text: string) =>
  selects({ selector: 'variable', types: [type] }, text);
const variables = (
  names: string,
  entry: Partial<Entry>,
  messageId?: Parameters<typeof marked>[2],
) =>
  marked(`let ${names};`, [{ selector: 'variable', format: ['camelCase'], ...entry }], messageId);

/** A name of each kind, named after its kind. */
const EVERY_KIND = `import * as import_ from './other';
const variable_ = { objectLiteralProperty_: 1, objectLiteralMethod_() {} };
function function_<typeParameter_>(parameter_: 1) {}
class class_ {
  classProperty_ = 1;
  accessor autoAccessor_ = 1;
  constructor(readonly parameterProperty_: 1) {}
  get classicAccessor_() { return 1; }
  classMethod_() {}
}
interface interface_ { typeProperty_: 1; typeMethod_(): void }
type typeAlias_ = 1;
enum enum_ { enumMember_ }`;
const KINDS_OF = {
  ...Object.fromEntries([...EVERY_KIND.matchAll(/(\w+)_/g)].map(([, kind]) => [kind!, kind!])),
  default: '\\w+',
  variableLike: 'variable|function|parameter',
  memberLike: '\\w+(?:Property|Method|Accessor|Member)',
  typeLike: 'class|interface|typeAlias|enum|typeParameter',
  property: '(?:class|objectLiteral|type)Property',
  method: '\\w+Method',
  accessor: '\\w+Accessor',
};

const files = { 'other.ts': 'export default 1; export const some_name = 1;' };

new RuleTester({ files }).run('naming-convention', rule, {
  valid: [
    "import Other, { some_name } from './other'; const MAX = 1, _unused = 2; class Cart<Item> { ['a-b'] = 1 }",
    'declare const point: { x: number }; const { x: across } = point; function move(this: Window) {}',
    { code: 'let a_B;', options: [{ selector: 'variable', format: [] }] },
    { code: 'let a_B;', options: [{ selector: 'class', format: ['PascalCase'] }] },
  ],
  invalid: [
    marked("import ¡an_import from './other'; let ¡a_b; class ¡cart { ¡MAX = 1 }", []),
    ...Object.entries(KINDS_OF).map(([selector, kinds]) =>
      selects(
        { selector: selector as Entry['selector'] },
        EVERY_KIND.replace(new RegExp(`\\b(?:${kinds})_`, 'g'), '¡$&'),
      ),
    ),
    selects({ selector: ['class', 'enum'] }, 'class ¡A {} enum ¡B {} type C = 1;'),
    selects(
      { selector: 'method' },
      'class A { ¡a = () => 1 } const o = { ¡b: () => 1 }; type T = { ¡c: () => 1 };',
    ),
    selects(
      { selector: 'parameter' },
      'function f({ a: [¡b], ¡c = 1, ...¡d }: any, ...¡e: 1[]) {} type F = (g: 1) => 1;',
    ),

    having('const', 'const ¡a = 1; let b;'),
    having('readonly', 'class A { readonly ¡a = 1; b = 1 } type T = { readonly ¡c: 1 };'),
    having('static', 'class A { static ¡a = 1; b = 1 }'),
    having('public', 'class A { ¡a = 1; private b = 1; #c = 1 } const o = { ¡d: 1 };'),
    having('protected', 'class A { a = 1; protected ¡b() {} }'),
    having('private', 'class A { #a = 1; constructor(private ¡b: 1) {} }'),
    having('#private', 'class A { ¡#a = 1; private b = 1 }'),
    having('abstract', 'abstract class ¡A { abstract ¡a: 1; b = 1 }'),
    having('destructured', 'const { ¡a, b: c, ¡d = 1, ...e } = JSON.parse("");'),
    having('global', 'let ¡a; export function ¡f() { let b; }'),
    having(
      'exported',
      'export const ¡a = 1; const ¡b = 1, c = 1; export { b }; export type ¡T = 1;',
    ),
    having(
      'unused',
      'let ¡a, b = 1; export function f<¡T>(¡c: 1) { return b; } declare global { var d: 1 }',
    ),
    having('requiresQuotes', "const o = { ¡'a-b': 1, 'c': 1, ¡2: 1 };"),
    having('override', 'class A extends Error { override ¡name = ""; b = 1 }'),
    having(
      'async',
      'async function ¡f() {} const ¡g = async () => {}, o = { async ¡m() {}, n() {} };',
    ),
    having('default', "import ¡a, { default as ¡b } from './other'; import * as c from './other';"),
    having('namespace', "import a, * as ¡b from './other';"),

    typed('boolean', 'let ¡a = true, ¡b: boolean | undefined, c: any, d: boolean | 1, e: never;'),
    typed('string', "enum E { A = 'a' } let ¡a = '', ¡b: 'x' | `y${string}`, c: E;"),
    typed('number', 'enum E { A } let ¡a = 1, b = 1n, c = E.A;'),
    typed('function', 'let ¡a = () => 1, b: Function;'),
    typed('array', 'let ¡a = [1], ¡b: readonly [1], c = new Set();'),
    selects(
      { selector: ['memberLike'], types: ['boolean'] },
      'class A { accessor ¡a = true; accessor b = 1; ¡c() {} get ¡d() { return true; } constructor(public ¡e: boolean, public f: 1) {} }',
    ),
    selects({ selector: 'variable', filter: '^_' }, 'let ¡_a, b;'),
    selects({ selector: 'variable', filter: { regex: '^_', match: false } }, 'let _a, ¡b;'),

    variables('myID, $a, é, ¡Id, ¡my_id, ¡É', { format: ['camelCase'] }),
    variables('myId, a1B, ¡myID', { format: ['strictCamelCase'] }),
    variables('MyID, $A, ¡myId, ¡My_Id', { format: ['PascalCase'] }),
    variables('MyId, ¡MyID, ¡IPort', { format: ['StrictPascalCase'] }),
    variables('my_id, ¡my_Id, ¡my__id, ¡id_', { format: ['snake_case'] }),
    variables('MY_ID, A1, ¡MY_Id, ¡_ID', { format: ['UPPER_CASE'] }),
    marked("const o = { ¡'a-b': 1 };", []),

    variables('a, ¡_a', { leadingUnderscore: 'forbid' }, 'hasUnderscore'),
    variables('a, _a, _, ¡__a', { leadingUnderscore: 'allow' }),
    variables('¡a, _a', { leadingUnderscore: 'require' }, 'lacksAffix'),
    variables('¡a, ¡_a, __a', { leadingUnderscore: 'requireDouble' }, 'lacksAffix'),
    variables('a, ¡_a, __a', { leadingUnderscore: 'allowDouble' }),
    variables('a, _a, __a, ¡___a', { leadingUnderscore: 'allowSingleOrDouble' }),
    variables('a, ¡a_', { trailingUnderscore: 'forbid' }, 'hasUnderscore'),
    variables('a, a_, ¡a__', { trailingUnderscore: 'allow' }),
    variables('¡a, a_', { trailingUnderscore: 'require' }, 'lacksAffix'),
    variables('¡a_, a__', { trailingUnderscore: 'requireDouble' }, 'lacksAffix'),
    variables('a, ¡a_, a__', { trailingUnderscore: 'allowDouble' }),
    variables('a, a_, a__, ¡a___', { trailingUnderscore: 'allowSingleOrDouble' }),
    variables(
      'isOpen, hasKey, ¡open',
      { prefix: ['is', 'has'], format: ['PascalCase'] },
      'lacksAffix',
    ),
    variables('clicks$, ¡clicks', { suffix: ['$'] }, 'lacksAffix'),
    variables(
      '_ab, ¡a',
      { leadingUnderscore: 'allow', custom: { regex: '^..$', match: true } },
      'wrongPattern',
    ),
    {
      code: 'let _isopen;',
      options: [
        {
          selector: 'variable',
          format: ['PascalCase'],
          leadingUnderscore: 'allow',
          prefix: ['is'],
          failureMessage: 'See STYLE.md.',
        },
      ],
      errors: [
        {
          messageId: 'wrongFormat',
          data: {
            kind: 'variable',
            name: '_isopen',
            trimmed: ', taken as `open`,',
            formats: '`PascalCase`',
            note: ' See STYLE.md.',
          },
        },
      ],
    },

    // Only the most specific entry applies, wherever it is listed.
    marked('class A { a = 1; private ¡b = 1; private static C = 1; private Kept = 1; ¡M() {} }', [
      { selector: 'default', format: ['PascalCase'] },
      { selector: 'memberLike', format: ['camelCase'] },
      { selector: 'classProperty', modifiers: ['static', 'readonly'], format: ['camelCase'] },
      { selector: 'classProperty', modifiers: ['private'], format: ['UPPER_CASE'] },
      { selector: 'classProperty', filter: '^Kept$', format: null },
    ]),
  ],
});

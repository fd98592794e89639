import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (type: string, use: string) =>
  `interface Point { x: number } declare const value: ${type}; ${use};`;
const prints = (certainty: string, type = 'Point') => [
  { messageId: 'stringifiesObject' as const, data: { value: 'value', certainty, type } },
];
const joins = (certainty: string, type = 'Point') => [
  { messageId: 'joinsObjects' as const, data: { value: 'value', certainty, type } },
];

new RuleTester().run('no-base-to-string', rule, {
  valid: [
    ...[
      "if (typeof a === 'object') return; String(a);",
      "if (a === 1) return; else if (typeof a === 'object' && a !== null) throw a; `${a}`;",
      "if (a && typeof a !== 'object') String(a);",
      "return a && typeof a === 'object' ? JSON.stringify(a) : String(a);",
      "switch (typeof a) { case 'object': return; default: String(a); }",
      "switch (typeof a) { case 'object': return; } String(a);",
    ].map((body) => ({
      code: `(a: unknown) => { ${body} };`,
      options: [{ checkUnknown: true }] as const,
    })),
    ...[
      'string | number | boolean | bigint | null | undefined',
      'any',
      'unknown',
      'Date | URL | RegExp | TypeError | Readonly<Error> | Uint8Array | Boolean',
      '() => void',
      'string & Point',
      'Point & { toString(): string }',
      '{ [Symbol.toPrimitive](): string }',
      '[string, ...number[]]',
      'RegExpMatchArray',
    ].map((type) => given(type, '`${value}`; String(value)')),
    given('Point', 'String.raw`${value}`; Object.prototype.toString.call(value)'),
    given('Point', '(String: (point: Point) => void) => String(value)'),
    given('{ valueOf(): number }', "'' + value"),
    given('{ toLocaleString(): string }[]', 'value.toLocaleString()'),
    given('{ join(): string }', 'value.join()'),
    'class Path extends Array<object> { override toString() { return "/"; } } `${new Path()}`;',
    'type Tower<T> = string | Tower<T[]>[]; declare const tower: Tower<1>; `${tower}`;',
    'function show<T>(value: T) { return value ? `${value}` : ""; }',
    {
      code: 'class Box<T> { item?: T } class Crate extends Box<1> {} type Id = { id: 1 }; declare const all: [Crate, Id]; `${all}`;',
      options: [{ ignoredTypeNames: ['Box', 'Id'] }],
    },
  ],
  invalid: [
    ...[
      'if (a == null) return; String(a);',
      "if (typeof a === 'object' && Array.isArray(a)) return; String(a);",
      "if (typeof a === 'object') console.log(); String(a);",
      "switch (typeof a) { case 'object': break; } String(a);",
    ].map((body) => ({
      code: `(a: unknown) => { ${body} };`,
      options: [{ checkUnknown: true }] as const,
      errors: [{ messageId: 'stringifiesObject' as const }],
    })),
    ...[
      '`${value}`',
      "'' + value",
      "value + ''",
      "let text = ''; text += value",
      'String(value)',
      'globalThis.String(value)',
      'value.toString()',
      "value['toLocaleString']()",
    ].map((use) => ({ code: given('Point', use), errors: prints('will') })),
    { code: given('Point | undefined', 'value?.toString()'), errors: prints('may') },
    { code: given('object', '`${value}`'), errors: prints('may', 'object') },
    { code: given('Promise<1>', '`${value}`'), errors: prints('will', 'Promise<1>') },
    ...[
      ['{ valueOf(): number; }', '`${value}`'],
      ['{ valueOf(): Point; }', "'' + value"],
      ['{ toLocaleString(): string; }', 'String(value)'],
      ['{ [Symbol.toPrimitive](): string; }', 'value.toString()'],
    ].map(([type = '', use = '']) => ({ code: given(type, use), errors: prints('will', type) })),
    { code: given('Point[][]', 'value.join()'), errors: joins('will') },
    { code: given('[string, Point]', '`${value}`'), errors: joins('may') },
    { code: given('{ valueOf(): 1 }[]', "'' + value"), errors: joins('will', '{ valueOf(): 1; }') },
    {
      code: `interface Line extends Array<Point> {} ${given('Line', 'value.join()')}`,
      errors: joins('will'),
    },
    { code: `type Tree = Point | Tree[]; ${given('Tree', '`${value}`')}`, errors: prints('will') },
    { code: given('1', '<T extends Point>(value: T) => `${value}`'), errors: prints('will') },
    {
      code: given('unknown', '`${value}`'),
      options: [{ checkUnknown: true }],
      errors: prints('may', 'unknown'),
    },
  ],
});

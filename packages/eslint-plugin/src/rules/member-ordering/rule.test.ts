import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

import type { Settings } from './options';

/** A case with one member on each line, in which those that start with `¡` are reported. */
function members(
  head: string,
  list: string[],
  settings?: Settings,
  messageId: keyof typeof rule.meta.messages = 'wrongGroup',
) {
  return {
    code: `${head} {\n${list.map((each) => each.replace('¡', '')).join('\n')}\n}`,
    options: (settings ? [settings] : []) as [Settings],
    errors: list.flatMap((each, index) =>
      each.startsWith('¡') ? [{ messageId, line: index + 2 }] : [],
    ),
  };
}

const sorted = (
  order:
    'alphabetically' | 'alphabetically-case-insensitive' | 'natural' | 'natural-case-insensitive',
  names: string,
) =>
  members(
    'interface A',
    names.split(' ').map((name) => `${name}: 1;`),
    { default: { order } },
    'wrongName',
  );

/** A case that passes only if the member is in the group. */
const inGroup = (group: string, member: string) =>
  members('declare const d: any; abstract class A', ['private constructor() {}', `¡${member}`], {
    classes: [group, 'constructor'],
  });

const METHODS_FIRST = ['method', 'field'];

new RuleTester().run('member-ordering', rule, {
  valid: [
    'class A { [key: string]: unknown; static a = 1; b = 1; #c = 1; static {} constructor() {} get d() { return 1; } e() {} }',
    { code: 'class A { m() {} a = 1; }', options: [{ default: 'never' }] },
    { code: 'class A { a = 1; m() {} }', options: [{ default: METHODS_FIRST, classes: 'never' }] },
    {
      code: 'class A { m() {} get b() { return 1; } a = 1; constructor() {} }',
      options: [{ default: METHODS_FIRST }],
    },
    { code: 'class A { m() {} a = 1; n() {} }', options: [{ default: [['field', 'method']] }] },
    { code: 'class A { b = 1; a = 1; }', options: [{ default: { order: 'as-written' } }] },
    { code: 'class A { z = 1; a() {} }', options: [{ default: { order: 'alphabetically' } }] },
    {
      code: "class A { a = 1; #b = 1; 'c' = 1; }",
      options: [{ default: { memberTypes: 'never', order: 'alphabetically' } }],
    },
    {
      code: 'interface A { m(): void; a?: 1 }',
      options: [{ default: { optionalityOrder: 'required-first' } }],
    },
    'declare class A { m(): void; a: 1 }',
  ],
  invalid: [
    {
      code: 'class A { constructor() {} m() {} a = 1; }',
      errors: [
        {
          messageId: 'wrongGroup',
          data: {
            name: 'a',
            group: 'public-instance-field',
            laterGroup: 'public-constructor',
            other: 'constructor',
          },
        },
      ],
    },
    members('class A', ['run = () => 1;', '¡a = 1;', 'm() {}', '¡static b = 1;']),
    members('interface A', [
      'm(): void;',
      '¡(): void;',
      '¡new (): A;',
      '¡[key: number]: 1;',
      '¡get a(): 1;',
    ]),
    members('class A', ['a = 1;', '¡m() {}'], { classes: METHODS_FIRST }),
    members('const A = class', ['a = 1;', '¡m() {}'], { classExpressions: METHODS_FIRST }),
    members('interface A', ['a: 1;', '¡m(): void;'], { interfaces: METHODS_FIRST }),
    members('type A =', ['a: 1;', '¡m(): void;'], { typeLiterals: { memberTypes: METHODS_FIRST } }),

    inGroup('signature', '[key: number]: 1;'),
    inGroup('readonly-signature', 'readonly [key: number]: 1;'),
    inGroup('static-initialization', 'static {}'),
    inGroup('private-static-readonly-field', 'private static readonly a = 1;'),
    inGroup('#private-instance-field', 'readonly #a = 1;'),
    inGroup('protected-abstract-method', 'protected abstract m(): void;'),
    inGroup('public-decorated-accessor', '@d accessor a = 1;'),
    inGroup('static-get', 'static get a() { return 1; }'),
    inGroup('set', 'set a(value: 1) {}'),
    members('class A', ['static a = 1;', '¡b = 1;'], { default: ['public-field', 'static-field'] }),
    members('class A', ['static readonly a = 1;', '¡static b = 1;'], {
      default: ['public-static-field', 'static-readonly-field'],
    }),

    sorted('alphabetically', 'a10 a2 b ¡C'),
    sorted('alphabetically-case-insensitive', 'a10 a2 C ¡b'),
    sorted('natural', 'a2 a10 b ¡C'),
    sorted('natural-case-insensitive', 'a10 ¡a2 b B C'),
    members(
      'class A',
      ['z = 1;', '¡a() {}'],
      { default: { memberTypes: 'never', order: 'natural' } },
      'wrongName',
    ),

    members(
      'interface A',
      ['a: 1;', '¡b?: 1;', 'c: 1;'],
      { default: { optionalityOrder: 'required-first' } },
      'wrongOptionality',
    ),
    members(
      'interface A',
      ['¡a: 1;', 'b?: 1;'],
      { default: { optionalityOrder: 'optional-first' } },
      'wrongOptionality',
    ),
    members('interface A', ['m?(): void;', '¡a?: 1;', 'b: 1;'], {
      default: { optionalityOrder: 'optional-first' },
    }),
  ],
});

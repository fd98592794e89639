import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

type Options = NonNullable<typeof rule.meta.defaultOptions>[0];

const prefer = 'parameter-property';
const kept = (members: string) => ({
  code: `declare const d: any; class A { ${members} }`,
  options: [{ prefer }] as const,
});

const ALL = [
  'readonly',
  'private',
  'protected',
  'public',
  'private readonly',
  'protected readonly',
  'public readonly',
] as const;

new RuleTester().run('parameter-properties', rule, {
  valid: [
    'class A { a: 1; constructor(a: 1) { this.a = a; } }',
    kept('constructor(private a: 1) {}'),
    kept('a: number; constructor(a: 1) { this.a = a; }'),
    kept('a?: 1; constructor(a: 1) { this.a = a; }'),
    kept('a: 1 = 1; constructor(a: 1) { this.a = a; }'),
    kept('a: 1; constructor(a: 1) { d(this); this.a = a; }'),
    kept('a: 1; b: 1; constructor(a: 1, b: 1) { this.a = b; this.b = a; }'),
    kept('@d a: 1; constructor(a: 1) { this.a = a; }'),
    kept('declare a: 1; constructor(a: 1) { this.a = a; }'),
    {
      code: 'class A { private a: 1; constructor(a: 1) { this.a = a; } }',
      options: [{ prefer, allow: ['private'] }],
    },
  ],
  invalid: [
    {
      code: 'class A { constructor(private a = 1) {} }',
      errors: [{ messageId: 'useClassProperty', data: { name: 'a' }, column: 23 }],
    },
    ...ALL.map((allowed) => ({
      code: `class A { constructor(\n${ALL.map((each, index) => `${each} p${index}: 1`).join(',\n')}) {} }`,
      options: [{ allow: [allowed], prefer: 'class-property' }] satisfies [Options],
      errors: ALL.flatMap((each, index) =>
        each === allowed ? [] : [{ messageId: 'useClassProperty' as const, line: index + 2 }],
      ),
    })),
    {
      code: 'class A { a: 1; b?: 2; constructor(a: 1, b?: 2) { this.b = b; this.a = a; } }',
      options: [{ prefer }],
      errors: ['a', 'b'].map((name) => ({ messageId: 'useParameterProperty', data: { name } })),
    },
  ],
});

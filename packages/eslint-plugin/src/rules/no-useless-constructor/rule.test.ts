import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const reports = (code: string, output?: string) => ({
  code,
  errors: [
    {
      messageId: 'useless' as const,
      suggestions: output ? [{ messageId: 'remove' as const, output }] : [],
    },
  ],
});

new RuleTester().run('no-useless-constructor', rule, {
  valid: [
    'class A { private constructor() {} }',
    'class A { protected constructor() {} } class B extends A { public constructor() { super(); } }',
    'class A { constructor(readonly size: number) {} }',
    'class A { constructor(a: 1); constructor(a: 1, b: 2); constructor() {} }',
    "class A extends Error { constructor() { super('failed'); } }",
    'declare class A { constructor(); }',
    { code: 'class A { constructor(@inject size: number) {} }', allowTypeErrors: true },
  ],
  invalid: [
    reports('class A { public constructor() {} }', 'class A {  }'),
    reports(
      'class A extends Error { constructor(text?: string) { super(text); } }',
      'class A extends Error {  }',
    ),
    reports("class A { a = 1\nconstructor() {}\n['b']() {} }", "class A { a = 1\n;\n['b']() {} }"),
    reports('class A { constructor() { /* soon */ } }'),
  ],
});

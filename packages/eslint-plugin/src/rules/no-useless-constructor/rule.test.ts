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

const files = {
  'base.ts': `export class Hidden { protected constructor() {} }
    export class Box<T> { constructor(readonly value: T) {} }
    export declare const mark: any;`,
};
const untyped = { languageOptions: { parserOptions: { engine: false } } };

new RuleTester().run('no-useless-constructor', rule, {
  valid: [
    'class A extends Error { constructor(text: string | undefined) { super(text); } }',
    'class A { constructor(size: number) {} }',
    'class A extends Error { constructor(text: string) { super(text); } }',
    'class A extends Error { constructor() { super(); } }',
    ...[
      'class B extends Hidden { constructor() { super(); } }',
      'class B extends Box<string | 1> { constructor(value: string) { super(value); } }',
      '@mark class B extends Box<Date> { constructor(value: Date) { super(value); } }',
    ].map((code) => ({ code: `import { Box, Hidden, mark } from './base'; ${code}`, files })),
    ...[
      'class A { protected constructor() {} } class B extends A { constructor() { super(); } }',
      'class A { constructor(readonly a: 1 | 2) {} } class B extends A { constructor(a: 1) { super(a); } }',
      'class B extends Error { constructor(text?: string) { super(text); } }',
    ].map((code) => ({ code, ...untyped })),
    'class A { private constructor() {} }',
    'class A { protected constructor() {} } class B extends A { public constructor() { super(); } }',
    'class A { constructor(readonly size: number) {} }',
    'class A { constructor(a: 1); constructor(a: 1, b: 2); constructor() {} }',
    "class A extends Error { constructor() { super('failed'); } }",
    'declare class A { constructor(); }',
    { code: 'class A { constructor(@inject size: number) {} }', allowTypeErrors: true },
  ],
  invalid: [
    ...[
      'class B extends Box<string> { «constructor(text: string) { super(text); }» }',
      'class B extends Box<1> { «constructor(...all: ConstructorParameters<typeof Box<1>>) { super(...all); }» }',
    ]
      .map((marked) => `import { Box } from './base'; ${marked}`)
      .map((code) => ({ ...reports(code.replace(/[«»]/g, ''), code.replace(/«.*»/, '')), files })),
    {
      ...reports(
        'class A { constructor(readonly a: 1) {} } class B extends A { constructor(b: 1) { super(b); } }',
        'class A { constructor(readonly a: 1) {} } class B extends A {  }',
      ),
      ...untyped,
    },
    reports('class A { public constructor() {} }', 'class A {  }'),
    reports(
      'class A extends Error { constructor(text?: string) { super(text); } }',
      'class A extends Error {  }',
    ),
    reports("class A { a = 1\nconstructor() {}\n['b']() {} }", "class A { a = 1\n;\n['b']() {} }"),
    reports('class A { constructor() { /* soon */ } }'),
  ],
});

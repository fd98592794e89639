import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

/** A case in which each modifier is suggested at the `¡`. */
function unstated(text: string, modifiers = ['public', 'private', 'protected']) {
  const suggestions = modifiers.map((each) => ({
    messageId: 'addModifier' as const,
    output: text.replace('¡', `${each} `),
  }));
  return {
    code: text.replace('¡', ''),
    errors: [{ messageId: 'unstated' as const, column: text.indexOf('¡') + 1, suggestions }],
  };
}

const noPublic = (code: string, output: string) => ({
  code,
  output,
  options: [{ accessibility: 'no-public' }] as const,
  errors: [{ messageId: 'needlessPublic' as const }],
});

new RuleTester().run('explicit-member-accessibility', rule, {
  valid: [
    'class A { public a = 1; #b = 1; static {} [key: number]: 1; private constructor(protected c: 1, d: 1) {} }',
    {
      code: 'class A { a = 1; constructor(public b: 1) {} }',
      options: [{ accessibility: 'no-public' }],
    },
    { code: 'class A { a = 1; public b = 1; }', options: [{ accessibility: 'off' }] },
    {
      code: "class A { render() {} 'a-b'() {} }",
      options: [{ ignoredMethodNames: ['render', 'a-b'] }],
    },
    { code: 'class A { get a() { return 1; } }', options: [{ overrides: { accessors: 'off' } }] },
    {
      code: 'class A { constructor() {} }',
      options: [{ overrides: { constructors: 'no-public' } }],
    },
    { code: 'class A { m() {} }', options: [{ overrides: { methods: 'off' } }] },
    { code: 'class A { a = 1; accessor b = 1; }', options: [{ overrides: { properties: 'off' } }] },
    {
      code: 'class A { public constructor(readonly a: 1) {} }',
      options: [{ overrides: { parameterProperties: 'off' } }],
    },
  ],
  invalid: [
    unstated('class A { ¡a = 1; }'),
    unstated('declare const d: any; class A { @d ¡static async m() {} }'),
    unstated('class A { public constructor(¡readonly a = 1) {} }'),
    unstated('abstract class A { ¡abstract m(): void; }', ['public', 'protected']),
    {
      ...unstated('class A { a = 1; ¡m() {} }'),
      options: [{ accessibility: 'off', overrides: { methods: 'explicit' } }],
    },
    noPublic('class A { public /* kept */ m() {} }', 'class A { /* kept */ m() {} }'),
    noPublic(
      'class A { constructor(public readonly a: 1) {} }',
      'class A { constructor(readonly a: 1) {} }',
    ),
    noPublic("class A { a = 1\n public ['b'] = 2 }", "class A { a = 1\n ;['b'] = 2 }"),
    noPublic('class A { m() {}\n public *n() {} }', 'class A { m() {}\n *n() {} }'),
  ],
});

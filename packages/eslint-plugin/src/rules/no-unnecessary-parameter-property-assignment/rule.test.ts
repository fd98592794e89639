import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const withBody = (body: string, members = '') =>
  `class A { ${members} constructor(public a?: number) { ${body} } }`;
const reported = (code: string) => ({
  code,
  errors: [{ messageId: 'alreadyAssigned' as const, data: { name: 'a' } }],
});

new RuleTester().run('no-unnecessary-parameter-property-assignment', rule, {
  valid: [
    'class A { a: 1; constructor(a: 1) { this.a = a; } }',
    withBody('this.a = a ?? 1;'),
    withBody('a ??= 1; this.a = a;'),
    withBody('{ const a = 1; this.a = a; }'),
    withBody('this.a = 1; console.log(this); this.a = a;'),
    withBody('[this.a] = [1]; this.a = a;'),
    withBody('while (a) { this.a = a; this.a++; }'),
    withBody('setTimeout(() => { this.a = a; });'),
    withBody('this.clear(); this.a = a;', 'clear() { this.a = 0; }'),
    withBody('this.a = a!; this.a.toFixed();'),
    {
      code: withBody('this.a = a;', 'b = (this.a = 1);'),
      compilerOptions: { useDefineForClassFields: false },
    },
  ],
  invalid: [
    reported(withBody('this.a = a;')),
    reported(withBody("if (a) this['a'] ??= a;")),
    reported(withBody('this.a = a!;')),
    reported(withBody('this.a = a; a = 1; this.a = 2;')),
    reported(withBody('this.a = a; this.clear();', 'clear() { this.a = 0; }')),
    reported('class A extends Error { constructor(private a = 1) { super(); this.a = a; } }'),
  ],
});

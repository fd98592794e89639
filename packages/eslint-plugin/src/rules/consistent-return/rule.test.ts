import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester()).run('consistent-return', rule, {
  valid: [
    'function f(x: 1) { if (x) return; } function g(x: 1) { if (x) return 1; return 2; }',
    'function f(x: 1): void { if (x) return; return f(x); }',
    'class A { async m(x: 1): Promise<void> { if (x) return this.m(x); return; } }',
    'function* f(x: 1): Generator<1, void> { if (x) return; return console.log(); }',
    'function f(): void; function f(x: 1): 1; function f(x?: 1) { if (!x) return; return x; }',
    "function f(x: 'a' | 'b') { switch (x) { case 'a': return 1; case 'b': return 2; } }",
    'declare function fail(): never; const f = async (x: 1) => { if (x) return 1; fail(); };',
    {
      code: 'function f(x: 1, none: undefined) { if (x) return none; return; }',
      options: [{ treatUndefinedAsUnspecified: true }],
    },
  ],
  invalid: [
    ...[
      'function «f»(x: 1) { if (x) return 1; }',
      'class A { «m»(x: 1): any { if (x) return 1; } async «n»(x: 1) { if (x) return 1; } }',
    ].map((code) => marked('missingReturn', code)),
    {
      ...marked('missingReturn', 'function «f»(x: 1) { if (x) return 1; }'),
      compilerOptions: { strict: false },
    },
    ...['function f(x: 1) { if (x) return undefined; «return;» }'].map((code) =>
      marked('missingReturnValue', code),
    ),
    ...['function f(x: 1): 1 | undefined { if (x) return; «return 1;» }'].map((code) =>
      marked('unexpectedReturnValue', code),
    ),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-invalid-this', rule, {
  valid: [
    'function f(this: A) { () => this; } function F() { this; } /** @this A */ function g() { this; }',
    'class A { a = this; accessor b = () => this; accessor c = function () { this; }; static { this; } m() { this; } }',
    '({ a: function () { this; } as F }); (o.m as any) = function () { this; };',
    '(function () { this; } as F).call(o); xs.map(function () { this; }, o);',
    'JSON.parse(text, function () { this; }); Array.fromAsync(xs, function () { this; }, o);',
    {
      code: 'this; function f() { this; }',
      languageOptions: { parserOptions: { sourceType: 'script' } },
      compilerOptions: { moduleDetection: 'legacy' },
    },
  ],
  invalid: [
    ...[
      '«this»; function f() { «this»; }',
      'function f(this: A) { function g() { «this»; } }',
      'class A { accessor a = f(function () { «this»; }); [«this».b] = 1 }',
      '(function () { «this»; }).call(null as any);',
    ].map((code) => marked('unbound', code)),
    { ...marked('unbound', 'function F() { «this»; }'), options: [{ capIsConstructor: false }] },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-redeclare', rule, {
  valid: [
    'function f(): void; function f(a?: 1) {} namespace f {}',
    'class A {} interface A {} namespace A {} enum E {} namespace E {} interface I {} interface I {}',
    'var Object; { let a; } { let a; }',
    {
      code: 'var Object;',
      options: [{ builtinGlobals: false }],
      languageOptions: { parserOptions: { sourceType: 'script' } },
      compilerOptions: { moduleDetection: 'legacy' },
    },
  ],
  invalid: [
    ...[
      'var a; var «a»; function f(b) { var «b»; }',
      'type A = 1; const «A» = 1;',
      'interface A {} class A {} class «A» {}',
      'function f(): void; function f() {} function «f»() {}',
      'class A { static { var a, «a»; } }',
    ].map((code) => marked('again', code)),
    {
      ...marked('again', 'interface A {} interface «A» {}'),
      options: [{ ignoreDeclarationMerge: false }],
    },
    {
      ...marked('global', 'var «Object»;'),
      languageOptions: { parserOptions: { sourceType: 'script' } },
      compilerOptions: { moduleDetection: 'legacy' },
    },
  ],
});

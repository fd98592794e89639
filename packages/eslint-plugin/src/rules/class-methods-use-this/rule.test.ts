import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('class-methods-use-this', rule, {
  valid: [
    'class A { constructor() {} static a() {} b() { () => this; } c() { super.c(); } d = () => this; accessor e = () => this }',
    'abstract class A { abstract a(): void; b(): void; b() { this; } }',
    {
      code: 'class A { a = () => {}; accessor b = () => {} }',
      options: [{ enforceForClassFields: false }],
    },
    { code: 'class A { a() {} #b() {} }', options: [{ exceptMethods: ['a', '#b'] }] },
    { code: 'class A extends B { override a() {} }', options: [{ ignoreOverrideMethods: true }] },
    {
      code: 'class A implements I { a() {} private b() {} }',
      options: [{ ignoreClassesThatImplementAnInterface: true }],
    },
  ],
  invalid: [
    ...[
      'class A { «a»() {} «get b»() {} «c» = () => {}; @D «d»() {} }',
      'class A { accessor a = () «=>» {} }',
      'class A { «m»() { function f() { this; } class B { a = this; accessor b = this } } }',
      'class A extends B implements I { «override a»() {} }',
    ].map((code) => marked('ignoresThis', code)),
    {
      ...marked(
        'ignoresThis',
        'class A implements I { a() {} «private b»() {} «#c»() {} } class B { «a»() {} }',
      ),
      options: [{ ignoreClassesThatImplementAnInterface: 'public-fields' }],
    },
  ],
});

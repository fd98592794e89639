import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-use-before-define', rule, {
  valid: [
    'const a = 1; a; const f = () => f;',
    'let x: T, y: N.U, z: typeof a.b; class A implements I {} type T = 1; interface I {} namespace N {} const a = 1;',
    'class A<T extends A<T>> { static self = A; next?: A }',
    '@D(() => A) class A { @D(A) x; }',
    'const a = 1 as typeof a; const b = (() => b)();',
    'export default T; interface T {}',
    { code: 'f(); function f() {}', options: ['nofunc'] },
    { code: 'f(); function f() {}', options: [{ functions: false }] },
    { code: 'export { a }; const a = 1;', options: [{ allowNamedExports: true }] },
    { code: 'let x: T; type T = 1;', options: [{ ignoreTypeReferences: false, typedefs: false }] },
    { code: 'type F = (a: typeof b, b: 1) => void;', options: [{ ignoreTypeReferences: false }] },
  ],
  invalid: [
    ...[
      '«a»; const a = 1;',
      '«f»(); function f() {}',
      'function f() { «E».a; new «A»(); } enum E { a } class A {}',
      '«N».a; namespace N { export const a = 1 }',
      'export { «a» }; const a = 1;',
      'export default «a»; const a = 1;',
    ].map((code) => marked('beforeLine', code)),
    ...['const a = «a», { b = «b» } = x;', 'class A extends «A» {}'].map((code) =>
      marked('inOwnDefinition', code),
    ),
    {
      ...marked('beforeLine', 'let x: «T», y: typeof «a»; type T = 1; const a = 1;'),
      options: [{ ignoreTypeReferences: false }],
    },
    { ...marked('beforeLine', '«a»; () => a; const a = 1;'), options: [{ variables: false }] },
    {
      ...marked('beforeLine', 'new «A»(); () => new A(); class A {}'),
      options: [{ classes: false }],
    },
    { ...marked('beforeLine', '«E».a; () => E.a; enum E { a }'), options: [{ enums: false }] },
  ],
});

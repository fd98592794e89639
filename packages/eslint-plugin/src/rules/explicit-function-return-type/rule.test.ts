import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const at = (...columns: number[]) =>
  columns.map((column) => ({ messageId: 'inferred' as const, column }));

new RuleTester().run('explicit-function-return-type', rule, {
  valid: [
    'function f(): void {} class A { constructor() {} set a(value: 1) {} } declare function g(): void;',
    'const f: () => 1 = () => 1, g = (() => 1) as () => 1, o: { p: { m(): void } } = { p: { m() {} } };',
    '[1].map(() => 1); new Promise(() => {}); new Proxy({}, { get() { return 1; } });',
    'class A { f: () => 1 = () => 1; accessor g: () => 1 = () => 1; m(h: () => 1 = () => 1): void {} }',
    'function f(): () => () => 1 { return () => () => 1; } function g(): { p: () => 1 } { return { p: () => 1 }; }',
    'const f = () => (): 1 => 1; function g(a: 1) { if (a) return (): void => {}; return function (): void {}; }',
    'const f = () => [1] as const, g = () => ({}) as const satisfies object;',
    { code: 'const a = <a onClick={() => 1} />;', filename: 'file.tsx', allowTypeErrors: true },
    {
      code: 'const f = () => void 0;',
      options: [{ allowConciseArrowFunctionExpressionsStartingWithVoid: true }],
    },
    { code: 'const list = [() => 1], o = { m() {} };', options: [{ allowExpressions: true }] },
    { code: '(() => 1)();', options: [{ allowIIFEs: true }] },
    {
      code: "function ok() {} class A { 'ok'() {} } { const ok = () => 1; }",
      options: [{ allowedNames: ['ok'] }],
    },
  ],
  invalid: [
    { code: 'function f() {} const g = () => 1;', errors: at(1, 30) },
    { code: 'class A { m() {} get a() { return 1; } f = () => 1; }', errors: at(11, 18, 40) },
    { code: '(() => 1)(); const f = () => void 0;', errors: at(5, 27) },
    { code: 'const f = () => () => 1;', errors: at(20) },
    { code: 'function f(a: 1) { if (a) return; return (): 1 => 1; }', errors: at(1) },
    { code: 'function f(): void { const g = () => () => 1; }', errors: at(41) },
    { code: 'const f = (() => 1) satisfies () => 1;', errors: at(15) },
    {
      code: 'const f: () => 1 = () => 1;',
      options: [{ allowTypedFunctionExpressions: false }],
      errors: at(23),
    },
    {
      code: 'const f = () => (): 1 => 1;',
      options: [{ allowHigherOrderFunctions: false }],
      errors: at(14),
    },
    {
      code: 'const f = () => 1 as const;',
      options: [{ allowDirectConstAssertionInArrowFunctions: false }],
      errors: at(14),
    },
    {
      code: 'const f = () => 1; export default () => 1;',
      options: [{ allowExpressions: true }],
      errors: at(14, 38),
    },
    {
      code: 'function f() {} function g<T>() {}',
      options: [{ allowFunctionsWithoutTypeParameters: true }],
      errors: at(17),
    },
  ],
});

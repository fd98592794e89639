import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const sameAsBase = (output?: string) => [
  {
    messageId: 'sameAsBase' as const,
    suggestions: output ? [{ messageId: 'useAlias' as const, output }] : [],
  },
];

new RuleTester().run('no-empty-interface', rule, {
  valid: [
    'interface A { a: 1 } interface B extends A, Error {}',
    { code: 'interface A extends Error {}', options: [{ allowSingleExtends: true }] },
  ],
  invalid: [
    {
      code: 'interface A {}',
      options: [{ allowSingleExtends: true }],
      errors: [{ messageId: 'empty', column: 11 }],
    },
    {
      code: 'export declare interface A<T> extends Set<T> {}',
      errors: sameAsBase('export declare type A<T> = Set<T>;'),
    },
    { code: 'interface A extends Error {} class A {}', errors: sameAsBase() },
    { code: 'interface A extends Record<string, A> {}', errors: sameAsBase() },
    { code: 'export default interface A extends Error {}', errors: sameAsBase() },
    { code: 'interface A extends Error { /* later */ }', errors: sameAsBase() },
  ],
});

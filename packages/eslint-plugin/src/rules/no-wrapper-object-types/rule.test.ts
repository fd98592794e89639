import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const suggests = (messageId: 'anyValue' | 'wrapper', code: string, output: string) => ({
  code,
  errors: [{ messageId, suggestions: [{ messageId: 'replace' as const, output }] }],
});

new RuleTester({ allowSuggestionTypeErrors: true }).run('no-wrapper-object-types', rule, {
  valid: [
    'let a: string = String(1);',
    'let a: typeof Number;',
    'class A extends Number {}',
    'type Symbol = 1; let a: Symbol;',
    'type A<String> = String;',
  ],
  invalid: [
    ...['BigInt', 'Boolean', 'Number', 'String', 'Symbol'].map((name) => ({
      code: `let a: ${name}[];`,
      output: `let a: ${name.toLowerCase()}[];`,
      errors: [{ messageId: 'wrapper' as const }],
    })),
    { code: 'interface A extends Number {}', errors: [{ messageId: 'wrapper' }] },
    suggests('anyValue', 'let a: Object = 1;', 'let a: object = 1;'),
    suggests('wrapper', 'let a: String = new String();', 'let a: string = new String();'),
    suggests(
      'wrapper',
      'type A<T> = T extends Number ? 1 : 2;',
      'type A<T> = T extends number ? 1 : 2;',
    ),
  ],
});

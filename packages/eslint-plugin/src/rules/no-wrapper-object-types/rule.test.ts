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
    ...['BigInt', 'Boolean', 'Number', 'String', 'Symbol'].map((name) =>
      suggests('wrapper', `let a: ${name}[];`, `let a: ${name.toLowerCase()}[];`),
    ),
    {
      code: "let a: String = 'a'; a = `${a}b`; a.trim();",
      output: "let a: string = 'a'; a = `${a}b`; a.trim();",
      errors: [{ messageId: 'wrapper' }],
    },
    suggests('wrapper', "export const a: String = 'a';", "export const a: string = 'a';"),
    suggests('wrapper', 'const a: Number = 1; let b = a;', 'const a: number = 1; let b = a;'),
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

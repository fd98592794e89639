import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) => `enum Word { Yes = 'yes' }
enum Digit { One = 1 }
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('no-mixed-enums', rule, {
  valid: [
    'enum Empty {}',
    "enum Size { Small, Large = 5, Huge = 'huge'.length, Same = Digit.One }",
    "const prefix = 'a'; enum Key { A = `${prefix}b`, B = prefix + 'c', C = Word.Yes, D = A }",
    "enum Word { No = 'no' }",
    "namespace Part { enum Own { A } } namespace Part { enum Own { B = 'b' } }",
  ].map(given),
  invalid: [
    ...reports(
      'mixed',
      "enum Reply { No, Yes = 'yes', Maybe = 'maybe' }",
      'enum Reply { Yes = Word.Yes, One = Digit.One }',
      "declare enum Reply { Yes = 'yes', No }",
      'enum Word { Count = 2 }',
      "namespace Part { export enum Own { A } } namespace Part { export enum Own { B = 'b' } }",
    ),
  ],
});

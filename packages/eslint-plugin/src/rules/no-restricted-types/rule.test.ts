import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const restricted = (...outputs: string[]) => ({
  messageId: 'restricted' as const,
  suggestions: outputs.map((output) => ({ messageId: 'replace' as const, output })),
});
const fixing = (name: string, fixWith: string) => [{ types: { [name]: { fixWith } } }] as const;

new RuleTester().run('no-restricted-types', rule, {
  valid: [
    'let a: Date;',
    {
      code: 'let a: typeof Date, b: { c: 1 }, d: [1]; class E extends Date {}',
      options: [{ types: { Date: true, '{}': true, '[]': true } }],
    },
  ],
  invalid: [
    {
      code: 'let a: Date[], b: Intl . Collator, c: { }, d: [], e: any, f: Set< 1 >, g: Set<2>;',
      options: [
        {
          types: {
            Date: true,
            'Intl.Collator': true,
            '{}': true,
            '[ ]': true,
            any: true,
            'Set<1>': true,
          },
        },
      ],
      errors: [8, 19, 39, 47, 54, 62].map((column) => ({ messageId: 'restricted', column })),
    },
    {
      code: 'interface A extends Error {} declare class B implements Object {}',
      options: [{ types: { Error: 'Use a result.', Object: { message: 'Say more.' } } }],
      errors: [
        { messageId: 'restricted', data: { name: 'Error', advice: 'Use a result.' } },
        { messageId: 'restricted', data: { name: 'Object', advice: 'Say more.' } },
      ],
    },
    {
      code: 'let a: Set<1>;',
      options: fixing('Set', 'ReadonlySet'),
      output: 'let a: ReadonlySet<1>;',
      errors: [restricted()],
    },
    {
      code: 'let a: String[];',
      options: fixing('String', 'string | null'),
      output: 'let a: (string | null)[];',
      errors: [restricted()],
    },
    {
      code: 'let a: {};',
      options: [{ types: { '{}': { suggest: ['object', 'unknown'] } } }],
      errors: [restricted('let a: object;', 'let a: unknown;')],
    },
    {
      code: 'let a: Date;',
      options: fixing('Date', 'Readonly<Date>'),
      errors: [restricted('let a: Readonly<Date>;')],
    },
    {
      code: 'let a: Date;',
      options: fixing('Date', 'Moment'),
      allowSuggestionTypeErrors: true,
      errors: [restricted('let a: Moment;')],
    },
    {
      code: 'type Id = 1; let a: Id;',
      options: fixing('Id', 'number'),
      errors: [restricted('type Id = 1; let a: number;')],
    },
    {
      code: 'interface A extends Object {}',
      options: fixing('Object', 'object'),
      errors: [restricted()],
    },
    { code: 'let a: Set<1>;', options: fixing('Set', 'unknown[]'), errors: [restricted()] },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const sum = (left: string, right: string, operator = '+') =>
  `declare let left: ${left}; declare const right: ${right}; left ${operator} right;`;
const invalid = (type: string) => [
  { messageId: 'invalidOperand' as const, data: { operand: 'right', type } },
];
const strict = rule.meta.docs?.strictOptions as [object];

new RuleTester().run('restrict-plus-operands', rule, {
  valid: [
    ...['any', 'boolean', 'null | undefined', 'number', 'bigint', 'RegExp'].map((type) =>
      sum('string', type),
    ),
    { code: sum('number & { unit: "px" }', '1 | 2'), options: strict },
    { code: sum('`a${string}`', 'Uppercase<string>'), options: strict },
    { code: '<T extends bigint>(a: T) => a + 1n;', options: strict },
    { code: sum('string', 'object', '+='), options: [{ skipCompoundAssignments: true }] },
  ],
  invalid: [
    ...['unknown', 'never', 'object', 'Date', 'string[]'].map((type) => ({
      code: sum('string', type),
      errors: invalid(type),
    })),
    { code: sum('string', 'Date', '+='), errors: invalid('Date') },
    { code: "<T,>(right: T) => '' + right;", errors: invalid('T') },
    { code: sum('string', 'any'), options: [{ allowAny: false }], errors: invalid('any') },
    {
      code: sum('string', 'boolean'),
      options: [{ allowBoolean: false }],
      errors: invalid('boolean'),
    },
    { code: sum('string', 'null'), options: [{ allowNullish: false }], errors: invalid('null') },
    { code: sum('string', 'RegExp'), options: [{ allowRegExp: false }], errors: invalid('RegExp') },
    { code: sum('number', 'RegExp'), allowTypeErrors: true, errors: invalid('RegExp') },
    { code: sum('string', 'symbol'), allowTypeErrors: true, errors: invalid('symbol') },
    {
      code: sum('"a"', '1'),
      options: [{ allowNumberAndString: false }],
      errors: [{ messageId: 'stringAndNumber', data: { left: 'string', right: 'number' } }],
    },
    {
      code: sum('number', 'string & { id: 1 }'),
      options: strict,
      errors: [{ messageId: 'stringAndNumber' }],
    },
    {
      code: sum('number', 'bigint'),
      allowTypeErrors: true,
      errors: [{ messageId: 'numberAndBigint' }],
    },
    {
      code: "import { tax } from './absent'; 1 + tax;",
      options: strict,
      allowTypeErrors: true,
      errors: [{ messageId: 'unresolved' }],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (type: string, use = '({ ...value })') =>
  `export class Cart { total() {} } declare const value: ${type}; ${use};`;

new RuleTester().run('no-misused-spread', rule, {
  valid: [
    ...['{ a: 1 } | undefined', 'any', 'Object', '{ (): void; a: 1 }'].map((type) => given(type)),
    given('Set<1> | string[]', '[...value]'),
    given('string', '({ ...(value && { value }) })'),
    { code: given('"a" | string[]', '[...value]'), options: [{ allow: ['string'] }] },
    { code: given('Cart | undefined'), options: [{ allow: [{ from: 'file', name: 'Cart' }] }] },
  ],
  invalid: [
    ...['[...value]', 'Array.of(...value)', 'new Array(...value)'].map((use) => ({
      code: given('string', use),
      errors: [{ messageId: 'string' as const, data: { value: 'value', type: 'string' } }],
    })),
    ...(
      [
        ['() => void', 'function'],
        ['Function', 'function'],
        ['WeakMap<Cart, 1>', 'map'],
        ['Map<1, 1> | undefined', 'map'],
        ['[1] | { a: 1 }', 'array'],
        ['Set<1>', 'iterable'],
        ['Cart', 'instance'],
        ['Date', 'instance'],
        ['typeof Cart', 'class'],
      ] as const
    ).map(([type, messageId]) => ({ code: given(type), errors: [{ messageId }] })),
    { code: '<T extends 1[]>(list: T) => ({ ...list });', errors: [{ messageId: 'array' }] },
    {
      code: 'const list = [1]; <a {...list} />;',
      filename: 'file.tsx',
      allowTypeErrors: true,
      errors: [{ messageId: 'array' }],
    },
    {
      code: given('Map<string, 1>'),
      errors: [
        {
          messageId: 'map',
          suggestions: [
            {
              messageId: 'useFromEntries',
              output: given('Map<string, 1>', '({ ...Object.fromEntries(value) })'),
            },
          ],
        },
      ],
    },
    {
      code: given('Map<string, 1>', '(Object: 1) => ({ ...value })'),
      errors: [{ messageId: 'map' }],
    },
    ...[
      ['({ ...value })', '({ ...await value })'],
      [
        'async (on: 1 | 0) => [{ ...(on ? value : {}) }]',
        'async (on: 1 | 0) => [{ ...(await (on ? value : {})) }]',
      ],
    ].map(([use, fixed]) => ({
      code: given('Promise<object>', use),
      errors: [
        {
          messageId: 'promise' as const,
          suggestions: [
            { messageId: 'addAwait' as const, output: given('Promise<object>', fixed) },
          ],
        },
      ],
    })),
    ...[
      '() => ({ ...value })',
      'async (copy = { ...value }) => copy',
      'class A { copy = { ...value } }',
    ].map((use) => ({
      code: given('PromiseLike<object>', use),
      errors: [{ messageId: 'promise' as const }],
    })),
  ],
});

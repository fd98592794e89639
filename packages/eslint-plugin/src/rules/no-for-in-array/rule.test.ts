import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const loop = (type: string) => `declare const list: ${type}; for (const key in list) {}`;
const visitsKeys = (type: string) => [
  { messageId: 'visitsKeys' as const, data: { list: 'list', type } },
];

new RuleTester().run('no-for-in-array', rule, {
  valid: [
    ...['any', 'Record<number, string>', 'Record<string, number>', '{ length: number }'].map(loop),
    'for (const item of [1]) {}',
    'function keys<T>(object: T) { for (const key in object) {} }',
  ],
  invalid: [
    ...['string[]', 'readonly [1, 2]', 'string[] | undefined', 'IArguments', 'ArrayLike<1>'].map(
      (type) => ({ code: loop(type), errors: visitsKeys(type) }),
    ),
    {
      code: loop('Uint8Array<ArrayBuffer>'),
      errors: visitsKeys('Uint8Array<ArrayBuffer>'),
      minTypeScript: '5.7',
    },
    {
      code: 'function keys<T extends 1[]>(list: T) { for (const key in list) {} }',
      errors: visitsKeys('T'),
    },
    {
      code: 'const list = [1]; for (const key in list as object) {}',
      errors: visitsKeys('number[]'),
    },
    {
      code: 'for (const key in [1]) {\n}',
      errors: [{ messageId: 'visitsKeys', column: 1, endLine: 1, endColumn: 23 }],
    },
  ],
});

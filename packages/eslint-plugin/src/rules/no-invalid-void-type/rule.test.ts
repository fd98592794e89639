import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const onlyPromise = [{ allowInGenericTypeArguments: ['Promise'] as [string] }] as const;
const noGenerics = [{ allowInGenericTypeArguments: false }] as const;

new RuleTester().run('no-invalid-void-type', rule, {
  valid: [
    { code: 'function a(this: Date | void) {}', options: [{ allowAsThisParameter: true }] },
    'function run(): void {} interface Task { (): void; run(): void }',
    'let done: Promise<void>; Promise.withResolvers<void>();',
    'type Result<T = void> = T;',
    'type Run = () => void | Promise<void> | never;',
    'export function get(): void; export function get(a: 1): 1; export function get(a?: 1): void | 1 {}',
    'class A { get(): void; get(a: 1): 1; get(a?: 1): void | 1 {} }',
    { code: 'function run(this: void) {}', options: [{ allowAsThisParameter: true }] },
    { code: 'let done: Promise<void> = new Promise<void>(() => {});', options: onlyPromise },
  ],
  invalid: [
    { code: 'function a(this: Date | void) {}', errors: [{ messageId: 'inUnion' }] },
    ...[
      'let a: void;',
      'type A = void[];',
      'function run(this: void) {}',
      'type A<T extends void> = T;',
      'interface A { a: void }',
    ].map((code) => ({
      code,
      errors: [{ messageId: 'misplaced' as const }],
    })),
    { code: 'function get(): void | 1 {}', errors: [{ messageId: 'inUnion' }] },
    { code: 'type A = void | Promise<1>;', errors: [{ messageId: 'inUnion' }] },
    { code: 'let done: Promise<void>;', options: noGenerics, errors: [{ messageId: 'misplaced' }] },
    {
      code: 'type Result<T = void> = T;',
      options: noGenerics,
      errors: [{ messageId: 'misplaced' }],
    },
    {
      code: 'new Set<void>();',
      options: onlyPromise,
      errors: [{ messageId: 'unlistedGeneric', data: { generic: 'Set' } }],
    },
  ],
});

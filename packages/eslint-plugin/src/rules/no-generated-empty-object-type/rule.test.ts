import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const USER = 'interface User { id: number; name: string }\n';
const collapses = (code: string) => ({
  code: USER + code,
  errors: [{ messageId: 'collapses' as const, line: 2 }],
});

new RuleTester().run('no-generated-empty-object-type', rule, {
  valid: [
    "type A = Omit<User, 'id'>;",
    'type A = Partial<User>;',
    'type A = Record<string, never>;',
    'type A = {}; type B = A;',
    'type A = { [K in never]: 1 };',
    'type A = string & Record<never, never>;',
    'type A<T> = T & {};',
    'type A<T> = Partial<T> | Omit<T, keyof T> | { [K in keyof T]?: 1 };',
    'type A<K extends string> = Record<`on${K}`, 1> | Partial<Record<`on${K}`, 1>>;',
    'type A<T> = { [K in keyof User as K extends T ? K : never]: 1 };',
    'interface Marker<T> {} type A = Marker<1>;',
    'type Call<T> = () => T; type A = Call<1>;',
  ].map((code) => USER + code),
  invalid: [
    {
      code: `${USER}type A = Omit<User | undefined, 'id'>; declare const a: A;`,
      errors: [
        {
          messageId: 'collapsesOverUnion',
          data: { operation: "Omit<User | undefined, 'id'>", union: 'User | undefined' },
          column: 10,
        },
      ],
    },
    collapses("type A = Omit<User, 'id' | 'name'>[];"),
    collapses('type A<T> = Pick<T, never>;'),
    collapses('type A = Record<keyof (User | null), 1> | null;'),
    collapses('type A = { [K in keyof User as never]: 1 };'),
    collapses('declare function f(input: NonNullable<unknown>): void;'),
    collapses('type A = unknown & {};'),
  ],
});

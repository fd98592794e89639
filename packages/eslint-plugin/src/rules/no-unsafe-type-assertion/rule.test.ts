import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

type MessageId = keyof typeof rule.meta.messages;

const reports = (code: string, ...ids: MessageId[]) => ({
  code,
  errors: ids.map((messageId) => ({ messageId })),
});

new RuleTester().run('no-unsafe-type-assertion', rule, {
  valid: [
    "'on' as 'on' | 'off';",
    '<const>[1, 2];',
    '[1, 2] as [number, number];',
    '[] as string[];',
    'new Map() as Map<string, number>;',
    '({ id: 1, extra: { a: 1 } }) as { id: 1 };',
    '(Date.now() ? { id: 1, extra: 2 } : undefined) as { id: number } | undefined;',
    'declare const loose: any; loose as unknown; loose as any;',
    'declare const loose: any[]; loose as unknown[];',
    'function f<T, U extends T>(narrow: U) { return narrow as T; }',
    'type Deep<T> = T | Deep<T>[]; declare const ids: Deep<1>; ids as Deep<number>;',
  ],
  invalid: [
    {
      code: 'declare const page: { rows: { id: 1 | 2 }[] }; page as { rows: { id: 1 }[] };',
      errors: [
        {
          messageId: 'narrows',
          data: {
            source: '{ rows: { id: 1 | 2; }[]; }',
            target: '{ rows: { id: 1; }[]; }',
            detail: ' At `rows[number].id`, `2` is not assignable to `1`.',
          },
        },
      ],
    },
    {
      code: 'declare const input: unknown; <string>input;',
      errors: [{ messageId: 'narrows', data: { source: 'unknown', target: 'string', detail: '' } }],
    },
    reports('({}) as { id: number };', 'narrows'),
    reports('1 as never;', 'narrows'),
    reports('1 as unknown as string;', 'narrows'),
    reports('JSON.parse("") as string;', 'fromAny'),
    reports('declare const later: Promise<any[]>; later as Promise<string[]>;', 'fromAny'),
    reports('1 as any;', 'toAny'),
    reports('declare const input: unknown; input as any;', 'toAny'),
    reports('declare const ids: number[]; ids as any[];', 'toAny'),
    reports('1 as any as string;', 'fromAny', 'toAny'),
    reports('function f<T>(text: string) { return text as T; }', 'toFreeParameter'),
    reports('function f<T extends string>(s: string) { return s as T; }', 'toConstrainedParameter'),
    reports('function f<T, U extends T>(wide: T) { return wide as U; }', 'toConstrainedParameter'),
    reports('function f<T extends string>(input: unknown) { return input as T; }', 'narrows'),
    { ...reports('1 as Missing;', 'unresolved'), allowTypeErrors: true },
  ],
});

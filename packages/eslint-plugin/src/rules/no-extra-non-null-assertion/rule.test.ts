import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given =
  'declare const a: { b: number; run?(n: number): void } | undefined, n: number | undefined;';
const fixes = (messageId: 'beforeOptional' | 'repeated', code: string, output: string) => ({
  code: given + code,
  output: given + output,
  errors: [{ messageId }],
});

new RuleTester().run('no-extra-non-null-assertion', rule, {
  valid: ['a!.b;', 'a?.run?.(n!);', '[1]?.[n!];'].map((code) => given + code),
  invalid: [
    ...['const c: number = a!?.b ?? null;', 'let c: { b: 1 }; c!?.b;'].map((code) => ({
      code: given + code,
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'beforeOptional' as const,
          suggestions: [{ messageId: 'remove' as const, output: given + code.replace('!', '') }],
        },
      ],
    })),
    fixes('repeated', 'a!!.b;', 'a!.b;'),
    fixes('repeated', '(a!)!.b;', '(a)!.b;'),
    fixes('beforeOptional', 'a?.run!?.(1);', 'a?.run?.(1);'),
    fixes('beforeOptional', 'if (a!?.b ?? 0) n;', 'if (a?.b ?? 0) n;'),
    fixes('beforeOptional', 'if (a!?.b === 1) {}', 'if (a?.b === 1) {}'),
    {
      code: `${given}const b: number = a!?.b;`,
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'beforeOptional',
          suggestions: [{ messageId: 'remove', output: `${given}const b: number = a?.b;` }],
        },
      ],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = 'declare const a: { b: { c: number }; run(): void } | undefined;';

new RuleTester({ allowSuggestionTypeErrors: true }).run(
  'no-non-null-asserted-optional-chain',
  rule,
  {
    valid: ['a!.b;', 'a?.b!.c;', 'a?.run!();', 'a!?.b;'].map((code) => given + code),
    invalid: ['a?.b!;', 'a?.b.c!;', 'a?.run()!;', '(a?.b)!.c;', '(a?.b!).c;'].map((code) => ({
      code: given + code,
      errors: [
        {
          messageId: 'contradiction',
          suggestions: [{ messageId: 'remove', output: given + code.replace('!', '') }],
        },
      ],
    })),
  },
);

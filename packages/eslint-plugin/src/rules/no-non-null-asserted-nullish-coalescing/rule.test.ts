import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

new RuleTester().run('no-non-null-asserted-nullish-coalescing', rule, {
  valid: [
    '(a?: string, b?: string) => a ?? b!;',
    "let name: string; name! ?? ''; name = 'a';",
    "let name: string; if (Date.now()) name = 'a'; name! ?? '';",
  ],
  invalid: [
    "(user: { name?: string }) => user.name! ?? '';",
    "(name?: string) => name! ?? '';",
    "let name: string; name = String(); name! ?? '';",
    "let name: string | undefined; if (Date.now()) name = 'a'; name! ?? '';",
  ].map((code) => ({
    code,
    errors: [
      {
        messageId: 'contradiction',
        suggestions: [{ messageId: 'remove', output: code.replace('!', '') }],
      },
    ],
  })),
});

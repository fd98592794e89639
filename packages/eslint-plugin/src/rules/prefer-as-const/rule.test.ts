import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const fixes = (code: string, output: string | null) => ({
  code,
  output,
  errors: [{ messageId: 'repeatedInAssertion' as const }],
});
const suggests = (code: string, output?: string) => ({
  code,
  errors: [
    {
      messageId: 'repeatedInAnnotation' as const,
      suggestions: output ? [{ messageId: 'useAsConst' as const, output }] : [],
    },
  ],
});

new RuleTester().run('prefer-as-const', rule, {
  valid: [
    "let a = 'on' as const;",
    "let a = 'on' as 'on' | 'off';",
    "let a: string = 'on';",
    "let a: 'on';",
    'function f(a: 1 = 1) {}',
  ],
  invalid: [
    fixes('let a = "on" as \'on\';', 'let a = "on" as const;'),
    fixes("let a = 'on'as'on';", "let a = 'on'as const;"),
    fixes('let a = <1>1;', 'let a = <const>1;'),
    fixes('let a = 1 as (1);', null),
    suggests('let a: true = true;', 'let a = true as const;'),
    suggests("class A { kind: 'a' = 'a' }", "class A { kind = 'a' as const }"),
    suggests('let a: /* one */ 1 = 1;'),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (
  code: string,
) => `declare const loose: any, looseList: any[], looseSet: Set<any>, flag: boolean;
declare const bare: Function;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('no-unsafe-call', rule, {
  valid: [
    "parseInt('1'); new Map(); String.raw`a`; (() => 1)();",
    'interface Task extends Function { (): void } declare const task: Task; task();',
    'interface Maker extends Function { new (): object } declare const Make: Maker; new Make();',
    'class Callable extends Function { constructor() { super(); } }',
    'namespace Own { interface Function { (): void } declare const run: Function; run(); }',
    'function unwrap<T>(value: T | (() => T)) { if (value instanceof Array) value.at(0); }',
  ].map(given),
  invalid: [
    ...reports(
      'anyCallee',
      'loose();',
      'loose.a?.b?.();',
      'new loose();',
      'loose`a`;',
      'class Sub extends loose { constructor() { super(); } }',
    ),
    ...reports(
      'functionCallee',
      'bare();',
      'bare`a`;',
      'declare const maybe: Function | undefined; maybe?.();',
      'function run<T extends Function>(task: T) { task(); }',
      "function run(task: unknown) { if (typeof task === 'function') task(); }",
      'interface Task extends Function { id: number } declare const task: Task; task();',
    ),
    {
      code: given('new bare();'),
      allowTypeErrors: true,
      errors: [{ messageId: 'functionCallee' }],
    },
    {
      code: "import { start } from './absent'; start();",
      allowTypeErrors: true,
      errors: [
        {
          messageId: 'anyCallee',
          data: {
            callee: 'start',
            use: 'call',
            advice:
              "The import of `start` from './absent' did not resolve: fix that import, or install the module's types.",
          },
        },
      ],
    },
  ],
});

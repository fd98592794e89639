import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const TIMERS = 'declare function setTimeout(...args: any[]): void; declare const window: any;';
const schedule = (type: string) => `${TIMERS} declare const job: ${type}; setTimeout(job);`;

new RuleTester().run('no-implied-eval', rule, {
  valid: [
    ...['() => void', 'Function', 'CallableFunction', '(() => void) | undefined'].map(schedule),
    `${TIMERS} setTimeout(); setTimeout(window.run.bind(null)); setTimeout((() => {}) as any);`,
    `${TIMERS} <T extends () => void>(job: T) => setTimeout(job);`,
    `${TIMERS} (job: unknown) => setTimeout(job as () => void);`,
    `${TIMERS} (...args: [() => void, number]) => setTimeout(...args);`,
    '(setTimeout: (text: string) => void) => setTimeout("a");',
    '(window: any, Function: any) => { window.setTimeout("a"); new Function("a"); };',
  ],
  invalid: [
    ...['string', 'any', 'unknown', 'string | Function'].map((type) => ({
      code: schedule(type),
      errors: [
        {
          messageId: 'textAsHandler' as const,
          data: { callee: 'setTimeout', handler: 'job', type },
        },
      ],
    })),
    ...[
      'window.setInterval("a")',
      'window?.["setImmediate"](`a`)',
      'window.self.execScript("a")',
      '(setTimeout as any)("a")',
      'setTimeout("a" as unknown as () => void)',
      '(args: string[]) => setTimeout(...args)',
    ].map((call) => ({
      code: `${TIMERS} ${call};`,
      errors: [{ messageId: 'textAsHandler' as const }],
    })),
    ...['new Function("a");', 'Function("a");', 'new globalThis.Function("a");'].map((code) => ({
      code,
      errors: [{ messageId: 'functionConstructor' as const }],
    })),
    {
      code: `import { job } from './absent'; ${TIMERS} setTimeout(job);`,
      allowTypeErrors: true,
      errors: [{ messageId: 'unresolved' }],
    },
  ],
});

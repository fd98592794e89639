import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const fixed = (id: 'arrowBody' | 'returned' | 'returnedLast', code: string, output: string) => ({
  ...reported(id, code),
  output,
});

new RuleTester(PROMISE_PROJECT).run('no-confusing-void-expression', rule, {
  valid: [
    'log(); ready && log(); ready ? log() : maybeLog?.(); await save(); log(), log();',
    'log() satisfies void; for (log(); ready; log()) {}',
    'const a = (log(), count()), b = () => save(), c = () => crash();',
    { code: 'later(() => log());', options: [{ ignoreArrowShorthand: true }] },
    { code: 'later(() => void log());', options: [{ ignoreVoidOperator: true }] },
    {
      code: 'later(() => log()); function a(): void { return log(); } const b: { c(): void } = { c() { return log(); } };',
      options: [{ ignoreVoidReturningFunctions: true }],
    },
  ],
  invalid: [
    ...[
      'const a = log();',
      'const a = ready ? await save() : 1;',
      'console.info(maybeLog?.());',
      'nothing() ?? count();',
      'void log();',
    ].map((code) => reported('usedAsValue', code)),
    fixed('arrowBody', 'later(() => (log()));', 'later(() => { log(); });'),
    fixed('arrowBody', 'later(() => (/* now */ log()));', 'later(() => { (/* now */ log()); });'),
    fixed('arrowBody', '() => function () {}();', '() => { (function () {}()); };'),
    fixed(
      'arrowBody',
      'async (): Promise<void> => log();',
      'async (): Promise<void> => { log(); };',
    ),
    reported('arrowBody', '() => nothing();', { returnNothing: '() => { nothing(); };' }),
    ...[
      '(act: () => void) => () => ^act()$;',
      '(props: { act(): void }) => () => ^props.act()$;',
      'function hand(): void { return loose; } later(() => ^hand()$);',
      'const run: (act: () => unknown) => void = (act) => act(); later(() => ^run(count)$);',
      'let act = () => {}; later(() => ^act()$);',
      'later(() => ^log.call(null)$);',
      'class A { a() {} b = () => ^this.a()$; }',
      'export const close = () => ^maybeLog?.()$;',
      'const close = () => ^maybeLog?.()$; later(close);',
      '(list: { forEach(act: () => void): void }) => { list.forEach(() => ^maybeLog?.()$); };',
      'const check = (a: unknown): asserts a => {}; counts.forEach((a) => ^check(a)$);',
    ].map((code) => ({
      ...reported('arrowBody', code.replace(/[$^]/g, ''), {
        returnNothing: code.replace('^', '{ ').replace('$', '; }'),
      }),
      allowSuggestionTypeErrors: code.includes('asserts'),
    })),
    ...[
      'function act() { if (ready) return; count(); } later(() => ^act()$);',
      'const act = () => { [1].map(() => { return 1; }); }; later(() => ^act()$);',
      "import { act } from './act'; later(() => ^act()$);",
      'async function act() {} later(async () => ^await act()$);',
      'later(() => ^console.info()$);',
      'class A { #a() {} b = () => ^this.#a()$; }',
      'new Promise<void>((resolve) => { later(() => ^resolve()$); });',
      'counts.forEach(() => ^maybeLog?.()$);',
      'const close = () => ^maybeLog?.()$; close(); setTimeout(close);',
    ].map((code) => ({
      ...fixed('arrowBody', code.replace(/[$^]/g, ''), code.replace('^', '{ ').replace('$', '; }')),
      files: { 'act.ts': 'export function act() { return log(); }' },
    })),
    reported('returned', 'function a() { if (ready) return log(); return 1; }', {
      returnNothing: 'function a() { if (ready) { log(); return; } return 1; }',
    }),
    reported('arrowBody', '() => ready && log();'),
    reported('arrowBody', '(): unknown => log();'),
    fixed('returnedLast', 'function a() { return log(); }', 'function a() { log(); }'),
    fixed(
      'returnedLast',
      'function a() { count()\n return [1].forEach(log) }',
      'function a() { count()\n ;[1].forEach(log); }',
    ),
    fixed(
      'returned',
      'function a() { if (ready) return log(); else count(); }',
      'function a() { if (ready) { log(); return; } else count(); }',
    ),
    reported('returnedLast', 'function a() { return /* now */ log(); }'),
    reported('returnedLast', '({ get a() { return log(); } });'),
    {
      ...reported('returned', 'function a() { if (ready) return log(); return 1; }'),
      compilerOptions: { noImplicitReturns: true },
    },
    {
      ...reported('unmarked', '() => maybeLog?.();', { addVoid: '() => void maybeLog?.();' }),
      options: [{ ignoreVoidOperator: true }],
    },
    {
      ...reported('unmarked', '() => log();'),
      output: '() => void log();',
      options: [{ ignoreVoidOperator: true }],
    },
    {
      ...reported('unmarked', 'const a = log();', { addVoid: 'const a = void log();' }),
      options: [{ ignoreVoidOperator: true }],
    },
    {
      ...fixed('arrowBody', '() => log();', '() => { log(); };'),
      options: [{ ignoreVoidReturningFunctions: true }],
    },
  ],
});

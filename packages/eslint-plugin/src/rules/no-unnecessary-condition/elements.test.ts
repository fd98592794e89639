import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const inFunction = (body: string) =>
  `export function f(rows: Date[], others: Date[], days: Record<string, Date>, text: string, n: number, run: () => void) { ${body} }`;
const inLoop = (before: string, body: string) =>
  inFunction(`${before} for (let i = 0; i < rows.length; i++) { ${body} }`);
const HELPERS = `declare function derived<T>(value: T): T; declare function memo<T>(make: () => T, keys: unknown[]): T;
declare function computed<T>(make: () => T): Holder<T>; interface Holder<T> { readonly value: T }
declare function ref<T>(value: T): Holder<Readonly<T>>; declare function must<T>(value: T | undefined): T;`;
const withHelpers = (body: string) => HELPERS + inFunction(body);
const { reported } = casesOf('alwaysTruthy');

new RuleTester().run('no-unnecessary-condition', rule, {
  valid: [
    ...['if (rows) rows.forEach(run);', 'if (!rows) return; run();'].map((body) => ({
      code: inFunction(body),
      options: [{ checkDeclared: 'slips', checkProved: 'slips' }] as const,
    })),
    inLoop('', 'if (rows[i + 1]) run();'),
    inLoop('', 'run(); if (rows[i]) run();'),
    inLoop('', 'others.pop(); if (rows[i]) run();'),
    inLoop('rows = new Array<Date>(n);', 'if (rows[i]) run();'),
    inLoop('rows[n] = new Date();', 'if (rows[i]) run();'),
    inLoop('rows.push(others[0]);', 'if (rows[i]) run();'),
    inLoop('rows = [1, 2].map((at) => others[at]);', 'if (rows[i]) run();'),
    inFunction('if (n >= 0 && n < rows.length && rows[n]) run();'),
    inFunction('for (const key of Object.keys(days)) if (days[key]) run();'),
    inFunction(
      'const match = /(a)(b)?/.exec(text); return match && match.length > 2 && match[2]?.trim();',
    ),
    withHelpers('const row = derived(rows[n]); if (row) run();'),
    withHelpers('const row = memo(() => days[text], [text]); if (row) run();'),
    withHelpers('const row = computed<Date>(() => { return rows[n]; }); if (row.value) run();'),
    withHelpers('const row = ref(rows[0]); if (row.value) run();'),
  ],
  invalid: [
    reported(withHelpers('const row = must(rows[n]); if (row) run();')),
    reported(withHelpers('const row = computed(() => rows[n]); if (row) run();')),
    reported(withHelpers('const row = memo(() => rows[n] ?? new Date(), []); if (row) run();')),
    reported(inLoop('', 'const row = rows[i]; if (row) run();')),
    reported(inFunction('if (rows.length === 0) return; const [first] = rows; if (first) run();')),
    reported(
      inFunction('const at = rows.indexOf(others[0]); if (at < 0) return; if (rows[at]) run();'),
    ),
    reported(inFunction('for (const key in days) if (days[key]) run();')),
  ],
});

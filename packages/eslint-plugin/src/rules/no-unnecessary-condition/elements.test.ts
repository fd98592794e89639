import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const inFunction = (body: string) =>
  `export function f(rows: Date[], others: Date[], days: Record<string, Date>, text: string, n: number, run: () => void) { ${body} }`;
const inLoop = (before: string, body: string) =>
  inFunction(`${before} for (let i = 0; i < rows.length; i++) { ${body} }`);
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
  ],
  invalid: [
    reported(inLoop('', 'const row = rows[i]; if (row) run();')),
    reported(inFunction('if (rows.length === 0) return; const [first] = rows; if (first) run();')),
    reported(
      inFunction('const at = rows.indexOf(others[0]); if (at < 0) return; if (rows[at]) run();'),
    ),
    reported(inFunction('for (const key in days) if (days[key]) run();')),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const fixes = (code: string, output: string | null) => ({
  code,
  output,
  errors: [{ messageId: 'preferLiteral' as const }],
});
const suggests = (code: string, output: string) => ({
  code,
  errors: [
    {
      messageId: 'preferLiteral' as const,
      suggestions: [{ messageId: 'useLiteral' as const, output }],
    },
  ],
});

new RuleTester({ allowSuggestionTypeErrors: true }).run('no-array-constructor', rule, {
  valid: [
    'new Array(3);',
    'new Array<number>(1, 2);',
    'Array(...[1, 2]);',
    'Array.of(1, 2);',
    '(Array: () => void) => Array();',
  ],
  invalid: [
    suggests('const [a, b, c] = Array(1, 2);', 'const [a, b, c] = [1, 2];'),
    suggests('Array() as [string];', '[] as [string];'),
    suggests('const a = Array(); a.push(1); a[0].trim();', 'const a = []; a.push(1); a[0].trim();'),
    fixes('const a = new Array(1, /* two */ 2);', 'const a = [1, /* two */ 2];'),
    fixes('const a = Array?.(1, 2);', 'const a = [1, 2];'),
    fixes('const a: string[] = new Array;', 'const a: string[] = [];'),
    fixes('const a = new (Array)();', 'const a = [];'),
    fixes(
      'function none(): string[] { return Array(); }',
      'function none(): string[] { return []; }',
    ),
    fixes('const n = 1\nArray(n, n).join()', 'const n = 1\n;[n, n].join()'),
    fixes('new /* list */ Array(1, 2);', null),
    suggests('const o = { a: new Array() }; o.a.push(1);', 'const o = { a: [] }; o.a.push(1);'),
    suggests('const a = Array(); () => a.push(1);', 'const a = []; () => a.push(1);'),
    suggests('(rest: number[]) => Array(3, ...rest);', '(rest: number[]) => [3, ...rest];'),
  ],
});

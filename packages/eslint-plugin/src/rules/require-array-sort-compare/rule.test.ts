import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import rule from './rule';

new RuleTester().run('require-array-sort-compare', rule, {
  valid: [
    "[2, 1].sort((a, b) => a - b); [2, 1].sort(undefined); ['b', 'a'].sort(); new Uint8Array().sort(); ({ sort() {} }).sort();",
    "function f<T extends string>(a: T[], b: 'a'[] | 'b'[], c: ['a', 'b'], d: any) { a.sort(); b.sort(); c.sort(); d.sort(); }",
    'class Ranked extends Array<number> { override sort() { return this; } } new Ranked().sort();',
  ],
  invalid: [
    ...[
      "«[2, 1].sort()»; «[2, 1]['toSorted']()»; «['a', 1].sort()»;",
      'function f<T extends number[]>(a: T, b?: [1, 2], c?: readonly any[]) { «a.sort()»; «b?.sort()»; «c!.toSorted()»; }',
      'class List extends Array<number> {} «new List().sort()»;',
    ].map((code) => marked('sortsAsText', code)),
    {
      ...marked('sortsByCodeUnit', "«['b', 'a'].sort()»;"),
      options: [{ ignoreStringArrays: false }],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const index = casesOf('indexTest', 'useIncludes');
const differs = casesOf('indexTest', 'useIncludesDespite');
const pattern = casesOf('plainPattern', 'useIncludes');

new RuleTester().run('prefer-includes', rule, {
  valid: [
    "'a'.indexOf('a') > 0; 'a'.indexOf('a') === 0; 'a'.lastIndexOf('a') !== -1;",
    'declare const a: any, b: { indexOf(item: 1): number }; a.indexOf(1) !== -1; b.indexOf(1) !== -1;',
    'declare const a: { indexOf(item: 1): number; includes(range: [1, 2]): boolean }; a.indexOf(1) !== -1;',
    { code: '[1].indexOf(1) !== -1;', compilerOptions: { lib: ['es2015'] } },
    "/a/i.test('a'); /a/g.test('a'); /a/y.test('a'); /^a/.test('a'); /a|b/.test('a'); /a+/.test('a'); /\\ud83d/u.test('a');",
    'declare const a: any; /a/.test(a);',
  ],
  invalid: [
    index.fixed(
      "declare const a: string; a.indexOf('a', 1) !== -1;",
      "declare const a: string; a.includes('a', 1);",
    ),
    index.fixed(
      'declare const a: string[], b: string; a.indexOf(/* kept */ b) < 0;',
      'declare const a: string[], b: string; !a.includes(/* kept */ b);',
    ),
    index.fixed(
      'declare const a: readonly number[]; (a.indexOf(1)) >= (0);',
      'declare const a: readonly number[]; a.includes(1);',
    ),
    index.fixed(
      "declare const a: Uint8Array, b: number; a['indexOf'](b) == -1;",
      "declare const a: Uint8Array, b: number; !a['includes'](b);",
    ),
    index.fixed(
      'declare const a: (1 | 2)[], b: number; a.indexOf(b as 1) > -1;',
      'declare const a: (1 | 2)[], b: number; a.includes(b as 1);',
    ),
    index.fixed(
      'declare const a: (Date | null)[]; a.indexOf(null) != -1;',
      'declare const a: (Date | null)[]; a.includes(null);',
    ),
    index.suggested(
      "const none = -1; 'a'.indexOf('a') !== none;",
      "const none = -1; 'a'.includes('a');",
      { compilerOptions: { noUnusedLocals: true }, allowSuggestionTypeErrors: true },
    ),
    index.reported("declare const a: string | undefined; a?.indexOf('a') !== -1;"),
    index.reported("'a'.indexOf('a') /* absent */ === -1;"),
    differs.suggested(
      'declare const a: number[], b: number; a.indexOf(b) !== -1;',
      'declare const a: number[], b: number; a.includes(b);',
    ),
    differs.suggested(
      'function f<T>(a: T[], b: T) { return a.indexOf(b) !== -1; }',
      'function f<T>(a: T[], b: T) { return a.includes(b); }',
    ),
    differs.suggested(
      'declare const a: (string | undefined)[]; a.indexOf(undefined) !== -1;',
      'declare const a: (string | undefined)[]; a.includes(undefined);',
    ),
    differs.suggested(
      'declare const a: string[], b: string[]; a.indexOf(b[0]) !== -1;',
      'declare const a: string[], b: string[]; a.includes(b[0]);',
    ),
    differs.suggested(
      "declare const a: any; 'a'.indexOf(a) !== -1;",
      "declare const a: any; 'a'.includes(a);",
    ),
    differs.suggested(
      'declare const a: { indexOf(item: 1): number; includes(item: 1): boolean }; a.indexOf(1) !== -1;',
      'declare const a: { indexOf(item: 1): number; includes(item: 1): boolean }; a.includes(1);',
    ),
    pattern.fixed(
      'declare const a: string; String(/it\'s\\.\\n\\\\"/.test(a + a));',
      "declare const a: string; String((a + a).includes('it\\'s.\\n\\\\\"'));",
    ),
    pattern.fixed(
      "declare const a: string; const word = new RegExp('b'); word.test(a);",
      "declare const a: string; const word = new RegExp('b'); a.includes('b');",
    ),
    pattern.suggested(
      'declare const a: string[]; /b/.test(a[0]);',
      "declare const a: string[]; a[0].includes('b');",
    ),
    pattern.suggested(
      'declare const a: string | undefined; /b/.test(a!);',
      "declare const a: string | undefined; a!.includes('b');",
    ),
  ],
});

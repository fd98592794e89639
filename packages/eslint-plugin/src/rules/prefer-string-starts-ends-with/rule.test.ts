import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const { fixed, reported, suggested } = casesOf('roundabout', 'useMethod');

new RuleTester().run('prefer-string-starts-ends-with', rule, {
  valid: [
    "(a: string[], b: string | undefined) => [a[0] === 'a', a.indexOf('a') === 0, b?.[0] === 'a'];",
    "(a: string) => [a[1] === 'a', a[0] === 'ab', a[0] === undefined, a.charAt(0) === ''];",
    "(a: string) => [a.indexOf('a', 1) === 0, a.lastIndexOf('ab') === a.length - 3];",
    "(a: string, b: string) => [a.slice(0, 3) === 'ab', a.slice(0, 2) === b, a.substring(-2) === 'ab'];",
    '(a: string) => [/^a$/.test(a), /^a/m.test(a), /^a/i.test(a), /^a./.test(a), a.match(/^a/) !== undefined];',
    "const start = /^a/g; start.test('a');",
    { code: "(a: string) => a[0] === 'a';", compilerOptions: { lib: ['es5'] } },
    {
      code: "(a: string) => a[0] === 'a' || a.charAt(a.length - 1) === 'a';",
      options: [{ allowSingleElementEquality: 'always' }],
    },
  ],
  invalid: [
    fixed("(a: string) => a[0] === 'a';", "(a: string) => a.startsWith('a');"),
    fixed("(a: string) => (a.charAt(a.length - 1)) != 'a';", "(a: string) => !a.endsWith('a');"),
    fixed(
      '(a: string, b: string) => (a + b).indexOf(b) === 0;',
      '(a: string, b: string) => (a + b).startsWith(b);',
    ),
    fixed(
      '(a: string, b: string) => a.substring(0, b.length) === b;',
      '(a: string, b: string) => a.startsWith(b);',
    ),
    fixed(
      '(a: string, b: string) => a.slice(a.length - b.length, a.length) === b;',
      '(a: string, b: string) => a.endsWith(b);',
    ),
    fixed(
      "(a: string) => a\n  .trim()\n  .slice(-2) === 'ab';",
      "(a: string) => a\n  .trim()\n  .endsWith('ab');",
    ),
    fixed('(a: string) => a.match(/a\\.$/) === null;', '(a: string) => !a.endsWith("a.");'),
    fixed('(a: string) => /^"a/.test(a);', '(a: string) => a.startsWith("\\"a");'),
    suggested(
      "(a: string) => a.lastIndexOf('ab') === a.length - 2;",
      "(a: string) => a.endsWith('ab');",
    ),
    suggested(
      '(a: string, b: string) => a.slice(-b.length) === b;',
      '(a: string, b: string) => a.endsWith(b);',
    ),
    suggested(
      '(a: string, b: any) => a.indexOf(b) === 0;',
      '(a: string, b: any) => a.startsWith(b);',
    ),
    suggested('(a: string[]) => /^a/.test(a[0]);', '(a: string[]) => a[0].startsWith("a");'),
    suggested("(a: string) => a?.[0] === 'a';", "(a: string) => a?.startsWith('a');"),
    suggested(
      "(a: () => string) => a()[a().length - 1] === 'a';",
      "(a: () => string) => a().endsWith('a');",
    ),
    reported('(a: string, b: string) => a[0] === b;'),
    reported("(a: string) => a[/* first */ 0] === 'a';"),
  ],
});

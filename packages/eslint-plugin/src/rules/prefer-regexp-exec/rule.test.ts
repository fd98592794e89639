import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const { fixed, reported, suggested } = casesOf('sameAsExec', 'useExec');

new RuleTester().run('prefer-regexp-exec', rule, {
  valid: [
    "'a'.match(/a/g); 'a'.match(new RegExp(String(Date.now()), 'g')); 'a'.match('[');",
    "declare const a: RegExp, b: string; 'a'.match(a); 'a'.match(b); 'a'.match(new RegExp(a)); 'a'.match(new RegExp('a', b));",
    'declare const a: string | undefined, b: any; a?.match(/a/); b.match(/a/);',
  ],
  invalid: [
    fixed(
      'declare const a: string; const b: RegExpMatchArray | null = a.match(/a/i);',
      'declare const a: string; const b: RegExpMatchArray | null = /a/i.exec(a);',
    ),
    fixed(
      "declare const a: string; String((a + a).match('a/b')?.[0]);",
      'declare const a: string; String(/a\\/b/.exec(a + a)?.[0]);',
    ),
    fixed(
      "const word = /a/, text = 'a'; text.match(word);",
      "const word = /a/, text = 'a'; word.exec(text);",
    ),
    fixed(
      "const source = 'a'; 'a'.match(source);",
      "const source = 'a'; RegExp(source).exec('a');",
    ),
    fixed(
      "declare const a: string; a.match(new RegExp(`^${a}`, 'i'));",
      "declare const a: string; new RegExp(`^${a}`, 'i').exec(a);",
    ),
    fixed(
      'declare const a: string\nString()\na.match(/a/)',
      'declare const a: string\nString()\n;/a/.exec(a)',
    ),
    suggested(
      'declare const a: string[]; a[0].match(/a/);',
      'declare const a: string[]; /a/.exec(a[0]);',
    ),
    suggested('declare const a: string; a?.match(/a/);', 'declare const a: string; /a/.exec(a);'),
    suggested(
      'declare const next: () => string; next().match(new RegExp(next()));',
      'declare const next: () => string; new RegExp(next()).exec(next());',
    ),
    reported("let a = 'a'.match(/a/); a = 'a'.match(/a/g);"),
    reported("'a'.match(/* a word */ /a/);"),
  ],
});

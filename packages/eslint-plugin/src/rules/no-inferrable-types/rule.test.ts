import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const { fixed, reported, suggested } = casesOf('evident', 'remove');
const isolated = {
  minTypeScript: '5.5' as const,
  compilerOptions: { isolatedDeclarations: true, declaration: true, allowJs: false },
};
const metadata = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } };

new RuleTester().run('no-inferrable-types', rule, {
  valid: [
    'let a = 1, b: 1 = 1, c: number | string = 1, d: number = 1 + 1, e: number = ~1;',
    'class A { readonly a: number = 1; b?: number = 1; }',
    'let a: null = null, b: undefined = undefined;',
    { code: 'const a: null = null;', compilerOptions: { strict: false } },
    'function f(Number: any) { let a: number = Number(1); }',
    { code: 'function f(a: number = 1) {}', options: [{ ignoreParameters: true }] },
    { code: 'class A { a: number = 1; }', options: [{ ignoreProperties: true }] },
    {
      code: "export const a: RegExp = /a/; export let b: number = Number('1'); export function f(c: boolean = !b): void {}",
      ...isolated,
    },
    {
      code: "declare const mark: any; @mark class A { @mark a: number = 1; constructor(b: string = '') {} c(@mark d: number = 1) {} }",
      ...metadata,
    },
  ],
  invalid: [
    fixed('let a: number = -1;', 'let a = -1;', WITHOUT_TYPES),
    fixed('let a: bigint = -BigInt(1);', 'let a = -BigInt(1);'),
    fixed('let a: boolean = !Date.now();', 'let a = !Date.now();'),
    fixed('let a: string = `${Date.now()}`;', 'let a = `${Date.now()}`;'),
    fixed('let a: symbol = Symbol();', 'let a = Symbol();'),
    fixed('const a: undefined = void 0;', 'const a = void 0;'),
    fixed("export const a: RegExp = new RegExp('a');", "export const a = new RegExp('a');"),
    fixed('export const a: number = Infinity;', 'export const a = Infinity;'),
    fixed(
      'const a: number = 1; console.log(a, `${a}`, a * 2, a.toFixed());',
      'const a = 1; console.log(a, `${a}`, a * 2, a.toFixed());',
    ),
    fixed("class A { accessor a: string = ''; }", "class A { accessor a = ''; }"),
    fixed(
      'class A { constructor(readonly a: number = 1) {} }',
      'class A { constructor(readonly a = 1) {} }',
    ),
    fixed("const f = (a: string = '') => a;", "const f = (a = '') => a;"),
    fixed('export let a: number = 1;', 'export let a = 1;', { ...isolated }),
    fixed('const a: RegExp = /a/;', 'const a = /a/;', { ...isolated }),
    suggested("export const a: string = 'a';", "export const a = 'a';"),
    suggested(
      "const mode: string = 'a'; if (mode === 'b') {}",
      "const mode = 'a'; if (mode === 'b') {}",
      { allowSuggestionTypeErrors: true },
    ),
    suggested('const a: number = 1; const b = a;', 'const a = 1; const b = a;'),
    suggested(
      'enum Level { Low } function log(level: Level) {} const a: number = 9; log(a);',
      'enum Level { Low } function log(level: Level) {} const a = 9; log(a);',
      { allowSuggestionTypeErrors: true },
    ),
    suggested(
      'declare const user: Date | null; const isGuest: boolean = !user; if (isGuest) user?.getDay();',
      'declare const user: Date | null; const isGuest = !user; if (isGuest) user?.getDay();',
      { allowSuggestionTypeErrors: true },
    ),
    suggested(
      'const g: (a?: 1) => void = (a: number = 1) => {};',
      'const g: (a?: 1) => void = (a = 1) => {};',
    ),
    suggested(
      'declare const mark: any; class A { @mark a: number = 1; }',
      'declare const mark: any; class A { @mark a = 1; }',
    ),
    reported('let a: /* pixels */ number = 1;'),
  ],
});

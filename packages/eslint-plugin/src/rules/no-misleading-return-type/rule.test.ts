import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const tester = new RuleTester({
  files: {
    'given.d.ts': `
      declare const text: string, names: string[], ok: boolean, loose: any, mixed: string | null;
      declare function load(): Promise<string | null>;
      type Size = 'small' | 'large';`,
  },
});

const without = (code: string, member: string, fixed: [string, string]) => ({
  code,
  errors: [
    {
      messageId: 'neverReturned' as const,
      data: { member },
      suggestions: [{ messageId: 'remove' as const, output: code.replace(...fixed) }],
    },
  ],
});

tester.run('no-misleading-return-type', rule, {
  valid: [
    'function f(): string | null { return ok ? text : null; }',
    'function f(): string | undefined { if (ok) return text; }',
    'function f(): string | void { if (ok) return; return text; }',
    'function f(): string | undefined { return names[0]; }',
    'function f(): string | undefined { const [first] = names; return first; }',
    'function f(): string | null { return loose; }',
    'function f(): string | null { return mixed as string; }',
    'function f(): Size { return "small"; }',
    'function f(): Size | null { return ok ? "small" : null; }',
    'function f(): "a" | string { return text; }',
    'function f<T>(value: T): T | undefined { return value; }',
    'function f<T extends object>(): T | null { return ok ? ({} as T) : null; }',
    'function f(): string | null { throw new Error(); }',
    'function f(): string | null { return null; }',
    'async function f(): Promise<string | null> { return load(); }',
    'function f(): string | Promise<string | null> { return ok ? text : load(); }',
    'class A { f(): string | null { return text; } protected g = (): string | null => text; }',
    'function f(a: 1): string; function f(a: 2): null; function f(a: 1 | 2): string | null { return text; }',
    'const f: () => string | null = (): string | null => text;',
    'names.map((): string | null => text); const o = { f: (): string | null => text };',
    'let f = (): string | null => text; f = () => null;',
    {
      code: 'function f(): string | null { return text; }',
      compilerOptions: { strictNullChecks: false },
    },
  ],
  invalid: [
    without('function f(): string | undefined { return ok ? "a" : "b"; }', 'undefined', [
      ' | undefined',
      '',
    ]),
    without('const f = (): null | (() => 1) => () => 1;', 'null', ['null | ', '']),
    without('function f(): 1 | 2 | 3 { if (ok) return 1; else return 3; }', '2', ['2 | ', '']),
    without('async function f(): Promise<string | null> { return (await load()) ?? ""; }', 'null', [
      ' | null',
      '',
    ]),
    without(
      'function f(): string | undefined { try { return text; } catch { throw 1; } }',
      'undefined',
      [' | undefined', ''],
    ),
    without('class A { #f(): string | Error { return text; } }', 'Error', [' | Error', '']),
    without('function f(): string | null | undefined { return names[0]; }', 'null', [
      ' | null',
      '',
    ]),
    {
      code: 'function f(): string /* for now */ | null { return text; }',
      errors: [{ messageId: 'neverReturned', suggestions: [] }],
    },
  ],
});

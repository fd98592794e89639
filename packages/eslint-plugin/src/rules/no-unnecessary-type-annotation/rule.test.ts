import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const PRELUDE = `
interface Pet { name: string }
declare const pet: Pet, pets: Pet[], text: string, loose: any;
declare function make<T = number>(): T;
declare function visit(use: (pet: Pet, index: number) => string): void;
declare function each<T>(items: T[], use: (item: T) => void): T;
`;

const valid = (code: string, rest = {}) => ({ name: code, code: PRELUDE + code, ...rest });
const reports =
  (messageId: keyof typeof rule.meta.messages) =>
  (code: string, output: string | null, rest = {}) => ({
    ...valid(code, rest),
    output: output && PRELUDE + output,
    errors: [{ messageId }],
  });
const [initializer, context] = [reports('givenByInitializer'), reports('givenByContext')];
const returns = { options: [{ checkReturnTypes: true }] };
const isolated = {
  compilerOptions: { isolatedDeclarations: true, declaration: true },
  minTypeScript: '5.5',
};

new RuleTester().run('no-unnecessary-type-annotation', rule, {
  valid: [
    valid('(a: 1 | 2) => { const isOne: boolean = a === 1; return isOne && a === 2; };'),
    `declare function keep<T extends Function>(callback: T): T;
    export const onDay: (day: Date) => void = keep((day) => { day.getDay(); });`,
    `declare function each<T>(items: T[], visit: (item: T) => void): void;
    export function show(boxes: { value: any }[]) { each(boxes, (box: { value: Date }) => box.value.getDay()); }`,
    `declare function check<T>(ok: unknown, detail: T): asserts ok;
    export function scan(block: { next(): Date } | null) {
      if (!block) return;
      for (;;) { const day: Date = block.next(); check(day.getDay() > 0, { day }); }
    }`,
    `declare function select<Inputs extends ((state: any) => unknown)[]>(...items: [...Inputs, () => void]): Inputs;
    export const inputs = select((state: string) => state, () => {});`,
    // It changes the type.
    valid("const a: number = 1, b: 'b' = 'b', c: Pet = loose, d: readonly Pet[] = pets;"),
    valid('let a: string | undefined = text, b: null = null, c: 1 = 1;'),
    valid('declare const one: 1; let a: number = one;'),
    valid('const a: unique symbol = Symbol(), b: symbol = Symbol();'),
    valid('class A { readonly b: number = 1; c: string[] = []; }'),
    valid('const { name = 1 as never }: Pet = pet;'),
    // It guides inference.
    valid('const a: string = make(), b: Set<Pet> = new Set(), c: [number] = [1];'),
    valid('const a: [Pet, number][] = pets.map((b) => [b, 1]);'),
    valid('const a: Promise<1> = Promise.resolve(1);'),
    valid('function f<T extends string | number>(a: T) { const b: string | number = a; }'),
    valid('each([], (a: Pet) => {}); const b = (c: Pet) => c; ((d: Pet) => d)(pet);'),
    valid('declare function wrap<F extends (a: any) => void>(use: F): F; wrap((a: Pet) => {});'),
    valid('visit((a: object, b?: number) => text);'),
    valid(
      'declare function on(use: (a: 1) => void): 1; declare function on(use: (a: 2) => void): 2; on((a: 2) => {});',
    ),
    // It checks something, or the compiler needs it.
    valid(
      "const a: Pet = { name: 'rex' }, b: Pet[] = [{ name: 'rex' }], c: () => string = () => text;",
    ),
    valid('const a: { /** As on the collar. */ name: string } = pet;'),
    valid('function f(a: never) { const unreachable: never = a; }'),
    valid('const a: { name: string } = pet; const b: Record<string, string> = a;'),
    valid(
      'declare class Check { ok(a: unknown): asserts a } const check: Check = new Check(); check.ok(1);',
    ),
    valid('const a: number[] = pets.map(() => count()); function count() { return a.length; }'),
    valid('class A { b: number = this.c(); c() { return this.b; } }'),
    valid(
      'interface Link { next?: Link } function f(at?: Link) { while (at) { const next: Link | undefined = at.next; at = next; } }',
    ),
    valid("import { impl } from './impl'; export const api: () => 1 = impl;", {
      files: { 'impl.ts': "export declare const impl: typeof import('./file').api;" },
    }),
    valid('export const a: Pet = pet; const b: Pet = pet; export { b };', isolated),
    valid('declare const log: any; class A { @log b: string = text; }', {
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    }),
    valid('visit((a): string => a.name);'),
    valid('pets.map((a): string => a.name); pets.forEach((): void => {});', returns),
    valid("const a: () => Pet = (): Pet => ({ name: 'rex' });", returns),
  ],
  invalid: [
    {
      code: "import { next } from './next'; export const total: number = next();",
      files: { 'next.ts': "import { total } from './file'; export const next = () => total + 1;" },
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'givenByInitializer',
          suggestions: [
            {
              messageId: 'remove',
              output: "import { next } from './next'; export const total = next();",
            },
          ],
        },
      ],
    },
    {
      code: 'type Id = number; [1].map((id: Id) => id);',
      compilerOptions: { noUnusedLocals: true },
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'givenByContext',
          suggestions: [{ messageId: 'remove', output: 'type Id = number; [1].map((id) => id);' }],
        },
      ],
    },
    {
      ...initializer('const a: Pet = pet;', 'const a = pet;'),
      errors: [{ messageId: 'givenByInitializer', data: { name: 'a', type: 'Pet' }, column: 8 }],
    },
    initializer('let a : boolean = false;', 'let a = false;'),
    initializer('enum E { A, B } let a: E = E.A;', 'enum E { A, B } let a = E.A;'),
    initializer('const a: { name: string } = pet;', 'const a = pet;'),
    initializer('const { name }: Pet = pet;', 'const { name } = pet;'),
    initializer('const a: number[] = [1, 2];', 'const a = [1, 2];'),
    initializer(
      'const a: string[] = pets.map((b) => b.name);',
      'const a = pets.map((b) => b.name);',
    ),
    initializer('const a: Set<Pet> = new Set(pets);', 'const a = new Set(pets);'),
    initializer('class A { static b: number = 1; }', 'class A { static b = 1; }'),
    initializer('const a: /* why */ Pet = pet;', null),
    initializer(
      'export function f(): void { const a: Pet = pet; }',
      'export function f(): void { const a = pet; }',
      isolated,
    ),

    context('visit((a: Pet) => a.name);', 'visit((a) => a.name);'),
    context(
      'visit(function (a, b: number) { return text; });',
      'visit(function (a, b) { return text; });',
    ),
    context('pets.map(({ name }: Pet) => name);', 'pets.map(({ name }) => name);'),
    context('each(pets, (a: Pet) => {});', 'each(pets, (a) => {});'),
    context('pets.reduce((a: 1[], b: Pet) => a, []);', 'pets.reduce((a: 1[], b) => a, []);'),
    context(
      "document.addEventListener('keyup', (a: KeyboardEvent) => {});",
      "document.addEventListener('keyup', (a) => {});",
    ),
    context(
      'const a: { b(c: Pet): void } = { b(c: Pet) {} };',
      'const a: { b(c: Pet): void } = { b(c) {} };',
    ),
    context('const a: (b: Pet) => Pet = (b: Pet) => b;', 'const a: (b: Pet) => Pet = (b) => b;'),
    reports('returnGivenByContext')(
      'visit((a): string => a.name);',
      'visit((a) => a.name);',
      returns,
    ),
  ],
});

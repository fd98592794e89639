import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const PRELUDE = `
interface Pet { name: string }
interface Dog extends Pet { tricks: number }
type Size = 's' | 'l';
declare const pet: Pet, dog: Dog, text: string, maybe: string | undefined, flag: boolean, loose: any;
declare function keep<T>(value: T): T;
declare function find<T extends Pet = Pet>(name: string): T;
declare function feed(pet: Pet, note?: string): void;
`;

const valid = (code: string, rest = {}) => ({ name: code, code: PRELUDE + code, ...rest });
const reports =
  (messageId: keyof typeof rule.meta.messages) =>
  (code: string, output: string | null, rest = {}) => ({
    ...valid(code, rest),
    output: output && PRELUDE + output,
    errors: [{ messageId }],
  });
const [same, accepted, neverNullish] = [
  reports('sameType'),
  reports('accepted'),
  reports('neverNullish'),
];
const checksConst = { options: [{ checkLiteralConstAssertions: true }] };

new RuleTester().run('no-unnecessary-type-assertion', rule, {
  valid: [
    valid("typeof (text as string) === 'string' || text.length; if (!(pet as Pet)) pet.name;"),
    valid(
      "(size: Size) => { switch (size as Size) { case 's': case 'l': break; default: size.length; } };",
    ),
    valid('declare function take(a: unknown): void;\n// @ts-expect-error\ntake(1 as string);'),
    ...['return this.isOn!();', 'const { isOn } = this; return [1].map(() => isOn!());'].map(
      (body) =>
        valid(`declare function define<T extends { run(): unknown; isOn?: () => boolean }>(command: T): T;
        define({ run() { ${body} }, isOn: () => true });`),
    ),
    valid("function run(size: Size) { if ((size as Size) === 's') return size === 'l'; }"),
    valid(
      'declare function end(id: string): 1; declare function end(id?: string): 2; end(maybe!);',
    ),
    `export function start(seen: unknown[]) { const job: Promise<void> = (async () => { seen.push(job!); })(); }`,
    `declare function isText(value: unknown): value is string;
    export const size = (text: string) => (isText(text as any) ? 0 : text.length);`,
    `declare function listen(handler: (event: object) => void): void;
    export class Drag { up(_event: Date) {} start() { listen((this.up = this.up.bind(this) as any)); } }`,
    `export function key(hook: 'a' | 'b') { const name = \`\${hook}s\` as 'as' | 'bs'; return name; }`,
    // It changes the type.
    valid('const a = pet as Dog, b = dog as Pet, c = maybe!, d = loose as Pet;'),
    valid('const a = pet as Readonly<Pet>, b = pet as Pet & { age?: number };'),
    valid('const a = {} as Record<string, number>, b = [] as string[];'),
    valid('function f<T>(value: T) { return value!; }'),
    // It keeps a literal from widening.
    valid("let a = 's' as 's'; const b = [1 as 1]; const c = () => (flag ? 's' : 'l') as Size;"),
    valid("const size = (flag ? 's' : 'l') as Size; const box = { size };"),
    valid("export const KIND = 'add' as 'add';"),
    valid("const size = 's'; let copy = size as 's';"),
    valid("const a = { size: 's' } as { size: 's' }, b = [1, 2] as [number, number];"),
    valid('const a = `${text}!` as `${string}!`;'),
    valid('let a = null as null;'),
    valid("const a = keep({ id: 'a' } as { id: string }), b = Promise.resolve(1) as Promise<1>;"),
    // It drives inference or the choice of an overload.
    valid("const a = find('rex') as Dog, b = new Set() as Set<string>;"),
    valid("async function f() { return (await keep(Promise.resolve(find('rex')))) as Dog; }"),
    valid('const a = ((n) => n) as (n: number) => number;'),
    valid('keep(dog as Pet); [dog].map((each) => each as Pet);'),
    valid('function f<T extends string | number>(value: T) { return value as string | number; }'),
    valid(
      'declare function show(a: string): 1; declare function show(a: unknown): 2; show(text as unknown);',
    ),
    valid(
      "declare const size: Size; const a: { size: 's'; a: 1 } | { size: 'l'; b: 1 } = { size: size as 's', a: 1 };",
    ),
    valid('const a: Record<string, unknown> = pet as { name: string };'),
    valid('const a = pet as { name: string }; const b: Record<string, unknown> = a;'),
    valid(
      'interface Link { next?: Link } function f(at?: Link) { while (at) { const next = at.next as Link | undefined; at = next; } }',
    ),
    // It narrows what it is assigned to.
    valid('let a: string | undefined = maybe!; a.length;'),
    valid('let a: string | undefined; a ??= maybe as string; a.length;'),
    valid('function f(a: { b?: string }) { a.b = maybe as string; return a.b.length; }'),
    // It gets past another check.
    valid("feed({ name: 'rex', tricks: 1 } as Dog); feed(loose as Pet);"),
    valid("function f(a: { readonly b: string }) { (a.b as string) = ''; }"),
    valid('const a: () => Pet = () => { if (flag) return 1; return dog as any; };'),
    valid('let a: number; if (flag) a = 1; a! + 1;'),
    valid('let a = null; if (flag) a = 1; a! + 1;'),
    valid('let a; a = maybe; a!.length;'),
    valid('function f() { if (flag) { var a = 1; } return a! + 1; }'),
    valid('export const a = text as string;', {
      compilerOptions: { isolatedDeclarations: true, declaration: true },
      minTypeScript: '5.5',
    }),
    valid('const a = 1 as const;'),
    valid('let a = 1 as const; const b = [1] as const;', checksConst),
    valid('const a = pet as Pet;', { options: [{ typesToIgnore: ['Pet'] }] }),
  ],
  invalid: [
    accepted(
      'declare function end(id?: number): 1; declare function end(id?: string): 2; end(maybe!);',
      'declare function end(id?: number): 1; declare function end(id?: string): 2; end(maybe);',
    ),
    neverNullish(
      'keep({ id: text, run(): string { return this.id!; } });',
      'keep({ id: text, run(): string { return this.id; } });',
    ),
    {
      code: "import { a, type A } from './a'; export const b = a as A, c = a as A;",
      output: "import { a, type A } from './a'; export const b = a as A, c = a;",
      files: { 'a.ts': 'export interface A { id: 1 } export declare const a: A;' },
      compilerOptions: { noUnusedLocals: true },
      errors: [
        {
          messageId: 'sameType',
          suggestions: [
            {
              messageId: 'removeLastUse',
              data: { name: 'A' },
              output: "import { a, type A } from './a'; export const b = a, c = a as A;",
            },
          ],
        },
        { messageId: 'sameType' },
      ],
    },
    {
      ...same('const a = pet as Pet;', 'const a = pet;'),
      errors: [{ messageId: 'sameType', data: { operand: 'pet', type: 'Pet' }, column: 11 }],
    },
    same('const a = <string>text;', 'const a = text;'),
    same('const a = pet as { name: string };', 'const a = pet;'),
    same('const a = text as unknown as string;', 'const a = text;'),
    same("const a = 's' as 's';", "const a = 's';"),
    same("(find<Dog>('rex') as Dog).tricks;", "find<Dog>('rex').tricks;"),
    same('const a = keep(pet) as Pet;', 'const a = keep(pet);'),
    same('const a = [dog].map((d) => d.name) as string[];', 'const a = [dog].map((d) => d.name);'),
    same(
      "const a = document.createElement('p') as HTMLParagraphElement;",
      "const a = document.createElement('p');",
    ),
    same("const a = () => <Pet>{ name: 'rex' };", "const a = () => ({ name: 'rex' });"),
    same('const a = ((text + text) as string).length;', 'const a = (text + text).length;'),
    same('const a = text /* why */ as string;', 'const a = text /* why */;'),
    same('const a = text as // why\nstring;', null),
    same('const a = text as string\n[1].pop()', 'const a = text;\n[1].pop()'),
    reports('alreadyLiteral')('const a = 1 as const;', 'const a = 1;', checksConst),

    neverNullish('text!.length;', 'text.length;'),
    neverNullish('let a: number; a = 1; a! + 1;', 'let a: number; a = 1; a + 1;'),
    neverNullish('let a; a = 1; a! + 1;', 'let a; a = 1; a + 1;'),
    neverNullish(
      'let a: string | undefined; if (flag) a = text; if (a) a!.length;',
      'let a: string | undefined; if (flag) a = text; if (a) a.length;',
    ),

    accepted('feed(dog as Pet);', 'feed(dog);'),
    accepted('feed(pet, maybe!);', 'feed(pet, maybe);'),
    accepted('let a: Pet | 1 = dog as Pet; a.name;', 'let a: Pet | 1 = dog; a.name;'),
    accepted('feed(dog as any);', 'feed(dog);'),
    accepted('keep<Pet>(dog as Pet);', 'keep<Pet>(dog);'),
    accepted(
      'const a: { b: Pet[] } = { b: [dog as Pet] };',
      'const a: { b: Pet[] } = { b: [dog] };',
    ),
    accepted("const a: Dog = find('rex') as Dog;", "const a: Dog = find('rex');"),
    accepted('const a: string | undefined = maybe!;', 'const a: string | undefined = maybe;'),
    accepted(
      'async function f(): Promise<Pet> { return dog as Pet; }',
      'async function f(): Promise<Pet> { return dog; }',
    ),
    accepted(
      'declare const Tag: (props: { pet: Pet }) => null; <Tag pet={dog as Pet} />;',
      'declare const Tag: (props: { pet: Pet }) => null; <Tag pet={dog} />;',
      { filename: 'file.tsx', allowTypeErrors: true },
    ),
  ],
});

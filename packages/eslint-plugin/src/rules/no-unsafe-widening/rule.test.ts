import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const GIVEN = `
type Id = string | number;
interface Loose { id: Id }
declare const tags: string[];
declare const user: { id: string; name: string };
declare const users: (typeof user)[];
declare const ages: Map<string, number>;
`;

/** `«a»` is in the suggestion only. */
const widens = (marked: string) => ({
  code: GIVEN + marked.replace(/«.*?»/g, ''),
  errors: [
    {
      messageId: 'widens' as const,
      suggestions: marked.includes('«')
        ? [{ messageId: 'makeReadonly' as const, output: GIVEN + marked.replace(/[«»]/g, '') }]
        : [],
    },
  ],
});

new RuleTester().run('no-unsafe-widening', rule, {
  valid: [
    'const a: readonly Id[] = tags, b: Readonly<Loose> = user, c: Iterable<Id> = tags;',
    'const a: ReadonlyMap<string, Id> = ages;',
    'const a: Id[] = [...tags], b: Id[] = tags.slice(), c: Loose = { ...user };',
    'const a: { id: string } = user, b: unknown = user, c: object = user;',
    'const a: string[] | Id[] = tags, b: string[] | undefined = tags;',
    'const a: { id: string; age?: number } = user;',
    'const a: any[] = tags;',
    'const a: Loose[] = []; a.includes(user);',
    'const a = { get tags() { return [...tags]; } }; const b: { readonly tags: Id[] } = a;',
    'const { id }: Loose = user;',
    'function show({ id }: Loose) {} show(user);',
    'function first<T>(items: T[]) {} first(tags);',
    'declare const div: HTMLDivElement; const node: Node = div;',
    "const init = { method: 'GET' }; fetch('/', init);",
    'function f(): Id[] { const made: string[] = []; tags.forEach((t) => made.push(t)); return made; }',
    'class Cell<T> { constructor(private value: T) {} } declare const c: Cell<1>; const d: Cell<Id> = c;',
    'interface Up<T> { readonly up: Up<Up<T>>; readonly at: T } declare const u: Up<1>; const v: Up<Id> = u;',
  ].map((code) => GIVEN + code),
  invalid: [
    {
      code: `${GIVEN}const all: readonly Loose[] = users;`,
      errors: [
        {
          messageId: 'widens',
          data: {
            slot: 'users[number].id',
            holds: 'string',
            accepts: 'Id',
            target: 'readonly Loose[]',
          },
        },
      ],
    },
    widens('const a: «readonly »Id[] = tags;'),
    widens('const a: «Readonly»Array<unknown> | null = tags;'),
    widens('const a: «Readonly»Map<string, Id> = ages;'),
    widens('const a: { «readonly »id: Id; name: string } = user;'),
    widens('const a: { «readonly »id?: string } = user;'),
    widens('const a: «Readonly<»Loose«>» = Date.now() ? user : { id: 1 };'),
    widens('const a: «Readonly<»Record<string, unknown>«>» = user;'),
    widens('declare const pair: [1, 2]; const a: «readonly »[number, 2] = pair;'),
    widens('const a: «readonly »{ id: string }[] = users;'),
    widens('let a: «readonly »Id[]; a = tags;'),
    widens('class A { ids: «readonly »Id[] = tags; }'),
    widens('function f(ids: «readonly »Id[] = tags) {}'),
    widens('function f(ids?: «readonly »Id[]) {} f(tags);'),
    widens('function f(): «readonly »Id[] { return tags; }'),
    widens('const f = (): «readonly »Id[] => tags;'),
    widens('function f(): «readonly »Id[] { const same = tags; return same; }'),
    widens('const a: { ids: Id[] } = { ids: tags };'),
    widens('const a: Loose[] = [...users];'),
    widens('const a: Loose[] = []; a.push(user);'),
    widens('(tags as Id[]).push(1);'),
    {
      ...widens('declare function List(props: { ids: Id[] }): null; <List ids={tags} />;'),
      filename: 'file.tsx',
      allowTypeErrors: true,
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const tester = new RuleTester({
  files: {
    'given.d.ts': `
      declare const prices: Map<string, number>, tags: ReadonlySet<string>, job: Promise<object>;
      declare const roles: string[], ids: number[], role: string, loose: any;
      interface Cart { id: number; lines: { extras?: Set<string> }[]; next: Cart }`,
    'node_modules/schema/index.d.ts': 'export declare const schema: { cache: Map<string, 1> };',
  },
});

const reports = (
  messageId: 'asksForProperty' | 'noJson' | 'noKeys',
  code: string,
  output?: string,
) => ({
  code,
  errors: [{ messageId, suggestions: output ? [{ messageId: 'replace' as const, output }] : [] }],
});

tester.run('no-misused-collections', rule, {
  valid: [
    'Object.keys(roles); Object.keys(loose); Object.fromEntries(prices); Object.keys(await job);',
    'Object.keys({ prices }); for (const key of prices.keys()) key;',
    'class Named extends Map { name = ""; } Object.keys(new Named());',
    'const Object = { keys: (_: unknown) => [] }; Object.keys(prices);',
    'JSON.stringify([...tags]); JSON.stringify({ at: new Date(), run() {} }); JSON.stringify(loose);',
    'JSON.stringify(prices, (_, value) => value); JSON.stringify({ prices, id: 1 }, ["id"]);',
    'class Tags extends Set<string> { toJSON() { return [...this]; } } JSON.stringify([new Tags()]);',
    'JSON.stringify({ prices, toJSON: () => 1 });',
    'class A { private cache = prices; #own = prices; get all() { return prices; } } JSON.stringify(new A());',
    'import { schema } from "schema"; JSON.stringify(schema);',
    'interface Grows<T> { a: Grows<T[]>; b: Grows<[T]> } declare const g: Grows<1>; JSON.stringify(g);',
    '0 in roles; "0" in roles; "length" in roles; "size" in prices; `${1 as number}` as `${number}` in roles;',
    'for (const key in ids) key in roles;',
    'declare const either: string[] | Record<string, 1>; role in either;',
    'declare const key: string | symbol; key in roles;',
    'declare const marked: string[] & { mark?: 1 }; role in marked;',
  ],
  invalid: [
    reports('noKeys', 'Object.keys(prices).length;', '[...prices.keys()].length;'),
    reports('noKeys', 'role\nObject.values(tags)', 'role\n;[...tags.values()]'),
    reports('noKeys', 'Object.entries(/* all */ prices);'),
    reports('noKeys', 'Object.keys(job);'),
    reports('noKeys', 'Object.hasOwn(prices, role);'),
    reports('noKeys', 'Object.keys(new WeakMap());'),
    reports('noKeys', 'declare const either: typeof prices | { a: 1 }; Object.keys(either);'),
    reports('noKeys', 'for (const key in prices) key;'),
    reports('noKeys', 'function f<T extends Set<1>>(set: T) { for (const key in set) key; }'),
    reports('noJson', 'JSON.stringify(prices, null, 2);'),
    reports('noJson', 'JSON.stringify(roles.map(() => job));'),
    reports('noJson', 'declare const byId: Record<string, Set<1>>; JSON.stringify(byId);'),
    {
      code: 'declare const cart: Cart; JSON.stringify(cart);',
      errors: [
        {
          messageId: 'noJson',
          data: {
            code: 'cart.lines[number].extras',
            type: 'Set<string>',
            advice: 'Spread the set into an array, or pass a replacer',
          },
        },
      ],
    },
    reports('asksForProperty', 'role in roles;', 'roles.includes(role);'),
    reports('asksForProperty', '!("a" in ["a", "b"]);', '!(["a", "b"].includes("a"));'),
    reports('asksForProperty', 'role in prices;', 'prices.has(role);'),
    reports('asksForProperty', 'role in ids;'),
    reports('asksForProperty', 'role in (["a"] as const);'),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const GIVEN = `interface Item { next?: Item; size: number; owner: string | null; run?<T>(): T; list?: Item[] }
declare const item: Item | undefined, maybe: Item | null, either: Item | null | undefined;
declare const sure: Item, items: Item[], sizes: number[], text: string | undefined;
declare const anything: any, hidden: unknown, flag: boolean, load: () => Item | undefined;
declare let i: number, result: unknown;
`;

const keeps = (code: string, options = {}) => ({ code: GIVEN + code, options: [options] as const });
const fixes = (code: string, output: string, options = {}) => ({
  ...keeps(code, options),
  output: GIVEN + output,
  errors: [{ messageId: 'guards' as const }],
});
const suggests = (
  code: string,
  output?: string,
  messageId: 'emptyObject' | 'guards' = 'guards',
) => ({
  ...keeps(code),
  errors: [
    {
      messageId,
      suggestions: output
        ? [{ messageId: 'useOptionalChain' as const, output: GIVEN + output }]
        : [],
    },
  ],
});

new RuleTester().run('prefer-optional-chain', rule, {
  valid: [
    keeps("typeof item !== 'undefined' && item.size;"),
    keeps("declare function hook(): 1; typeof hook === 'undefined' || !hook();"),
    keeps('item && flag && item.next; item && item; item && !item.next; !item || item.next;'),
    keeps('item && item.size !== 1; item && item.size > 1; !item || item.size === 1;'),
    keeps('item && item.next === undefined; item && item.next == null;'),
    keeps('maybe !== null && maybe.owner !== null; !maybe || maybe.owner === null;'),
    keeps('anything !== null && anything.a; anything !== undefined && anything.a;'),
    keeps('items[0] !== null && items[0].size;'),
    keeps('item && item.size === sizes[0]; item && item.size === anything;'),
    keeps('item && item.size === Math.abs(item.size);'),
    keeps('sure.next && sure.next.size === sure.next.size;'),
    keeps('item?.next && item.next.size === item.size;'),
    keeps('items[i++] && items[i++].size;'),
    keeps('declare const off: Item | false | 0; off && off.size;'),
    keeps('typeof window !== "undefined" && window.name;'),
    keeps('function f<T>(a: T | undefined) { return a !== undefined && a!.toString(); }'),
    keeps('class A { #id = 1; up?: A; f() { return this.up && this.up.#id; } }'),
    keeps('class A { id = 1; f() { return this && this.id; } }'),
    keeps('(anything || {}).hasOwnProperty("a"); (anything || {}).a = 1; (item || sure).size;'),
    keeps('anything && anything.a;', { checkAny: false }),
    keeps('hidden && hidden.toString();', { checkUnknown: false }),
    keeps('text && text.length;', { checkString: false }),
    keeps('i && i.toFixed();', { checkNumber: false }),
    keeps('declare const big: bigint; big && big.toString();', { checkBigInt: false }),
    keeps('declare const yes: true | null; yes && yes.valueOf();', { checkBoolean: false }),
    keeps('sure && sure.size; (anything || {}).a;', { requireNullish: true }),
    { ...keeps('item !== null && item.size;'), compilerOptions: { strict: false } },
  ],
  invalid: [
    suggests(
      '([sure, 0] as Item[]).forEach((each) => { each && each.run?.(); });',
      '([sure, 0] as Item[]).forEach((each) => { each?.run?.(); });',
    ),
    suggests(
      'const own = { get next() { return load(); } }; own.next && own.next.size;',
      'const own = { get next() { return load(); } }; own.next?.size;',
    ),
    {
      ...fixes('result = item && item.next && item.next.size;', 'result = item?.next?.size;'),
      errors: [{ messageId: 'guards', data: { guarded: 'item', chain: 'item?.next?.size' } }],
    },
    fixes('item?.list && item.list[0].size;', 'item?.list?.[0].size;'),
    fixes('sure.run && sure.run<number>();', 'sure.run?.<number>();'),
    fixes('sure["next"] && sure.next!.size;', 'sure.next?.size;'),
    fixes('if (maybe && maybe.size) maybe.size++;', 'if (maybe?.size) maybe.size++;'),
    fixes('result = !maybe || !maybe.next;', 'result = !maybe?.next;'),
    fixes('result = item == null || !item.next;', 'result = !item?.next;'),
    fixes('result = !item || item.size !== 3;', 'result = item?.size !== 3;'),
    fixes('result = item != null && 3 === item.size;', 'result = 3 === item?.size;'),
    fixes('if (either !== null && either !== undefined && either.next) {}', 'if (either?.next) {}'),
    fixes('result = (maybe && maybe.owner) || "";', 'result = (maybe?.owner) || "";'),
    fixes('flag && item && item.next && flag;', 'flag && item?.next && flag;'),
    fixes('if ((flag && item) && item.next) {}', 'if ((flag && item?.next)) {}'),
    fixes('if (item && (item.next && flag)) {}', 'if ((item?.next && flag)) {}'),
    fixes('item && item /* why */.next;', 'item /* why */?.next;'),
    fixes('!items[0] || !items[0].size;', '!items[0]?.size;', { requireNullish: true }),
    fixes('result = maybe && maybe.size;', 'result = maybe?.size;', {
      allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: true,
    }),
    suggests('result = maybe && maybe.size;', 'result = maybe?.size;'),
    suggests('result = item != null && item.size;', 'result = item?.size;'),
    suggests('result = item && item.size === 1;', 'result = item?.size === 1;'),
    suggests('text && text.startsWith("");', 'text?.startsWith("");'),
    suggests('anything && anything.go();', 'anything?.go();'),
    suggests('load() && load()!.size;', 'load()?.size;'),
    suggests('if (item && item.size === sure.size) {}', 'if (item?.size === sure.size) {}'),
    fixes('(a?: Item) => { typeof a !== "undefined" && a.size; };', '(a?: Item) => { a?.size; };'),
    suggests(
      'declare const r: { a: Item } | { a: null }; if (r.a && r.a.size === 1) {}',
      'declare const r: { a: Item } | { a: null }; if (r.a?.size === 1) {}',
    ),
    suggests('item && /* why */ item.next;'),
    suggests('(item ?? {}).size;', 'item?.size;', 'emptyObject'),
    suggests('(await anything || {})[i];', '(await anything)?.[i];', 'emptyObject'),
    suggests('(item || /* why */ {}).size;', undefined, 'emptyObject'),
  ],
});

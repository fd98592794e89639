import { ENGINES, inspect } from '../../test/inspect';
import { AST_NODE_TYPES } from '../eslint';
import { forEachNode } from '../syntax/traverse';
import { nullishness, truthiness } from './verdicts';

const PRELUDE = `
declare function other(): void;
declare function assert(value: unknown): asserts value;
declare function fail(): never;
declare function isRow(value: unknown): value is Row;
interface Row { id: number; next: Row; tags: string[] }
declare const rows: Row[], byName: Record<string, Row>, key: string, flip: boolean;
`;

const EXPECTED = {
  truthy: [truthiness, 'always'],
  falsy: [truthiness, 'never'],
  either: [truthiness, 'sometimes'],
  present: [nullishness, 'never'],
  maybe: [nullishness, 'sometimes'],
} as const;

/** Each call of a function named in `EXPECTED` states the verdict on its argument. */
const KINDS: Record<string, string> = {
  'literals, brands and templates': `
    function f(a: 'x' | 1 | 2n, b: '' | 0 | null, c: string & { brand: 1 }, d: 'x' & { brand: 1 },
      e: \`id-\${string}\`, g: \`\${string}\`, h: symbol, i: void, j: any, k: unknown) {
      truthy(a); falsy(b); either(c); truthy(d); truthy(e); either(g); truthy(h); maybe(i); maybe(j); maybe(k);
    }`,
  enums: `
    enum Zero { A, B } enum One { A = 1, B } enum Bits { A = 1 << 0, B = 1 << 1 }
    function f(a: Zero, b: One, c: Bits) { either(a); truthy(b); either(c); falsy(Zero.A); maybe(One[7]); }`,
  'object types that a primitive fits': `
    function f<T>(a: {}, b: Object, c: Iterable<string>, d: ArrayLike<T>, e: Iterable<Row>, g: { size?: 1 }, h: Set<T>) {
      either(a); present(a); either(b); either(c); either(d); truthy(e); truthy(g); truthy(h);
      const literal = {}, copy = literal; let open = {}; open = 0;
      truthy(copy); either(open);
    }`,
  generics: `
    function f<T, O extends object, R extends Row>(a: T, b: NonNullable<T>, c: O[keyof O], d: R['next'],
      e: O extends Row ? 0 : 1, g: O extends Row ? 'y' : 'n', h: Readonly<R>) {
      maybe(a); present(b); either(b); maybe(c); truthy(d); either(e); truthy(g); truthy(h);
    }`,
  'reads through an index signature': `
    function f(pair: [Row, ...Row[]], fixed: Record<'a' | 'b', Row>, side: 'a' | 'b', i: number, text: string) {
      maybe(rows[0]); maybe(byName.tom); maybe(text[0]); maybe(pair[1]); maybe(pair[i]);
      present(pair[0]); present(fixed[side]); present(rows[0].next);
      const match = /a(b)?/.exec(text)!; present(match[0]); maybe(match[1]);
    }
    function g<K extends string>(all: Record<K, Row>, k: K) { maybe(all[k]); }`,
  destructuring: `
    function f([param]: Row[], [slot]: [Row]) {
      maybe(param); present(slot);
      const [a, b = param, c = slot, ...rest] = rows; maybe(a); maybe(b); present(c); present(rest);
      const { tom, ann: { next } } = byName; maybe(tom); present(next);
      const [first, second] = [rows[0], slot]; maybe(first); present(second);
      const [ofSet] = new Set(rows); maybe(ofSet);
      let late = slot; [late] = rows; maybe(late);
      for (const [head] of [rows]) maybe(head);
      for (const row of rows) present(row);
    }`,
  'branches, fallbacks and chains': `
    async function f(row: Row) {
      maybe(flip ? row : rows[0]); maybe(rows[0] ?? rows[1]); present(rows[0] ?? row); present(rows[0] || row);
      const orNull = rows[0] ?? null; maybe(orNull);
      const tags = rows[0]?.next.tags; maybe(tags);
      const gone = !rows[0]; either(gone);
      maybe(rows[0] as Row); maybe(await rows[0]); maybe((other(), rows[0]));
      const holder = { first: rows[0] }; maybe(holder.first);
    }`,
  'functions of the same file': `
    function find(name: string): Row { return byName[name]; }
    const load = async () => rows[0];
    class Store { get() { return byName[key]; } sure() { return byName[key] ?? fail(); } }
    async function f(store: Store) {
      maybe(find('a')); maybe(await load()); truthy(load()); maybe(store.get()); present(store.sure());
    }`,
  'checks that rule a missing value out': `
    function a() { const r = rows[0]; if (r === undefined) fail(); present(r); }
    function b() { const r = rows[0]; assert(r && flip); present(r); }
    function c() { const r = rows[0]; if (isRow(r)) present(r); if (r?.id === 1) present(r); maybe(r); }
    function d() { const r = rows[0]; if (typeof r === 'object') rows.map(() => present(r)); }
    function e() { let r = rows[0]; r ??= fail(); present(r); }
    function f() { const r = rows[0]; const ok = r != null; if (ok) present(r); }
    function g() { const r = rows[0]; switch (r?.id) { case 1: present(r); break; default: maybe(r); } }
    function h() { const r = rows[0]; r.id++; present(r); }
    function i() { if (byName[key]) present(byName[key]); if (key in byName) present(byName[key]); }
    function j(row: Row) { byName[key] ??= row; present(byName[key]); other(); maybe(byName[key]); }`,
  'checks that do not': `
    function a() { const r = rows[0]; if (r !== null) maybe(r); if (r || flip) maybe(r); }
    function b() { const r = rows[0]; if (r === rows[1]) maybe(r); }
    function c(row: Row) { let r = row; while (flip) { maybe(r); r = rows[1]; } }
    function d(row: Row) { let r = rows[0]; try { other(); r = row; } catch { maybe(r); } }
    function e(i: number) { if (rows[i]) { i++; maybe(rows[i]); } }
    function f() { const r = rows[0]; if (!r) return; function hoisted() { maybe(r); } }
    function g(row: Row) { let r = row; out: for (;;) { for (;;) { r = rows[0]; break out; } } maybe(r); }
    function h(row: Row) { let r = row; const later = () => maybe(r); r = rows[0]; }`,
  'variables and fields that may be unset': `
    let unset: Row; function a() { maybe(unset); unset = rows[0]!; maybe(unset); }
    function b(row: Row) { let set: Row; set = row; present(set); return () => present(set); }
    declare let ambient: Row; function c() { present(ambient); }
    class Single { static one: Single; late!: Row; ready = rows; m() { maybe(Single.one); maybe(this.late); present(this.ready); } }`,
  assertions: `
    interface Leaf extends Row { text: string; style: { bold: Row } }
    enum Level { Low = 1, High }
    function a(map: Map<string, Row>) { maybe(map.get(key)!); maybe(rows.at(-1) as Row); maybe(<Row>map.get(key)); maybe(rows[0]!); }
    function b() { let row: Row = null!; maybe(row); const other: Row = undefined as any; maybe(other); }
    function c(value: unknown) { const row = value as Row; maybe(row); if (row) { truthy(row); maybe(row.next); } }
    function d(row: Row) { const leaf = row as unknown as Leaf; truthy(leaf); maybe(leaf.text); present(leaf.next); present(leaf.style.bold); }
    function e(either_: string | Row) { either(either_ as Row); present(either_ as Row); maybe((either_ as Row).tags); }
    function f(n: number) { either(key as 'a' | 'b'); either(n as Level); truthy('a' as 'a' | 'b'); }
    function g(labels: { a: Row }) { maybe(labels[key as 'a']); const built = {} as Row; truthy(built); maybe(built.tags); built.tags = []; present(built.tags); }
    function h(list: unknown) { for (const row of list as Row[]) maybe(row); (list as Row[]).map((row) => maybe(row)); const { next } = list as Row; maybe(next); }
    function i(value: unknown) { const row = value as Row; assert(row); truthy(row); }
    declare function read<T>(name: string): T; declare function load<T>(): Promise<T>; declare function same<T>(value: T): T;
    async function j(row: Row) { maybe(read<Row>(key)); maybe(await load<Row>()); truthy(load<Row>()); present(same<Row>(row)); }
    declare function hold<T>(value: T): { current: T; self: Row };
    function k() { const ref = hold<Row>(null!); maybe(ref.current); present(ref.self); }`,
  'values that come from `any`': `
    declare const loose: any, looseList: any[], later: Promise<any>;
    function a() { const row: Row = loose; maybe(row); maybe(row.next.tags); const { next }: Row = loose; maybe(next); }
    function b(row: Row) { let at = row; present(at); at = loose.next; maybe(at); const sure: Row = loose ?? {}; present(sure); }
    function c() { const list: Row[] = looseList; truthy(list); for (const row of list) maybe(row); }
    function parse(): Row { return loose; } function d() { maybe(parse()); }
    function e(row: Row) { maybe(JSON.stringify(loose)); present(JSON.stringify(row)); }
    class Excused { row = rows; m() { maybe(this.row); }
      // @ts-expect-error
      clear() { this.row = null; } }
    later.then((row: Row) => maybe(row)); rows.map((row: Row) => present(row));
    class Holder { row: Row = loose; set = rows; reset() { this.set = null!; } m() { maybe(this.row); maybe(this.set); } }`,
  'optional properties spread over a default': `
    interface Options { tags?: string[]; name: string }
    function a(options: Options) { const all = { tags: ['a'], row: rows, ...options }; maybe(all.tags); present(all.row); present(all.name); }
    function b(options: Options) { const { tags } = { tags: ['a'], ...options }; maybe(tags); const last = { ...options, tags: ['a'] }; present(last.tags); }
    function c(options: Options) { maybe(Object.assign({ tags: ['a'] }, options).tags); }
    const merge = (options: Options) => ({ tags: ['a'], ...options }); function d(options: Options) { maybe(merge(options).tags); }
    class Widget { all: Required<Options>; constructor(options: Options) { this.all = { tags: ['a'], ...options }; }
      update() { this.all = { ...this.all }; } m() { maybe(this.all.tags); present(this.all.name); } }`,
  'arguments from the same file': `
    function a(row: Row, sure: Row[]) { maybe(row); present(sure); } a(rows[0], rows);
    const b = (row: Row) => present(row); { const row = rows[0]; if (row) b(row); }
    function c({ row }: { row: Row }) { maybe(row); } c({ row: byName[key] });
    function d(row: Row = rows[0] ?? fail()) { present(row); } d(rows[1]);
    function e(row: Row) { f(row); } function f(row: Row) { maybe(row); f(row); } e(rows[0]);
    class Parser { constructor(private start: Row) {} private is(row: Row) { maybe(row); maybe(this.start); } m() { this.is(rows[0]); } }
    class Other { is(row: Row) { present(row); } } new Parser(rows[0]);`,
  'narrowing through an alias': `
    interface Socket { readonly open: boolean; close(): void }
    function a(socket: Socket) { const wasOpen = socket.open; return () => wasOpen && either(socket.open); }
    async function b(socket: Socket) { const wasOpen = socket.open === true; await rows; if (wasOpen) either(socket.open); }
    function c(socket: Socket) { const wasOpen = socket.open; if (wasOpen) truthy(socket.open); }`,
  'a variable that another function assigns, tested twice': `
    let armed = false, name = '', mode: 0 | 1 = 0;
    function reset() { armed = false; name = key; mode = 1; }
    function a() { if (!armed) return; truthy(armed); other(); either(armed); }
    function b() { if (name) truthy(name); if (mode !== 0) truthy(mode); }
    function lex() { let state: 0 | 1 | 2 = 0, last: 0 | 1 | 2 = 0;
      while (flip) switch (state) { case 0: case 1: if (flip) { last = state; state = 2; } else state = 1; break; case 2: either(last); state = last; } }
    type Step = { kind: 'leaf'; up: Step } | { kind: 'goal'; up: Step } | { kind: 'root'; up?: never };
    function climb(start: { kind: 'leaf'; up: Step }) { let at: Step | undefined = start;
      for (; ; at = at.up) { either(at); if (!at || at.kind === 'goal') break; } }
    let turn = false; function* steps() { turn = true; yield; }
    function c(list: Iterable<void>) { if (turn) return; for (const _ of list) either(turn); }`,
  'stale variables': `
    function a() { let done = false; rows.forEach(() => { done = true; }); either(done); const copy = done; either(copy); }
    function b() { let done = false; other(); falsy(done); done = true; }
    let busy = false;
    async function c() { if (busy) return; falsy(busy); await rows; either(busy); busy = true; }
    function d() { let box: { on: true } | { on: false } = { on: false }; rows.forEach(() => { box = { on: true }; }); either(box.on); }`,
  'stale members': `
    interface Job { done: boolean; readonly frozen: boolean; state: 0 | 1 | 2; row?: Row; step(): void }
    function a(job: Job) { if (job.done) return; other(); either(job.done); }
    function b(job: Job) { if (job.done) return; console.log(Math.max(1, 2), key.trim()); falsy(job.done); }
    function c(job: Job, twin: Job) { job.done = false; twin.done = true; either(job.done); }
    function d(job: Job) { if (job.frozen) return; other(); falsy(job.frozen); job.step(); either(job.frozen); }
    function* e(job: Job) { if (!job.row) return; yield; maybe(job.row); if (job.row) present(job.row); }
    function f(job: Job) { if (job.state === 2) return; other(); if (job.state !== 0) truthy(job.state); }
    function g(job: Job) { if (job.done) return; while (flip) { either(job.done); job.step(); } }
    function h() { const mine = { done: flip }; if (mine.done) return; other(); falsy(mine.done); }
    function j(all: { job: Job }) { if (all.job.done) return; other(); if (all.job.done) return; falsy(all.job.done); }
    function quiet() { return 1; }
    function i(job: Job) { if (job.done) return; quiet(); falsy(job.done); }
    class Fixed { constructor(readonly on: boolean) {} async m() { if (this.on) return; await rows; falsy(this.on); } }`,
};

/** The markers are no calls at run time, so they must not count as something that could change a value. */
function withoutMarkers(code: string) {
  const names = Object.keys(EXPECTED).join('|');
  return code.replace(new RegExp(`\\b(${names})\\(`, 'g'), 'void /*$1*/(');
}

describe.each(ENGINES)('on the %s engine', (engine) => {
  it.each(Object.entries(KINDS))('judges %s', (_, code) => {
    const lines = inspect(engine, PRELUDE + withoutMarkers(code), ({ types }) => {
      const { sourceCode } = types;
      const found: { actual: string; expected: string }[] = [];
      forEachNode(sourceCode, sourceCode.ast, (node) => {
        if (node.type !== AST_NODE_TYPES.UnaryExpression || node.operator !== 'void') return;
        const marker = sourceCode.getCommentsInside(node)[0]?.value as keyof typeof EXPECTED;
        const [judge, expected] = EXPECTED[marker];
        const place = `line ${String(node.loc.start.line)}, ${sourceCode.getText(node.argument)}`;
        const actual = `${place}: ${judge(types, node.argument).verdict}`;
        found.push({ actual, expected: `${place}: ${expected}` });
      });
      return found;
    });
    expect(lines.length).toBeGreaterThan(2);
    expect(lines.map(({ actual }) => actual)).toEqual(lines.map(({ expected }) => expected));
  });

  it('gives the reason for each answer', () => {
    const reasons = inspect(engine, `${PRELUDE} rows; byName.tom;`, ({ types, find }) =>
      ['rows', 'byName.tom'].map((text) => truthiness(types, find(text)).because),
    );
    expect(reasons).toEqual(['its type is `Row[]`', 'it is read through an index signature']);
  });

  it('stays silent, and ends, on a very long chain of copies', () => {
    const copies = Array.from(
      { length: 400 },
      (_, i) => `const v${String(i + 1)} = v${String(i)};`,
    );
    const code = `${PRELUDE} const v0 = rows[0]; ${copies.join('\n')} v400;`;
    const verdict = inspect(
      engine,
      code,
      ({ types, find }) => nullishness(types, find('v400')).verdict,
    );
    expect(verdict).toBe('sometimes');
  });
});

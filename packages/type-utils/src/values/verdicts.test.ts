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
      present(pair[0]); present(fixed[side]); present(rows[0].next); present(rows[0]!);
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
    let unset: Row; function a() { maybe(unset); unset = rows[0]!; }
    function b(row: Row) { let set: Row; set = row; present(set); return () => present(set); }
    declare let ambient: Row; function c() { present(ambient); }
    class Single { static one: Single; late!: Row; ready = rows; m() { maybe(Single.one); maybe(this.late); present(this.ready); } }`,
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

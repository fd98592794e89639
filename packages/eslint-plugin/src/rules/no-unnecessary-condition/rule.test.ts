import { type InvalidCase, RuleTester } from '@veritype/rule-tester';

import type { MessageId } from './messages';
import type { Options } from './options';
import rule from './rule';

const PRELUDE = `
interface Row { id: number; next: Row; note?: string }
declare const row: Row, maybeRow: Row | undefined, rows: Row[], byName: Record<string, Row>;
declare const text: string, nothing: null, on: true;
declare function assert(value: unknown): asserts value;
declare function isText(value: unknown): value is string;
`;

type Extra = Partial<InvalidCase<MessageId, [Options]>>;

const valid = (code: string, extra: Extra = {}) => ({
  ...extra,
  name: code,
  code: PRELUDE + code,
});

function invalid(
  code: string,
  messageId: MessageId,
  suggested: Partial<Record<MessageId, string>> = {},
  extra: Extra = {},
) {
  const suggestions = Object.entries(suggested).map(([id, output]) => ({
    messageId: id as MessageId,
    output: PRELUDE + output,
  }));
  return { ...valid(code, extra), errors: [{ messageId, line: 7, suggestions }] };
}

const guards: Extra = { options: [{ checkTypePredicates: true }] };
const loose = { compilerOptions: { strict: false } };

new RuleTester().run('no-unnecessary-condition', rule, {
  valid: [
    {
      code: 'export const idOf = (row?: { id: number }) => row && row?.id;',
      options: [{ checkProved: 'slips' }],
    },
    `export const tagsOf = (user?: { tags: string[] }) => (user && user.tags) || [];`,
    `export const mountOf = (place: Date | { mount: object }) => (place as { mount: object }).mount || {};`,
    `export const isModern = typeof Symbol === 'function' && !!Symbol.asyncIterator;`,
    `declare global { interface SymbolConstructor { readonly observable: symbol } }
    export const key = Symbol.observable || '@@observable';`,
    valid('if (text && maybeRow) {} row.note ?? text; maybeRow?.next.id;'),
    valid('rows[0]?.next?.id; byName.tom ??= row; if (byName.ann === undefined) {}'),
    valid('const first = rows[0] ?? null; if (first === null) {} first?.next?.id;'),
    valid(
      'declare const api: { find<T>(v: T): T; pick(a: 1): Row; pick(a: 2): Row | undefined } | null; api?.find(maybeRow)?.id; api?.pick(2)?.id;',
    ),
    valid('function f<K extends keyof Row>(key: K) { row[key] ??= row[key]; }'),
    valid('enum Level { Low, High } declare const level: Level; if (level > Level.High) {}'),
    valid(
      'const known = (name: string) => byName[name]; [text].filter(known); [text].some((name) => byName[name]); [maybeRow].filter(Boolean);',
    ),
    valid('({ filter(test: (row: Row) => unknown) {} }).filter((each) => each);'),
    valid('while (on) {}', { options: [{ allowConstantLoopConditions: true }] }),
    valid('do {} while (true);', { options: [{ allowConstantLoopConditions: 'always' }] }),
    valid('do {} while (0);', {
      options: [{ allowConstantLoopConditions: 'only-allowed-literals' }],
    }),
    valid('isText(text); assert(row);'),
    valid(
      'declare const names: string[], anything: any; isText(names[0]); isText(anything); assert(rows[0]);',
      guards,
    ),
    valid('if (text) {}', {
      ...loose,
      options: [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }],
    }),
  ],
  invalid: [
    {
      code: 'declare const user: { id: 1 }; if (user) {}',
      errors: [
        {
          messageId: 'alwaysTruthy',
          data: {
            code: 'user',
            because: 'its type is `{ id: 1; }`, by the declaration of `user` (file.ts:1)',
            remedy: 'Remove the check, or correct the type.',
          },
          column: 36,
        },
      ],
    },
    {
      code: 'declare const user: object; if (user) {}',
      ...loose,
      errors: [{ messageId: 'noStrictNullCheck', line: 1 }],
    },
    invalid('const gone = !!nothing;', 'alwaysFalsy'),
    invalid('if (text && row) {}', 'alwaysTruthy'),
    invalid('if (maybeRow ?? row) {}', 'alwaysTruthy'),
    invalid('while (true) {}', 'alwaysTruthy'),
    invalid(
      'while (on) {}',
      'alwaysTruthy',
      {},
      { options: [{ allowConstantLoopConditions: 'only-allowed-literals' }] },
    ),
    invalid('function f(gone: never) { if (gone) {} }', 'never'),
    invalid('row && text;', 'alwaysTruthy', { keepRight: 'text;' }),
    invalid('row || text;', 'alwaysTruthy', { keepLeft: 'row;' }),
    invalid('row /* why */ || text;', 'alwaysTruthy'),
    invalid('row.next ||= row;', 'alwaysTruthy'),
    invalid('text ?? row;', 'neverNullish', { keepLeft: 'text;' }),
    invalid('nothing ?? row;', 'alwaysNullish', { keepRight: 'row;' }),
    invalid('row.id ??= 1;', 'neverNullish'),
    invalid('if (!rows) {}', 'truthyCollection', { checkSize: 'if (!(rows.length > 0)) {}' }),
    invalid('if (new Set(rows)) {}', 'truthyCollection', {
      checkSize: 'if (new Set(rows).size > 0) {}',
    }),
    invalid('const ready = () => true; if (!ready) {}', 'truthyFunction', {
      callFunction: 'const ready = () => true; if (!ready()) {}',
    }),
    invalid('async function f(ok: Promise<boolean>) { if (!ok) {} }', 'truthyPromise', {
      addAwait: 'async function f(ok: Promise<boolean>) { if (!await ok) {} }',
    }),
    invalid('function f(ok: Promise<boolean>) { if (!ok) {} }', 'truthyPromise'),
    invalid('maybeRow?.next?.id;', 'neverOptionalChain', {
      removeOptionalChain: 'maybeRow?.next.id;',
    }),
    invalid('rows[0].next?.["id"];', 'neverOptionalChain', {
      removeOptionalChain: 'rows[0].next["id"];',
    }),
    invalid('row.note?.trim()?.length;', 'neverOptionalChain', {
      removeOptionalChain: 'row.note?.trim().length;',
    }),
    invalid('text.trim?.();', 'neverOptionalChain', { removeOptionalChain: 'text.trim();' }),
    invalid(
      'rows[0]?.next?.id;',
      'neverOptionalChain',
      { removeOptionalChain: 'rows[0]?.next.id;' },
      { compilerOptions: { noUncheckedIndexedAccess: true } },
    ),
    invalid('if (row.note === null) {}', 'constantComparison'),
    invalid('if (nothing == undefined) {}', 'constantComparison'),
    invalid('declare const small: 1 | 2; small < 3;', 'constantComparison'),
    invalid('switch (text) { case undefined: }', 'constantCase'),
    invalid('rows.find(function (each) { return each.next; });', 'alwaysTruthy'),
    invalid('rows.every((each) => { each.id++; return each; });', 'constantPredicate'),
    invalid('rows.filter(async (each) => each.id > 0);', 'constantPredicate'),
    invalid('const same = <T,>(value: T) => value; rows.findLast(same);', 'constantPredicate'),
    invalid('assert(row);', 'alwaysTruthy', {}, guards),
    invalid("isText('a');", 'typeGuardAlreadyIsType', {}, guards),
  ],
});

const slips: Extra = { options: [{ checkDeclared: 'slips' }] };
const defensive: Extra = { options: [{ checkDefensiveCode: true }] };
const withDom = { compilerOptions: { lib: ['es2023', 'dom'] } };

/** Checks that distrust a type on purpose, and what each is called when the option asks for it. */
const DEFENSIVE: [string, MessageId][] = [
  ['if (!crypto.subtle) row.id++;', 'alwaysTruthy'],
  ['if (!window.matchMedia) row.id++;', 'alwaysTruthy'],
  ['if (!performance.now) row.id++;', 'alwaysTruthy'],
  ['const { clipboard } = navigator; if (clipboard) row.id++;', 'alwaysTruthy'],
  ['if (navigator.mediaDevices.getUserMedia !== undefined) row.id++;', 'constantComparison'],
  ['(event: Event) => { if (!event.composedPath) return; };', 'alwaysTruthy'],
  ['if (!row) throw new TypeError();', 'alwaysTruthy'],
  ['if (!rows) throw new TypeError();', 'alwaysTruthy'],
  ['() => { if (text === undefined) { console.warn(text); return; } };', 'constantComparison'],
  ['() => { if (row) return 1; throw new Error(); };', 'alwaysTruthy'],
  ['const isSet = text !== null; if (!isSet) throw new Error();', 'constantComparison'],
  ['assert(text != null);', 'constantComparison'],
  ['switch (on) { case true: break; default: throw new Error(); }', 'constantCase'],
  [
    "(kind: 'a' | 'b') => { if (kind === 'a') row.id++; else if (kind === 'b') row.id--; else throw 0; };",
    'constantComparison',
  ],
];

new RuleTester().run('no-unnecessary-condition, by basis and purpose', rule, {
  valid: [
    ...DEFENSIVE.map(([code]) => valid(code, withDom)),
    valid('navigator.clipboard?.readText(); if (!row?.id) throw new Error();', withDom),
    valid('(box: Element) => box.checkVisibility?.() ?? true;', withDom),
    {
      code: "import * as dns from 'node/dns'; dns.order?.();",
      files: { 'node_modules/@types/node/dns.d.ts': 'export function order(): string;' },
    },
    valid('text ?? row.note ?? null;', slips),
    valid('declare const fail: () => never; row ?? fail(); row || console.error(text);', withDom),
    valid('() => { try { return !!new RegExp(text); } catch { return false; } };', defensive),
    valid(
      'const seen = new Set<Row>(); rows.filter((r) => !seen.has(r) && seen.add(r));',
      defensive,
    ),
    valid('let last: Row; (last = row) && text; (row.id++, row) && text;', defensive),
    valid('declare function save(): Row; save() && row.id++;', defensive),
    valid('if (row) {} row?.id; text ?? 1; text === null; rows || []; rows.find((r) => r);', slips),
    valid('if (!rows || rows.length === 0) {} (ok: () => boolean) => ok && ok();', slips),
    valid('(ok: Promise<1>) => { if (!ok) rows.filter(async () => false); };', {
      options: [{ checkPromises: false }],
    }),
    valid("if (text === 'x' || 'y') {} ({}) && text; typeof text === undefined;", {
      options: [{ checkSyntacticConstants: false }],
      allowTypeErrors: true,
    }),
  ],
  invalid: [
    ...DEFENSIVE.map(([code, messageId]) =>
      invalid(code, messageId, {}, { ...withDom, ...defensive }),
    ),
    invalid('if (row) throw new Error();', 'alwaysTruthy'),
    invalid('if (!row) console.log(text);', 'alwaysTruthy', {}, withDom),
    invalid('if (location.href.length === null) {}', 'constantComparison', {}, withDom),
    invalid('if (!text) throw 0; if (!text) throw 1;', 'alwaysTruthy'),
    invalid("(kind: string) => { if ((kind = 'a')) {} };", 'alwaysTruthy'),
    invalid('declare function load(): Row; load() || row;', 'alwaysTruthy', {
      keepLeft: 'declare function load(): Row; load();',
    }),
    // A slip is reported whatever the check seems to be for.
    invalid('(ok: Promise<1>) => { if (!ok) throw 0; };', 'truthyPromise', {}, slips),
    invalid(
      '(can: (what: string) => boolean) => { if (!can) throw 0; };',
      'truthyFunction',
      {},
      slips,
    ),
    invalid(
      'if (document.hasFocus) {}',
      'truthyFunction',
      { callFunction: 'if (document.hasFocus()) {}' },
      { ...withDom, ...slips, allowTypeErrors: true },
    ),
    invalid(
      'const found = rows.slice(); if (!found) throw 0;',
      'truthyCollection',
      { checkSize: 'const found = rows.slice(); if (!(found.length > 0)) throw 0;' },
      slips,
    ),
    invalid(
      'rows && rows.join();',
      'truthyCollection',
      { checkSize: 'rows.length > 0 && rows.join();', keepRight: 'rows.join();' },
      slips,
    ),
    invalid('(size = 1) => size ?? 2;', 'neverNullish', { keepLeft: '(size = 1) => size;' }, slips),
    invalid('maybeRow ?? row ?? null;', 'neverNullish', { keepLeft: 'maybeRow ?? row;' }, slips),
    invalid(
      'if (maybeRow) maybeRow?.id;',
      'neverOptionalChain',
      { removeOptionalChain: 'if (maybeRow) maybeRow.id;' },
      slips,
    ),
    invalid(
      'while (true) {}',
      'alwaysTruthy',
      {},
      { options: [{ checkSyntacticConstants: false }] },
    ),
  ],
});

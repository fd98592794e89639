import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const tester = new RuleTester({
  files: {
    'given.d.ts': `
      interface Row { id: number; tags: string[] }
      declare function use(...values: unknown[]): void;
      declare function drain(rows: Row[]): void;
      declare function show(rows: readonly Row[]): void;
      declare function assert(value: unknown): asserts value;
      declare function fail(): never;
      declare function queryRows(): Promise<Row[]>;
      declare function query(): Promise<{ rows: Row[] }>;`,
  },
});

const inFunction = (body: string) =>
  `export async function f(rows: Row[], others: Row[], byId: Record<string, Row>, grid: Row[][], row: Row, text: string, n: number) { ${body} }`;
const ALL = [{ checkAll: true }] as const;

const present = [
  'const loose: { [name: string]: any } = row; use(loose.tags.length);',
  'if (rows.length) use(rows[0].id, rows[rows.length - 1].id);',
  'if (rows.length < 2) return; use(rows[1].id, rows[0].id);',
  'if (rows.length === 0) fail(); use(rows[0].id);',
  'assert(rows.length > 1 && n); use(rows[1].id);',
  'switch (rows.length) { case 2: use(rows[1].id); }',
  'const isEmpty = rows.length === 0; if (!isEmpty) use(rows[0].id);',
  'const { length } = rows; if (length > 0) use(rows[length - 1].id);',
  'const first = rows[0]; if (rows.length > 0) use(first.id);',
  'const [a, b] = rows; if (b) use(a.id, b.id);',
  'if (rows[n + 1]) use(rows[n + 1].id);',
  'if (text) use(text[0].trim());',
  'if (n < 0 || n >= rows.length) return; use(rows[n].id);',
  'for (let i = 0; i < rows.length; i++) { use(i); use(rows[i].id); }',
  'for (let i = 0, end = rows.length; i < end; i += 2) use(rows[i].id);',
  'for (let i = 1; i < rows.length - 1; i++) use(rows[i - 1].id, rows[i + 1].id);',
  'for (let i = rows.length - 1; i >= 0; i--) if (rows[i].id) rows.splice(i, 1);',
  'let i = rows.length; while (i--) use(rows[i].id);',
  'let i = 0; while (i < rows.length) use(rows[i++].id);',
  'for (let i = 0; i < rows.length; i++) for (let j = 0; j < i; j++) use(rows[j].id);',
  'for (let i = 0; i < grid.length; i++) for (let j = 0; j < grid[i].length; j++) use(grid[i][j].id);',
  'for (let i = 0; i < Math.min(rows.length, others.length); i++) use(rows[i].id, others[i].id);',
  'if (rows.length !== others.length) return; rows.forEach((_, i) => use(others[i].id));',
  'rows.forEach((_, i, all) => i > 0 && use(all[i - 1].id));',
  'const tags = rows.map((each) => each.tags); for (const [i] of rows.entries()) use(tags[i].length);',
  'for (let i = 0; i < rows.length; i++) use(rows[(i + 1) % rows.length].id);',
  'let low = 0, high = rows.length; while (low < high) { const mid = (low + high) >> 1; if (rows[mid].id < n) low = mid + 1; else high = mid; }',
  'const at = rows.indexOf(row); if (at !== -1) use(rows[at].id);',
  'const at = rows.findIndex((each) => each.id); if (at > 0) use(rows[at - 1].id);',
  'if (text in byId) use(byId[text].id);',
  'if (!Object.hasOwn(byId, text)) byId[text] = row; use(byId[text].id);',
  'if (Object.prototype.hasOwnProperty.call(byId, text)) use(byId[text].id);',
  'byId[text] ??= row; use(byId[text].id);',
  'for (const key in byId) use(byId[key].id);',
  'for (const [key] of Object.entries(byId)) use(byId[key].id);',
  'const keys = Object.keys(byId).sort(); use(keys.map((key) => byId[key].id));',
  'rows.push(row); use(rows[0].id, rows[rows.length - 1].id);',
  'const pair = [row, row]; use(pair[1].id); function inner() { return pair[0].id; } inner();',
  'const known: Record<string, Row> = { a: row }; use(known.a.id);',
  "use(text.split('=')[0].trim(), text.split(/,\\s*/)[0].trim());",
  "const parts = text.split('.'); use(parts[parts.length - 1].trim());",
  "if (text.includes('=')) { const [, value] = text.split('='); use(value.trim()); }",
  'const match = /(a)(?<b>b+)(c)?/.exec(text); if (match) use(match[1].trim(), match.groups!.b.trim());',
  'for (const [, digits] of text.matchAll(/(\\d+)/g)) use(digits.trim());',
  'if (rows.length > 1) { rows.pop(); show(rows); use(rows[0].id); }',
  'if (rows.length > 1) use(rows.slice(1)[0].id);',
  'use(rows[0]?.id, rows[1]!.id, (rows[2] ?? row).id, { ...rows[3] });',
];

const unchecked = [
  'use(rows[0].id, rows[0].tags);',
  'const made: Row[] = []; rows.forEach((each) => made.push(each)); rows.forEach((_, i) => use(made[i].id));',
  'const made: Row[] = []; for (const each of [row, row]) made.push(each); use(made[1].id);',
  "text.match(/\\w+=\\w+/g)?.forEach((pair) => use(pair.split('=')[1].trim()));",
  "if (/=/.test(text)) use(text.split('=')[1].trim());",
  'use(byId[text].id);',
  'use(rows[rows.length - 1].id);',
  'const { id } = rows[0];',
  'const [{ id }] = rows;',
  'const { a } = byId; use(a.id);',
  'for (const each of grid[0]) use(each);',
  'use(...grid[0]);',
  "use('id' in rows[0]);",
  'if (n < rows.length) use(rows[n].id);',
  'for (let i = 0; i < rows.length; i++) use(others[i].id);',
  'if (rows.length) { drain(rows); use(rows[0].id); }',
  'const clear = () => { rows.length = 0; }; if (rows.length) { clear(); use(rows[0].id); }',
  'const same = rows; if (rows.length) { same.pop(); use(rows[0].id); }',
  'if (rows.length) { rows = others; use(rows[0].id); }',
  'if (text in byId) { text += 1; use(byId[text].id); }',
  'const first = rows[0]; rows.push(row); use(first.id);',
  'const match = /(a)|(b)/.exec(text); if (match && !match[1]) use(match[2].trim());',
  'const made: Record<string, Row> = {}; for (const each of rows) made[each.id] = each; for (const each of rows) use(made[each.id].id);',
].map(inFunction);

const doubted = (body: string, code: string, doubt: string) => ({
  code: inFunction(body),
  errors: [{ messageId: 'doubted' as const, data: { code, doubt }, suggestions: [] }],
});
const PAST = 'the index can be past the length that is known here';
const LEFT_OUT = 'a match can leave that group of the pattern out';
const suggested = (
  id: 'optionalChain' | 'startList' | 'stopSooner',
  body: string,
  from: string,
  to: string,
) => casesOf('doubted', id).suggested(inFunction(body), inFunction(body.replace(from, to)));

tester.run('no-unchecked-element', rule, {
  valid: [
    ...present.map((body) => ({ code: inFunction(body), options: ALL })),
    ...unchecked,
    {
      code: inFunction("use(text.split('=')[1]?.trim());"),
      compilerOptions: { noUncheckedIndexedAccess: true },
    },
    'export class Stack { private rows: Row[] = []; private top() { return this.rows[0].id; } }',
  ],
  invalid: [
    ...unchecked.map((code) => casesOf('unchecked', undefined, ALL).reported(code)),
    doubted(
      'const [a] = rows.filter((each) => each.id).sort(); use(a.id);',
      'a',
      '`filter` on line 1 can give no elements',
    ),
    doubted(
      'use(rows.slice(n)[1].id);',
      'rows.slice(n)[1]',
      '`slice` on line 1 can give fewer elements',
    ),
    doubted(
      'const found = await queryRows(); use(found[0].id);',
      'found[0]',
      '`queryRows` on line 1 can give no elements',
    ),
    doubted(
      'const { rows: found } = await query(); use(found[0].id);',
      'found[0]',
      '`query` on line 1 can give no elements',
    ),
    doubted(
      "const [a, b] = text.split('=').map((part) => part); use(a.trim(), b.trim());",
      'b',
      '`split` on line 1 can give fewer parts',
    ),
    doubted(
      "[text].map((line) => line.split('=')).forEach(([a, b]) => use(a.trim(), b.trim()));",
      'b',
      '`split` on line 1 can give fewer parts',
    ),
    doubted(
      'const m = text.match(/(a)(b)?/); if (m && m.length > 2) use(m[2].trim());',
      'm[2]',
      LEFT_OUT,
    ),
    doubted('const { b } = /a|(?<b>b)/.exec(text)!.groups!; use(b.trim());', 'b', LEFT_OUT),
    doubted(
      'use(/(a)/.exec(text)![2].trim());',
      '/(a)/.exec(text)![2]',
      'the pattern has no such group',
    ),
    doubted(
      'const at = rows.indexOf(row); if (at) use(rows[at].id);',
      'rows[at]',
      '`indexOf` on line 1 gives -1 if it finds nothing',
    ),
    doubted('if (rows.length) use(rows[1].id);', 'rows[1]', PAST),
    doubted('for (let i = 0; i < rows.length; i++) use(rows[i + 1].id);', 'rows[i + 1]', PAST),
    doubted('for (let i = rows.length; i > 0; i--) use(rows[i].id);', 'rows[i]', PAST),
    doubted(
      'rows.forEach((_, i) => use(rows[i - 1].id));',
      'rows[i - 1]',
      'the index can be below 0',
    ),
    doubted('use(rows[rows.length].id);', 'rows[rows.length]', 'the index is past the end'),
    doubted('if (!rows.length) use(rows[0].id);', 'rows[0]', 'the index is past the end'),
    doubted(
      'if (rows.length) { rows.pop(); use(rows[0].id); }',
      'rows[0]',
      '`rows.pop()` on line 1 can have removed it',
    ),
    doubted(
      'if (text in byId) { delete byId[text]; use(byId[text].id); }',
      'byId[text]',
      '`delete byId[text]` on line 1 can have removed it',
    ),
    doubted(
      'const kept: Row[] = []; for (const each of rows) kept.push(each); use(kept[0].id);',
      'kept[0]',
      'the list starts empty on line 1',
    ),
    casesOf('doubted').reported(
      'export class Queue { rows: Row[] = []; first() { return this.rows[0].id; } }',
    ),
    suggested('stopSooner', 'for (let i = 0; i <= rows.length; i++) use(rows[i].id);', '<=', '<'),
    suggested(
      'startList',
      'const lists: Record<string, Row[]> = {}; lists[text].push(row);',
      'lists[text]',
      '(lists[text] ??= [])',
    ),
    suggested('optionalChain', "if (text.split('=')[1].trim()) use();", '.trim', '?.trim'),
    suggested('optionalChain', "use(text.split('=')[1][0] ?? '');", '[0]', '?.[0]'),
  ],
});

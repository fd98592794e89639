const lines = (text: string): string[] => text.trim().split('\n');

/** Valid in every kind of file. */
export const JAVASCRIPT = [
  '',
  '  // only a comment\n',
  '/** a */ a; /* b */\r\n// c\r\nb\rc\u2028d\u2029e\t\v\f\u00a0;',
  'const 𠮷 = "😀", é = `😀${𠮷}😀`; /* 😀 */ é;',
  'a = `one\r\ntwo${b}\rthree`; c = "x\\\r\ny";',
  'tag`\\unicode ${a} \\n`; `${`${a}`}}`; `\\u{1F600}\\``; ``',
  ...lines(String.raw`
'use strict'; "use \x61"; ('no'); 'late'; function f() { 'inner'; } () => { 'arrow' };
class A { static { a; } } { 'block'; } namespace: { 'text' }
a = /[/]\/(?<n>x)/uig; b = a / 2 / c; d /= /=/.x; e = /[\p{L}--a]/v;
[0, 1.5e-3, .5, 5., 0xFF, 0b1, 0o7, 1_000, 10n, 0xFFn, 1_0n, 1e999, '\0\u{61}\ud800', true, false, null];
a >> b >>> c >= d > e; a >>= 1; (a) /* > */ >>>= 2; a << b <= c; a <<= 1; a ** b; a **= 2;
a ??= b ?? c; a ||= b; a &&= c; a |= b ^ c & d; a %= ~b; a ? .5 : 1; a?.5:1; a !== b != c === d == e;
a?.b.c?.[d]?.(e); (a?.b).c; (a?.b)(); (a?.b)?.c; delete a?.b; a++ + ++b - -c - --d; void typeof !a;
(a, b), c; a, (b, c); ((a)); (a && b) && c || (d || e); (a) = 1; [(a)] = b; (a.b)++;
var { a, b: [c, , d = 1, ...e], [f]: g = 2, h = 3, ...i } = j; ({ a, b = 1, c: [d], ...e.f } = g); [a = 1, ...[b]] = c;
({ a, b: 1, [c]: 2, d() {}, get e() {}, set e(v) {}, async *f() {}, 'g': 1, 2: 3, class: 1, null: 2, ...h, get: 1, async: 2 });
a.class.null.true.this.new; let of, get, set, async, type, as, from, undefined;
class A extends (B, C) { #a = 1; static b; static async *#c() {} get [d]() {} constructor() { super(); super.x; new.target; } 'e'; static = 1; f() { #a in this; this.#a; this.#a?.b; this.#a.b?.(); c?.(this.#a); } ; }
(class {}); (class A { static constructor() {} }); (function* f() { yield; yield* a; }); new A; new A.b(...c); new (a())();
async function f(a = 1, { b }, ...c) { await a; for await (const d of e); await using g = h; } async a => a; async (a) => ({});
x: for (;;) { if (a) break x; else if (b) continue x; else debugger; } do a; while (b) c; while (a); for (a in b); for ([a] of b); for (let i = 0, j; i; i++); for (const k in l);
switch (a) { case 1: case 2: b; default: } try { throw a } catch { } finally { } try {} catch ({ a }) {} { using r = s; }
import a, { b, c as d, default as e, 'f g' as h } from 'a'; import * as i from 'i'; import 'j'; import {} from 'k'; import l from 'l' with { type: 'json', 'a': 'b' };
export * from 'a'; export * as b from 'b'; export * as 'c d' from 'c'; export { e, default as f, 'g' as 'h' } from 'e' with { type: 'json' }; let i; export { i, i as default }; export {};
export default function () {} export const a = 1; export class B {} export async function c() {}
export default class {}
export default (a, b);
import('a'); import('a', { with: {} }); import.meta.url; await a; export {};
import defer * as a from 'a'; import.defer('b');
@a @b.c() @(d[0]) class A { @e f; @g() static h() {} @i accessor j = 1; @k get l() {} }
@a export class A {} export @b class B {} (@c class {});
@a export default class {}
`),
];

export const JSX = [
  '<a>\r\n  text 😀\r\n  <b/>\n</a>;',
  '<a b="one\r\n two">  </a>',
  ...lines(String.raw`
<a b c="d\" e='&amp;&#65;&#x42;&nbsp;&apos;&quot;&gt;& ;' f={g.h.i} {...j.k} data-l="" m:n="o" class="p" this="q" r=<s/> />;
<A.B.C>&lt; it's // no /* comment */ {a}{/* c */}{}{...b}{c.d[e].f(g => g.h)}&copy;&#128512;</A.B.C>;
<><a:b></a:b><this.a></this.a><this /><a.this /><a-b /></>; < a / >; <a>= b</a>; <a>{b > c}{b >> c}</ a >;
`),
];

export const TYPESCRIPT = lines(String.raw`
let a: any, b: unknown, c: never, d: void, e: null, f: undefined, g: object, h: symbol, i: bigint, j: string, k: number, l: boolean; declare const m: unique symbol; let n!: 1;
type A = 'a' | -1 | 1n | -1n | true | false | (B & C)[] | readonly D[] | keyof E | F['g'] | typeof h.i<J> | K.L.M<N<O<P>>>; type Q = | 1; type R = & S; type T = | (| 1 | 2) | 3;
type A<in out T extends B = C, U = V> = T extends infer W extends X ? [a: 1, b?: 2, ...c: 3[]] : [1, 2?, ...3[]]; type I = intrinsic;
type A = { [K in B]: C }; type D = { readonly [K in (B /* ) */ ) as E]?: C }; type F = { -readonly [K in B]-?: C; }; type G = { +readonly [K in B]+? };
type A = (this: B, { d }: E, [f]: G, a?: C, ...h: I[]) => void; type J = new <T>(a) => K; type L = abstract new () => M; type N = O<<T>() => T>;
type A = import('a'); type B = typeof import('b').c.d<E>;
interface A<T> extends B<T>, C.D { a; b?: 1, readonly [c]: 2; d?<T>(e): void; (f): 1; new (g): 2; readonly [h: string]: 3; get i(): 1; set i(v); 'j'(); new?(): this; delete(): void }
function a(b): b is C; function a(b): b is (C | D); function a(b): asserts b; function a(b): asserts b is C; function a<const T>(this: D, b?, c: E = 1) {} declare function f(): void;
abstract class A<T> extends B<T> implements C, D.E<F> { private a?: 1; protected static readonly b = 1; declare c; d!: 1; [d]!: 1; abstract e: 1; abstract f(): void; abstract get g(): 1; abstract accessor h; override i?<T>(): void; [j: string]: 1; static [k: number]: 1 }
class A { constructor(); constructor(private a?, public readonly b = 1, override c: D = (2), readonly e?: F) {} g(): this is H {} i(): asserts this {} j: typeof this; k: typeof this.a; public async l<T>() {} }
class A { constructor(@a b, @c() private d: E, @h { i }: J) {} k(@l m?: N) {} @q private r; }
enum A { a, b = 1, 'c' = a | b } const enum B {} declare enum C { d, } export declare const enum E {}
namespace A { export const a = 1; } namespace B.C.D {} declare module 'e' { export default f; } declare module 'g'; declare global { var h: 1; } export declare namespace I.J { function k(); }
import type A from 'a'; import type { B } from 'b'; import { type C, type D as E, type as } from 'c'; import type * as F from 'f'; export type { A }; export { type B }; export type * from 'g'; export type * as H from 'h';
import a = require('a'); import b = c.d.e; import type f = require('f'); export import g = h;
export = a;
export type A = 1; export interface B {} export declare class C { a(); } export abstract class D {} export declare function e(); export declare let f; export default interface G {}
export default abstract class A {} export function b(); export function b() {} export namespace C {} export enum D {}
a as B as const; a satisfies B; a!.b!; a?.b!.c; a?.b!; (a?.b)!.c; a!?.b; (a as B) = 1; a! = 1; a!++; [a as B] = c; for (a! of b);
a<B>(); new A<B>; a?.<B>(); a<B>; a<B<C>>(d); a<<T>() => T>(); (a<B>).c; a?.b<C>; let d: A<B<C>>= 1; (a as B<C>) >= d; a as B<C> >> d;
<T,>(a: T): T => a; async <T,>() => {}; ({ a<T>(): void {}, get b(): 1 {} }); try {} catch (e: unknown) {} a ? (b): C => d : e;
`).concat('type A = `a${B}c${D}` | `e`; tag<A>`a`; enum B { c = `d` }');

/** Valid only where `<` does not start JSX. */
export const WITHOUT_JSX = ['<A>b; <const>[]; <A<B>>c; <T>(a) => a; < <T>() => T>a;'];

export const DECLARATIONS = lines(`
export const a: 1; export function b(): void; export class C { d(): void; private e; } export as namespace F;
declare const a = 1; declare namespace B { const c: 1; let d; } export default a;
`);

/** Rejected by at least one of the parsers, or read differently by them. */
export const DOUBTFUL = lines(String.raw`
const a = ;
<a>< /a>
<a b= '\' />
<a>&hearts;&bogus;</a>
<a b='&#9999999;' />
class A { constructor(@b c = 1) {} }
class A { a(@b ...c) {} }
class A { constructor(@b private c = 1) {} }
class A { #a; b() { this?.#a } }
class A { #a; b() { this?.c.#a } }
class A { #a; b() { this?.c!.#a } }
class A { #a; b() { c?.().#a } }
class A { #a; b() { (c?.d).#a } }
class A { #a; b() { c?.d<1>.#a } }
class A { static { 'text' } }
namespace A { 'text' }
'';
@a function b() {}
@a let b
class A { @a b(); b() {} }
class A { @a constructor() {} }
class A { @a static {} }
class A { @a [b: string]: 1 }
abstract class A { @a abstract b; }
abstract class A { @a abstract b(); }
class A { @a declare b; }
(class { @a b() {} })
(class { b(@a c) {} })
(@a class { @b c })
class A { @a #b }
function a(@b c) {}
({ a(@b c) {} })
class A { a(@b c); }
class A { a(@b this) {} }
type A = (@b c) => void
interface A { private a }
interface A { static a(): void }
interface A { readonly a(): void }
interface A { private [a: string]: 1 }
interface A { static [a: string]: 1 }
class A { private [a: string]: 1 }
class A { declare [a: string]: 1 }
type A<private T> = 1
function a<in T>() {}
class A { a<out T>() {} }
type A<const T> = 1
class A { readonly a() {} }
class A { readonly get a() {} }
class A { declare a() {} }
class A { declare get a() }
class A { declare accessor a }
class A { declare constructor() }
class A { abstract constructor() }
class A { async constructor() {} }
class A { async a }
class A { async get a() {} }
class A { accessor a() {} }
class A { in a }
class A { const a }
class A { export a }
class A { public private a }
class A { constructor(public private a) {} }
class A { constructor(static a) {} }
class A { constructor(declare a) {} }
class A { constructor(private a); }
class A { constructor(private ...a) {} }
class A { constructor(private { a }) {} }
class A { constructor(private [a] = []) {} }
class A { a(private b) {} }
class A { 'constructor'() {} }
class A { 'constructor' }
class A { static 'constructor' }
class A { constructor<T>(): void {} }
class A { get constructor() {} }
class A { a! }
class A { a!: 1 = 1 }
class A { static a!: 1 }
class A { declare a!: 1 }
declare class A { a!: 1 }
abstract class A { abstract a!: 1 }
abstract class A { abstract a = 1 }
abstract class A { abstract accessor a = 1 }
abstract class A { abstract a() {} }
abstract class A { abstract get a() {} }
class A { abstract a }
class A extends {}
class A extends B, C {}
class A extends B extends C {}
class A implements {}
class A implements B extends C {}
class A implements B implements C {}
class A implements b() {}
class A implements b?.c {}
class A implements this {}
class A implements this.a {}
class {}
interface A extends {}
interface A implements B {}
interface A extends B extends C {}
interface A extends b() {}
interface A extends b[c] {}
interface A extends (B) {}
interface A extends b?.c {}
interface A extends this.b {}
interface A { a: 1 = 1 }
interface A { a(b = 1) }
interface A { [a: string, b: string]: 1 }
interface A { [a: string] }
abstract interface A {}
declare using a = b
declare function a() {}
declare async function a()
declare function* a()
function* a(); function* a() {}
declare namespace A { function b() {} }
declare namespace A { async function b() }
declare let a = 1
declare const a: 1 = 1
declare let a!: 1
declare namespace A { let a!: 1 }
const a!: 1
let a!
let a!: 1 = 1
for (let a!: 1;;);
for (let a!: 1 of b);
const a
using a
using { a } = b
var
for (using a in b);
for (let a, b of c);
for (var a = 1 in b);
for (let a: 1 of b);
for (let a: 1 in b);
for (a() of b);
for ((a as B) of c);
for ((a satisfies B) of c);
for (<A>b of c);
switch (a) { default: default: }
try {} catch (a = 1) {}
({ a?: 1 })
({ a! })
({ a = 1 })
({ a?() {} })
({ a() })
({ private a() {} })
({ #a: 1 })
[...a = 1] = b
a?.b = 1
a() = 1
a()++
(a as B)++
(a satisfies B)++
(a satisfies B) = 1
a?.b!++
(a<B>)++
([a]) = 1
class A { #a; b() { c in #a; #a + 1 } }
class A { #a; b: typeof this.#a }
type A = { [K in B]: 1; c: 1 }
enum A { [a] }
enum A { ['a'] }
enum A { 1 }
import a from b
import a from 'a' with { b: 1 }
import a from 'a' assert { type: 'json' }
import a = require(b)
import type a, { b } from 'a'
import type a = b.c
import defer a from 'a'
import defer { a } from 'a'
import source a from 'a'
import.source('a')
import.defer
import.other
import()
import(a, b, c)
import(...a)
import<A>('a')
export { 'a' }
type A = import(B)
type A = import('a', { assert: { b: 'c' } })
type A = import('a', b)
type A = import('a', { with: { b: 1 } })
type A = import('a', { with: { b: 'c' }, })
namespace 'a' {}
namespace A
module A {}
declare global
global {}
a<>()
function a<>() {}
class A<> {}
type A = B<>
type A = ?B
type A = B?
type A = !B
type A = *
type A = function(B): C
type A = B.<C>
type A = [...b?: C]
type A = [a: B?]
type A = [a: ...B]
type A = this.b
await (a)
await a
for await (a of b);
var await, yield
var \u0061; a.\u0062
010; '\01'
with (a) {}
a <!-- b
return
a = /(/; b = /a/gg
let a; let a;
class A extends B { a() { super<C>.d; super<C>() } }
new a?.b()
a<B>.c
a<B>?.c
a ?? b || c
-a ** b
a + b as C * d
function a(b?: C = 1, ...d?) {}
function a(...b = []) {}
declare import a from 'a'
export declare import a = b
declare export class A {}
abstract export class A {}
export default enum A {}
export default declare class A {}
@a export @b class A {}
export @a default class {}
if (a) class B {}
`).concat(
  'a?.b`c`',
  'throw\na',
  'class A { a\n!: 1 }',
  'class A { [a]\n!: 1 }',
  'class A { export\na }',
  'type A = `${B c}`',
  '#!/bin/sh\na',
  '\uFEFFa',
  '"\ud800"',
  'a\u0085b',
  'a\u200B',
  '`\\u`',
  'type A = `\\u`',
  '() \n => a',
  'enum A { `a` }',
  'enum A { [`a`] }',
  'a\n<<<<<<< HEAD\nb',
);

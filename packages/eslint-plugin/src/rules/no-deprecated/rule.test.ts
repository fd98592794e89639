import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const files = {
  'shop.ts': `
    /** @deprecated Use \`total\`. */
    export const sum = 1;
    export const total = 1;
    export {
      /** @deprecated */
      total as amount,
    };
    /** @deprecated */
    export default function checkout() {}
    /** @deprecated Pass a number. */
    export function price(id: string): number;
    export function price(id: number): number;
    export function price(id: unknown) { return Number(id); }
    /** @deprecated By name. */
    export function find(name: string): void;
    /** @deprecated By id. */
    export function find(id: number): void;
    export function find(_: unknown) {}
    /** @deprecated */
    export type Money = number;
    export const Money = 1;
    export interface Order {
      /** @deprecated */
      fax?: string;
      phone?: string;
    }
    export declare const order: Order;
    export class Cart {
      /** @deprecated */
      constructor(size: number);
      constructor();
      constructor(_?: number) {}
      get owner() { return ''; }
      /** @deprecated */
      set owner(_) {}
      /** @deprecated */
      clear() {}
      /** @deprecated */
      static empty() {}
    }
    export interface Format {
      /** @deprecated */
      (value: string): string;
      (value: number): string;
    }
    export declare const format: Format;
    export enum Size {
      /** @deprecated */
      Huge,
      Large,
    }
    export declare function Receipt(props: Order): any;
    /** @deprecated */
    export declare function Banner(props: object): any;
    /** @deprecated */
    export declare function tag(...parts: unknown[]): any;`,
};

const IMPORTS = `import checkout, { sum, total, amount, price, find, Money, order, Cart, format, Size, Receipt, Banner, tag, type Order } from './shop';
import * as shop from './shop';\n`;

const using = (code: string) => ({ code: IMPORTS + code, filename: 'file.tsx' });
const reports = (code: string, ...names: string[]) => ({
  ...using(code),
  errors: names.map((each) => {
    const [name, reason] = each.split(': ');
    return reason
      ? { messageId: 'deprecatedWithReason' as const, data: { name, reason } }
      : { messageId: 'deprecated' as const, data: { name } };
  }),
});
const SUM = 'sum: Use `total`.';

new RuleTester({ files }).run('no-deprecated', rule, {
  valid: [
    {
      code: `declare global { namespace JSX { interface IntrinsicElements { h1: { id?: string } } } }
        export const title = (Tag: 'h1') => <Tag id="" />;`,
      filename: 'file.tsx',
    },
    using('total; order.phone; Size.Large; new Cart();'),
    using('price(1); shop.price(1); format(1); [price, format];'),
    using('Money; new Cart().owner;'),
    using('const own = { sum: 1, fax: 2 }; own.fax;'),
    using('const either: Order | { fax: string; kind: 1 } = { fax: "", kind: 1 };'),
    using('class Own extends Cart {\n/** @returns nothing */\nclear() {} }\nnew Own().clear();'),
    using('export {\n/** @deprecated */\nsum as oldSum };'),
    '/** @deprecated */\nconst old = 1;\nexport { old };',
    'declare function keep<T>(value: T): T; keep({\n/** @deprecated */\nold: 1 });',
    { code: 'class Loop extends Loop { x = 1 } new Loop().x;', allowTypeErrors: true },
    { ...using('sum; order.fax;'), options: [{ allow: ['sum', 'fax'] }] },
    { ...using('new Cart(1);'), options: [{ allow: [{ from: 'file', name: 'Cart' }] }] },
    { code: 'escape("");', options: [{ allow: [{ from: 'lib', name: 'escape' }] }] },
  ],
  invalid: [
    reports('sum; shop.sum; ({ sum, [sum]: 1 }); type T = typeof sum;', SUM, SUM, SUM, SUM, SUM),
    reports('checkout(); amount; shop.amount;', 'checkout', 'amount', 'amount'),
    reports('export { sum }; export { amount as a } from "./shop";', SUM, 'amount'),
    reports('price(""); price!("");', 'price: Pass a number.', 'price: Pass a number.'),
    reports('find(1); [find];', 'find: By id.', 'find: By name.'),
    reports('const copy = price; copy(""); format("");', 'copy: Pass a number.', 'format'),
    reports('let a: Money, b: shop.Money, c: import("./shop").Money;', 'Money', 'Money', 'Money'),
    reports('const key = "fax"; order?.fax; order["fax"]; order[key];', 'fax', 'fax', 'fax'),
    reports('let { fax } = order; ({ fax } = order); fax;', 'fax', 'fax'),
    reports('function read<T extends Order>({ fax: line }: T) {}', 'fax'),
    reports('const next: Order | null = { fax: "", phone: "" };', 'fax'),
    reports('declare const copy: Readonly<Order>; copy.fax;', 'fax'),
    reports('new Cart(1); new Cart().owner = "";', 'Cart', 'owner'),
    reports('class Own extends Cart { constructor() { super(1); } }', 'super'),
    reports(
      'class Own extends Cart { clear() {} static empty() {} } new Own().clear(); Own.empty();',
      'clear',
      'empty',
    ),
    reports('let size: Size.Huge = Size.Huge;', 'Huge', 'Huge'),
    reports('<Receipt fax="" phone="" />;', 'fax'),
    reports('<Banner><shop.Banner></shop.Banner></Banner>;', 'Banner', 'Banner'),
    reports('tag``; @tag class Own {}', 'tag', 'tag'),
    reports('class Own {\n/** @deprecated */\n#old = 1; now = this.#old; }', '#old'),
    reports('/** @deprecated Two\n * lines. */\nlet old = 1; [old = 2] = [3];', 'old: Two lines.'),
    reports('/** @deprecated */\nnamespace A.B.C { export let n = 1; } A.B.C.n;', 'A', 'B', 'C'),
    { code: '"text".substr(1);', errors: [{ messageId: 'deprecatedWithReason', column: 8 }] },
    { ...reports('sum;', SUM), options: [{ allow: [{ from: 'lib', name: 'sum' }] }] },
  ],
});

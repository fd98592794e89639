import fc from 'fast-check';

/** What the generated types may name. */
export const PRELUDE = `
enum Level { Low, High }
interface Chain<T> { value: T; next?: Chain<T> }
interface Tower<T> { floor: T; above: Tower<Tower<T>> }
`;

/** One type in two spellings, and a neighbour that differs from it in few places, if any. */
export interface Family {
  readonly plain: string;
  readonly respelled: string;
  readonly neighbour: string;
}

const leaf = fc.constantFrom(
  ...['string', 'number', 'boolean', 'null', 'undefined', 'unknown', 'any', 'never'],
  ...["'a'", "'b'", '1', '-1', 'true', 'Level', 'string | number', "'a' | 1"],
);

type Form = (a: string, b: string) => string;

/** Each entry: a form, the same type spelled otherwise, and its near misses. */
const FORMS: readonly (readonly [Form, Form, ...Form[]])[] = [
  [(a) => `(${a})[]`, (a) => `Array<${a}>`, (a) => `readonly (${a})[]`, (a) => `[${a}]`],
  [(a, b) => `(${a}) | (${b})`, (a, b) => `(${b}) | (${a})`, (a) => a],
  [(a, b) => `[${a}, ${b}]`, (a, b) => `[x: ${a}, y: ${b}]`, (a, b) => `[${a}, (${b})?]`],
  [
    (a, b) => `{ x: ${a}; y: ${b} }`,
    (a, b) => `{ y: ${b}; x: ${a} }`,
    (a, b) => `{ x: ${a}; y?: ${b} }`,
    (a, b) => `{ readonly x: ${a}; y: ${b} }`,
    (a) => `{ x: ${a} }`,
  ],
  [(a) => `{ [key: string]: ${a} }`, (a) => `Record<string, ${a}>`, (a) => `{ x: ${a} }`],
  [(a, b) => `(x: ${a}) => ${b}`, (a, b) => `(...all: [y: ${a}]) => ${b}`, (_, b) => `() => ${b}`],
  [(a) => `Promise<${a}>`, (a) => `Promise<(${a})>`],
  [(a) => `Chain<${a}>`, (a) => `{ next?: Chain<${a}>; value: ${a} }`],
  [(a) => `Tower<${a}>`, (a) => `{ above: Tower<Tower<${a}>>; floor: ${a} }`],
];

export function families(depth: number): fc.Arbitrary<Family> {
  const leaves = fc
    .tuple(leaf, leaf, fc.boolean())
    .map(([a, b, differs]) => ({ plain: a, respelled: a, neighbour: differs ? b : a }));
  if (depth === 0) return leaves;
  const inner = families(depth - 1);
  const composed = fc
    .tuple(fc.constantFrom(...FORMS), inner, inner, fc.nat(5))
    .map(([[form, respell, ...misses], a, b, choice]) => ({
      plain: form(a.plain, b.plain),
      respelled: respell(a.respelled, b.respelled),
      neighbour: (misses[choice] ?? form)(a.neighbour, b.neighbour),
    }));
  return fc.oneof({ arbitrary: leaves, weight: 1 }, { arbitrary: composed, weight: 4 });
}

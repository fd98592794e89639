import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const { reported, suggested } = casesOf('unused', 'remove');

new RuleTester().run('no-unused-destructure-type-properties', rule, {
  valid: [
    'function f({ a, b: c }: { a: 1; b: 2 }, d: { a: 1; b: 2 }) {}',
    'function f({ a, ...rest }: { a: 1; b: 2 }) {}',
    'type A = { a: 1; b: 2 }; function f({ a }: A, [b]: [1, 2]) {}',
    'declare function f({ a }: { a: 1; b: 2 }): void;',
    'function f({ a: { b }, a: all }: { a: { b: 1; c: 2 } }) {}',
    'function f({ a }: { a: 1; b: 2 }) { return arguments[0].b; }',
    'function f<T>({ use }: { items: T[]; use(item: T): void }) {}',
    'function f(key: string, { [key]: a }: { [key: string]: 1; b: 1 }) {}',
    'function f({ a }: { [key: string]: 1 }, { b }: { b: 1; (): void }) {}',
  ],
  invalid: [
    suggested('function f({ a }: { a: 1; b?: 2 }) {}', 'function f({ a }: { a: 1; }) {}'),
    suggested(
      'const f = ({ b }: {\n  a: 1;\n  b: 2;\n}) => b;',
      'const f = ({ b }: {\n  b: 2;\n}) => b;',
    ),
    suggested(
      "declare const value: { a: 1; b: 2 }; const { a }: { a: 1, 'b': 2 } = value;",
      'declare const value: { a: 1; b: 2 }; const { a }: { a: 1, } = value;',
    ),
    suggested(
      'function f({ a: { b } = { b: 1 } }: { a?: { b: 1; c?: 2 } } = {}) {}',
      'function f({ a: { b } = { b: 1 } }: { a?: { b: 1; } } = {}) {}',
    ),
    suggested(
      'function f([, { a }]: readonly [1, second: { a: 1; b: 2 }]) {}',
      'function f([, { a }]: readonly [1, second: { a: 1; }]) {}',
    ),
    suggested(
      'class A { f({ a }: { a: 1; b(): 1; b(c: 1): 1 }) {} }',
      'class A { f({ a }: { a: 1; }) {} }',
    ),
    suggested(
      "function f(key: 'a' | 'b', { [key]: value }: { a: 1; b: 1; c: 1 }) {}",
      "function f(key: 'a' | 'b', { [key]: value }: { a: 1; b: 1; }) {}",
    ),
    suggested(
      'const a = Symbol(), b = Symbol(); function f({ [a]: value }: { [a]: 1; [b]: 1 }) {}',
      'const a = Symbol(), b = Symbol(); function f({ [a]: value }: { [a]: 1; }) {}',
    ),
    suggested(
      'function f({ a }: { a: 1; [key: string]: 1 }) {}',
      'function f({ a }: { a: 1; }) {}',
    ),
    suggested(
      'function f({ 0: a }: { [key: number]: 1; [key: string]: 1 }) {}',
      'function f({ 0: a }: { [key: number]: 1; }) {}',
    ),
    suggested(
      "function f({ 'x-a': a }: { [key: `x-${string}`]: 1; [key: `y-${string}`]: 1 }) {}",
      "function f({ 'x-a': a }: { [key: `x-${string}`]: 1; }) {}",
    ),
    reported('const { a }: { a: 1; b: 2 } = { a: 1, b: 2 };'),
    reported('function f({ a }: { a: 1; b: 2 }) {} f({ a: 1, b: 2 });'),
    reported('function f({ a }: { a: 1; /** Kept. */ b: 2 }) {}'),
    reported('type B = 2; export function f({ a }: { a: 1; b: B }) {}', {
      compilerOptions: { noUnusedLocals: true },
    }),
  ],
});

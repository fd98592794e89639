import fc from 'fast-check';

import { ENGINES, inspect } from '../../test/inspect';
import type { TSESTree } from '../eslint';
import { dependsOnContext, feedsInference, feedsNarrowing } from '../index';
import { isIdenticalTo } from '../relations/identical';
import { unwrap } from '../syntax/unwrap';
import { widensTo } from './widening';

const PRELUDE = `
declare const text: string, words: string[], flag: boolean, one: 1, it: string;
const two = 2;
enum Side { Left, Right }
declare function make<T>(): T;
declare function keep<T>(value: T): T;
declare function list<T>(...items: T[]): T[];
declare function tag<T>(label: string, value?: T): T;
declare function print(line: string): void;
declare function pick(a: string): 1;
declare function pick(a: unknown): 2;
`;

describe.each(ENGINES)('%s', (engine) => {
  it.each([
    ['make()', true],
    ["tag('a')", true],
    ['keep(make())', true],
    ["'a'", true],
    ['two', true],
    ['[text]', true],
    ['{ a: 1 }', true],
    ['(a) => a', true],
    ['`${text}px`', true],
    ['one', false],
    ['text.length', false],
    ['make<string>()', false],
    ["tag('a', text)", false],
    ['words.map((a) => a.length)', false],
    ['{ text }', false],
    ['(a: string) => a', false],
  ])('dependsOnContext(%s) is %s', (code, expected) => {
    const verdict = inspect(engine, `${PRELUDE}const value = ${code};`, ({ types, find }) =>
      dependsOnContext(types, find(code)),
    );
    expect(verdict).toBe(expected);
  });

  it.each([
    ['const a = it;', true, false],
    ['keep({ a: [it] });', true, false],
    ['pick(it);', true, false],
    ['words.map(() => it);', true, false],
    ['function f() { return it; }', true, false],
    ['const a: { b: string } | { b: 1; c: 1 } = { b: it };', true, false],
    ['print(flag ? it : text);', false, false],
    ['tag(it, 1);', false, false],
    ['keep<string>(it);', false, false],
    ['function f(): string { return it; }', false, false],
    ['let a: string | 1 = it;', false, false],
    ['let a: string | 1 = it; a.length;', false, true],
    ['let a; a = it; a.length;', false, true],
    ['function f(a: { b?: string }) { a.b = it; const { b } = a; }', false, true],
    ['function f(a: { b?: string }) { a.b = it; }', false, false],
  ])('in %s, `it` feeds inference: %s, narrowing: %s', (code, inference, narrowing) => {
    const verdicts = inspect(engine, PRELUDE + code, ({ types, find }) => [
      feedsInference(types, find('it')),
      feedsNarrowing(types, find('it')),
    ]);
    expect(verdicts).toEqual([inference, narrowing]);
  });

  const { expression } = fc.letrec<{ expression: string }>((tie) => {
    const inner = tie('expression');
    return {
      expression: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('text', 'one', 'two', "'a'", '-1', 'true', 'Side.Left', 'words', 'make()'),
        inner.map((a) => `keep(${a})`),
        inner.map((a) => `list(${a})`),
        inner.map((a) => `[${a}]`),
        inner.map((a) => `({ a: ${a} })`),
        inner.map((a) => `words.map(() => ${a})`),
        fc.tuple(inner, inner).map(([a, b]) => `(flag ? ${a} : ${b})`),
      ),
    };
  });
  const samples = fc.sample(expression, { seed: 7, numRuns: 120 });

  it('gives an expression that is free of its context one type in every context', () => {
    const contexts = ['unknown', "'a' | 1 | 2", '[unknown]', "{ a: 'a' | 2 }", "('a' | 2 | [1])[]"];
    const code = samples.flatMap((each) => contexts.map((type) => `(${each}) satisfies ${type};`));
    const free = inspect(engine, PRELUDE + code.join('\n'), ({ types }) => {
      const operands = types.sourceCode.ast.body
        .slice(-code.length)
        .map((statement) => unwrap((statement as TSESTree.ExpressionStatement).expression));
      return samples.flatMap((sample, index) => {
        const [first, ...others] = operands
          .slice(index * contexts.length)
          .slice(0, contexts.length);
        if (!first || dependsOnContext(types, first)) return [];
        const agree = others.every((each) =>
          isIdenticalTo(types.typeOf(each), types.typeOf(first)),
        );
        return [{ sample, agree }];
      });
    });
    expect(free.length).toBeGreaterThan(10);
    expect(free.filter(({ agree }) => !agree)).toEqual([]);
  });

  it('widens an initializer as the compiler does', () => {
    const code = samples.map((each, index) => `let v${String(index)} = ${each};`);
    const wrong = inspect(engine, PRELUDE + code.join('\n'), ({ types }) =>
      types.sourceCode.ast.body
        .slice(-code.length)
        .flatMap((statement): TSESTree.VariableDeclarator[] =>
          'declarations' in statement ? statement.declarations : [],
        )
        .map(({ id, init }) => ({ id, init: init ?? id }))
        .filter(({ id, init }) => !widensTo(types, init, types.typeOf(id)))
        .map(({ init }) => types.sourceCode.getText(init)),
    );
    expect(wrong).toEqual([]);
  });
});

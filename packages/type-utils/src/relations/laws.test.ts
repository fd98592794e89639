import fs from 'node:fs';

import fc from 'fast-check';

import { scratchFile } from '../../../rule-tester/src/scratch-project';
import { inspect } from '../../test/inspect';
import { families, PRELUDE } from '../../test/type-arbitraries';
import { fromTypeScript } from '../engine/classic/bare-checker';
import { loadClassic } from '../engine/classic/load';
import type { Type } from '../engine/model/type';
import { lookUpType } from '../kinds/look-up';
import { compareShapes } from '../shapes/compare-shapes';
import { shapeOf } from '../shapes/shape-of';
import { isAssignableTo } from './assignable';
import { isComparableTo } from './comparable';
import { isIdenticalTo } from './identical';
import { isInstantiationOf } from './instantiation';
import { isSubtypeOf } from './subtype';
import { whyNotAssignable } from './why-not-assignable';

const samples = fc.sample(families(2), { seed: 20_261, numRuns: 200 });
const code = [
  PRELUDE,
  ...samples.map(
    ({ plain, respelled, neighbour }, n) =>
      `type A${String(n)} = ${plain}; type B${String(n)} = ${respelled}; type C${String(n)} = ${neighbour};`,
  ),
].join('\n');

const relate = (source: Type, target: Type) => ({
  identical: isIdenticalTo(source, target),
  instantiation: isInstantiationOf(source, target),
  subtype: isSubtypeOf(source, target),
  assignable: isAssignableTo(source, target),
  comparable: isComparableTo(source, target),
  failsAt: whyNotAssignable(source, target)?.path,
  sameShape: compareShapes(shapeOf(source), shapeOf(target)).length === 0,
});

const judge = (named: (name: string) => Type) =>
  samples.map((sample, n) => {
    const [a, b, c] = [named(`A${String(n)}`), named(`B${String(n)}`), named(`C${String(n)}`)];
    return { ...sample, twin: relate(a, b), forth: relate(a, c), back: relate(c, a) };
  });

const [classic, native] = (['classic', 'native'] as const).map((engine) =>
  inspect(engine, code, ({ types }) =>
    judge((name) => lookUpType(types, name, types.sourceCode.ast.body[0]!)!),
  ),
) as [ReturnType<typeof judge>, ReturnType<typeof judge>];

const breaking = (law: (row: (typeof classic)[number], n: number) => boolean) =>
  classic
    .filter((row, n) => !law(row, n))
    .map(({ plain, neighbour }) => `${plain}  ~  ${neighbour}`);

it('generates pairs on both sides of every relation', () => {
  const ranks = classic.map(
    ({ forth }) => +forth.identical + +forth.subtype + +forth.assignable + +forth.comparable,
  );
  expect([...new Set(ranks)].sort()).toEqual([0, 1, 2, 3, 4]);
});

it('finds a type identical to itself in another spelling', () => {
  expect(breaking(({ twin }) => twin.identical && twin.instantiation)).toEqual([]);
});

it('holds that identical implies subtype implies assignable implies comparable', () => {
  const chain = ({ identical, subtype, assignable, comparable }: ReturnType<typeof relate>) =>
    identical <= subtype && subtype <= assignable && assignable <= comparable;
  expect(breaking(({ twin, forth, back }) => [twin, forth, back].every(chain))).toEqual([]);
});

it('holds identity to be symmetric', () => {
  expect(breaking(({ forth, back }) => forth.identical === back.identical)).toEqual([]);
});

it('gives the same shape to identical types, and to no others', () => {
  const isEndless = ({ plain }: { plain: string }) => plain.includes('Tower');
  expect(
    breaking(
      (row) =>
        isEndless(row) || (row.twin.sameShape && row.forth.sameShape === row.forth.identical),
    ),
  ).toEqual([]);
});

it('gets the same answers from both engines', () => {
  expect(native).toEqual(classic);
});

describe('against the compiler, on a bare checker', () => {
  const ts = loadClassic();
  const probes = samples.flatMap((_, n) => [
    `(a: A${String(n)}): C${String(n)} => a;`,
    `(a: { v: A${String(n)} }, c: { v: C${String(n)} }) => a === c;`,
  ]);
  const fileName = scratchFile('probes.ts', {});
  fs.writeFileSync(fileName, [...probes, code].join('\n'));
  const program = ts.createProgram([fileName], {
    strict: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
  });
  const file = program.getSourceFile(fileName)!;
  const rejected = new Set(
    program
      .getSemanticDiagnostics(file)
      .map(({ start }) => file.getLineAndCharacterOfPosition(start!).line),
  );

  it('has a reason exactly where the compiler rejects an assignment', () => {
    expect(
      breaking(({ forth }, n) =>
        rejected.has(2 * n)
          ? !forth.assignable && !!forth.failsAt
          : forth.assignable && !forth.failsAt,
      ),
    ).toEqual([]);
  });

  it('finds types comparable exactly where the compiler allows `===`', () => {
    expect(
      breaking(
        ({ forth, back }, n) => (forth.comparable || back.comparable) !== rejected.has(2 * n + 1),
      ),
    ).toEqual([]);
  });

  it('gets the same answers outside ESLint', () => {
    const { typeAt } = fromTypeScript(program.getTypeChecker());
    const aliases = new Map(
      file.statements.filter(ts.isTypeAliasDeclaration).map(({ name }) => [name.text, name]),
    );
    expect(judge((name) => typeAt(aliases.get(name)!))).toEqual(classic);
  });

  it('opens a program too, and says what to pass when given neither', () => {
    const { checker, type } = fromTypeScript(program, ts);
    expect(type(program.getTypeChecker().getStringType())).toBe(checker.intrinsic('string'));
    expect(() => fromTypeScript({} as never)).toThrow('Pass a `ts.TypeChecker` or a `ts.Program`');
  });
});

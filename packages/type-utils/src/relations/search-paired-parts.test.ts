import fc from 'fast-check';

import { ENGINES } from '../../test/inspect';
import { withTypes } from '../../test/with-types';
import { possibleTypes } from '../kinds/possible-types';
import { printPath } from './member-path';
import { pairedMembers } from './part-pairs';
import { type PartSearch, searchPairedParts } from './search-paired-parts';

const NUMBERS_AS_STRINGS: PartSearch<string> = {
  faultsOfTypes: (source, target) =>
    source.kind === 'number' && target.kind === 'string' ? ['number'] : [],
  viewsOf: (source, target) =>
    possibleTypes(source)
      .filter(({ kind }) => kind === 'object')
      .map((value) => [value, possibleTypes(target).filter(({ kind }) => kind === 'object')]),
  partsOf: pairedMembers,
};

const LAYERS = [
  ['(#)[]', '[number]'],
  ['{ inner: # }', '.inner'],
  ['[boolean, #]', '[1]'],
  ['Set<#>', '<type argument 1>'],
  ['{ maybe: # } | null', '.maybe'],
] as const;

const nestings = fc.sample(
  fc.array(fc.constantFrom(...LAYERS), { minLength: 1, maxLength: 14, size: 'max' }),
  {
    seed: 11,
    numRuns: 25,
  },
);

describe.each(ENGINES)('on the %s engine', (engine) => {
  const pathsIn = (prelude: string, ...pairs: [string, string][]) =>
    withTypes(engine, prelude, pairs.flat(), (given) =>
      pairs.map((_, at) =>
        searchPairedParts(given[at * 2]!, given[at * 2 + 1]!, NUMBERS_AS_STRINGS).map(({ path }) =>
          printPath(path, 'x'),
        ),
      ),
    );

  it('finds a fault under any nesting, by its path', () => {
    const nest = (layers: (typeof nestings)[0], core: string) =>
      layers.reduceRight((inner, [layer]) => layer.replace('#', inner), core);
    const pairs = nestings.map((each): [string, string] => [
      nest(each, 'number'),
      nest(each, 'string'),
    ]);
    expect(pathsIn('', ...pairs)).toEqual(
      nestings.map((each) => [`x${each.map(([, step]) => step).join('')}`]),
    );
  });

  it('follows one generic that is written inside itself many times', () => {
    const nest = (core: string) => `${'Box<'.repeat(9)}${core}${'>'.repeat(9)}`;
    expect(pathsIn('interface Box<T> { it: T }', [nest('number'), nest('string')])).toEqual([
      [`x${'.it'.repeat(9)}`],
    ]);
  });

  it('clears a value that one of its views takes', () => {
    expect(
      pathsIn(
        '',
        ['{ id: number }', '{ id: string } | { id: number; tag?: 1 }'],
        ['{ id: number }', '{ id: string } | { id: string; tag?: 1 }'],
      ).map((paths) => paths[0]),
    ).toEqual([undefined, 'x.id']);
  });

  it('gives the outermost fault first, once, in a type that contains itself', () => {
    const prelude = 'interface Tree<T> { a: { deep: T; up: Tree<T> }; left: Tree<T>; value: T }';
    expect(pathsIn(prelude, ['Tree<number>', 'Tree<string>'])).toEqual([['x.value', 'x.a.deep']]);
  });

  it('ends on a type that grows for ever, and still searches beside it', () => {
    const prelude = 'interface Grows<T> { a: Grows<T[]>; b: Grows<Set<T>> }';
    const beside = (core: string) => `{ endless: Grows<${core}>; near: { far: { id: ${core} } } }`;
    expect(pathsIn(prelude, [beside('number'), beside('string')])).toEqual([['x.near.far.id']]);
  });
});

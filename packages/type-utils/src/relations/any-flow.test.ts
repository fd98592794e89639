import fc from 'fast-check';

import { ENGINES, inspect } from '../../test/inspect';
import { anyFlowsInto, holdsAny } from './any-flow';

const CONTAINERS = [
  'Set<#>',
  '(#)[]',
  'Promise<#>',
  'Map<string, #>',
  '[number, #]',
  'Set<#> | null',
];

const nestings = fc.sample(fc.array(fc.constantFrom(...CONTAINERS), { maxLength: 5 }), {
  seed: 7,
  numRuns: 40,
});

const nest = (layers: string[], core: string) =>
  layers.reduce((inner, layer) => layer.replace('#', inner), core);

describe.each(ENGINES)('%s', (engine) => {
  it('finds `any` under any nesting, and only where it meets a specific type', () => {
    const cores = ['any', 'string', 'unknown'];
    const code = nestings
      .flatMap((layers, index) =>
        cores.map(
          (core) =>
            `declare const ${core}${String(index)}: ${nest(layers, core)}; ${core}${String(index)};`,
        ),
      )
      .join('\n');
    inspect(engine, code, ({ types, find }) => {
      nestings.forEach((_, index) => {
        const all = cores.map((core) => types.typeOf(find(`${core}${String(index)}`)));
        expect(all.map(holdsAny)).toEqual([true, false, false]);
        expect(all.map((source) => all.map((target) => anyFlowsInto(source, target)))).toEqual([
          [false, true, false],
          [false, false, false],
          [false, false, false],
        ]);
      });
    });
  });

  it('ends on types that contain themselves', () => {
    const code = `type Loose = [Loose, Loose, any]; type Tight = [Tight, Tight, unknown];
      declare const loose: Loose, tight: Tight; loose; tight;`;
    const flows = inspect(engine, code, ({ types, find }) =>
      anyFlowsInto(types.typeOf(find('loose')), types.typeOf(find('tight'))),
    );
    expect(flows).toBe(false);
  });
});

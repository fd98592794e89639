import fc from 'fast-check';

import { ENGINES, inspect } from '../../test/inspect';
import { combinesFlagsOf, enumsIn } from './enums';

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('Mode.Read', 'Mode.Write', 'mode', 'Mode.Read', 'count', 'Other.A'),
    tie('expression').map((operand) => `~${operand}`),
    fc
      .tuple(tie('expression'), fc.constantFrom('|', '&', '^', '+'), tie('expression'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
}));

it.each(ENGINES)('takes only bitwise combinations of one enum for its flags on %s', (engine) => {
  const samples = fc.sample(expression, { seed: 11, numRuns: 60 });
  const code = `enum Mode { Read = 1, Write = 2 } enum Other { A }
    declare const mode: Mode, count: number; mode; const all = [${samples.join(', ')}];`;
  const verdicts = inspect(engine, code, ({ types, find }) => {
    const [flags] = enumsIn(types.typeOf(find('mode')));
    const list = find(`[${samples.join(', ')}]`);
    return (
      'elements' in list &&
      list.elements.map((each) => each && flags && combinesFlagsOf(types, each, flags))
    );
  });
  expect(verdicts).toEqual(samples.map((sample) => !/count|Other|\+/.test(sample)));
  expect(verdicts).toEqual(expect.arrayContaining([true, false]));
});

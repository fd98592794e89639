import { ENGINES, inspect } from '../../../test/inspect';

const files = { 'library.ts': '/** @beta Soon. */ export const early = 1; export const late = 2;' };

it.each(ENGINES)('finds any tag by the text of the program, on the %s engine', (engine) => {
  inspect(
    engine,
    "import { early, late } from './library'; early; late;",
    ({ types, find }) => {
      const answers = ['early', 'late'].map((name) => {
        const symbol = types.symbolOf(find(name))!.resolved;
        return [symbol.mayHaveTag('beta'), symbol.declarations[0]!.jsDocTag('beta')?.text];
      });
      expect(answers).toEqual([
        [true, 'Soon.'],
        [false, undefined],
      ]);
      const { programText } = types.checker;
      expect(programText.mayTag('alpha', 'early')).toBe(false);
      const global = /const late\b/g;
      expect([global, /const never\b/].map((each) => programText.mayMatch(each))).toEqual([
        true,
        false,
      ]);
    },
    { files },
  );
});

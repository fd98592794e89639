import { ENGINES, inspect } from '../../test/inspect';
import { explainValue } from './explain-value';

describe.each(ENGINES)('on the %s engine', (engine) => {
  const explain = (code: string, text: string, compilerOptions = {}) =>
    inspect(engine, code, ({ types, find }) => explainValue(types, find(text)), {
      compilerOptions,
    });
  const rulings = (...given: Parameters<typeof explain>) =>
    explain(...given)?.rulings.map(({ headline, basis }) => `${headline} (${basis})`);

  it('shows what the type leaves out', () => {
    expect(explain('declare const rows: string[]; rows[0];', 'rows[0]')).toMatchObject({
      alternatives: [
        { text: 'string', isHidden: false },
        { text: 'undefined', isHidden: true },
      ],
      doubt: 'it is read through an index signature',
      rulings: [{ headline: 'Truthy or falsy' }, { verdict: 'sometimes', basis: 'contradicted' }],
    });
  });

  it('judges a comparison and a case, and points at the declaration', () => {
    const code = 'declare const id: number;\nid === null; switch (id) { case undefined: }';
    expect(explain(code, 'id === null')?.rulings).toMatchObject([
      { headline: 'Always false', basis: 'declared', declaredAt: { line: 1, text: 'id: number' } },
    ]);
    expect(rulings(code, 'undefined')?.[0]).toBe('Always false (declared)');
  });

  it('believes only a proof without `strictNullChecks`', () => {
    const code = 'declare const given: object; const made = {}; given; made;';
    expect(rulings(code, 'given', { strict: false })).toEqual([
      'Truthy or falsy (declared)',
      'May be nullish (declared)',
    ]);
    expect(rulings(code, 'made', { strict: false })).toEqual([
      'Always truthy (proved)',
      'Never nullish (proved)',
    ]);
  });

  it('says why a check is left alone', () => {
    const code = 'declare const user: { id: 1 }; if (!user) throw new Error();';
    expect(explain(code, 'user')?.rulings[0]?.note).toMatch(/validation/);
  });

  it('has nothing to say of a type', () => {
    expect(explain('let id: number;', 'number')).toBeUndefined();
  });
});

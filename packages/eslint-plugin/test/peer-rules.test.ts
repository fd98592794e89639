import { rules } from '../src';
import { peerRules } from './peer';

/** These have no `meta.defaultOptions`, because a user's options replace the defaults whole. */
const DEFAULTS_ARE_NOT_MERGED = ['naming-convention', 'prefer-destructuring'];

/** The peer's defaults for it hold options that its schema allows only with some styles. */
const DEFAULTS_DEPEND_ON_AN_OPTION = ['consistent-type-assertions'];

it("has every rule of typescript-eslint's", () => {
  expect(Object.keys(peerRules).length).toBeGreaterThanOrEqual(139);
  expect(Object.keys(peerRules).filter((name) => !(name in rules))).toEqual([]);
});

describe.each(Object.entries(peerRules))('%s', (name, theirs) => {
  const { meta } = rules[name]!;

  it('needs types, and is deprecated, where the peer does and is', () => {
    const { requiresTypeChecking } = theirs.meta.docs as { requiresTypeChecking?: boolean };
    expect([!!meta.docs?.requiresTypeChecking, !!meta.deprecated]).toEqual([
      !!requiresTypeChecking,
      !!theirs.meta.deprecated,
    ]);
  });

  if (![...DEFAULTS_ARE_NOT_MERGED, ...DEFAULTS_DEPEND_ON_AN_OPTION].includes(name)) {
    it("has the peer's defaults", () => {
      const { defaultOptions } = theirs as { defaultOptions?: unknown[] };
      const expected = theirs.meta.defaultOptions ?? defaultOptions ?? [];
      expect((meta.defaultOptions ?? []).slice(0, expected.length)).toMatchObject(expected);
    });
  }
});

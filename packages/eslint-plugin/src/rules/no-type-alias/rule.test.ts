import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const SAMPLES = {
  allowAliases: 'string',
  allowCallbacks: '(() => 1)',
  allowConditionalTypes: '(1 extends 2 ? 3 : 4)',
  allowConstructors: '(new () => 1)',
  allowGenerics: 'Set<1>',
  allowLiterals: '{ a: 1 }',
  allowMappedTypes: "{ [Key in 'a']: 1 }",
  allowTupleTypes: '(readonly [1])',
};
const REPORTED_LINES = {
  never: [1, 2, 2, 3, 3],
  'in-unions': [1, 3, 3],
  'in-intersections': [1, 2, 2],
  'in-unions-and-intersections': [1],
};

const inEachPlace = (type: string) =>
  `type A = ${type};\ntype B = ${type} | ${type};\ntype C = ${type} & ${type};`;

new RuleTester().run('no-type-alias', rule, {
  valid: [
    'interface A { a: string | 1 }',
    ...Object.entries(SAMPLES).map(([option, type]) => ({
      code: inEachPlace(type),
      options: [{ [option]: 'always' }] as const,
    })),
  ],
  invalid: Object.entries(SAMPLES).flatMap(([option, type]) =>
    Object.entries(REPORTED_LINES)
      .filter(([value]) => value === 'never' || /Aliases|Literals|Mapped|Tuple/.test(option))
      .map(([value, lines]) => ({
        code: inEachPlace(type),
        options: [{ [option]: value }] as const,
        errors: lines.map((line) => ({ messageId: 'aliased' as const, line })),
      })),
  ),
});

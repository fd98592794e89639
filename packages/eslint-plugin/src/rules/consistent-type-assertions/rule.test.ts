import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const { fixed, reported } = casesOf('angleBrackets');
const angle = casesOf('as', undefined, [{ assertionStyle: 'angle-bracket' }]);
const never = casesOf('banned', undefined, [{ assertionStyle: 'never' }]);
const object = casesOf('onLiteral', 'satisfy', [{ objectLiteralTypeAssertions: 'never' }]);
const array = casesOf('onLiteral', 'satisfy', [{ arrayLiteralTypeAssertions: 'never' }]);
const passedObject = casesOf('onLiteral', 'satisfy', [
  { objectLiteralTypeAssertions: 'allow-as-parameter' },
]);
const passedArray = casesOf('onLiteral', 'satisfy', [
  { arrayLiteralTypeAssertions: 'allow-as-parameter' },
]);

new RuleTester().run('consistent-type-assertions', rule, {
  valid: [
    'const a = {} as Date, b = [] as 1[];',
    { code: 'const a = <1>1;', options: [{ assertionStyle: 'angle-bracket' }] },
    {
      code: 'const a = 1 as 1;',
      options: [{ assertionStyle: 'angle-bracket' }],
      filename: 'file.tsx',
    },
    { code: 'const a = [1] as const, b = <const>[1];', options: [{ assertionStyle: 'never' }] },
    {
      code: 'const a = {} as any, b = {} as unknown as Date, c = {} as const;',
      options: [{ objectLiteralTypeAssertions: 'never' }],
    },
    {
      code: 'function f(a = {} as Date) { f({} as Date); String.raw`${{} as Date}`; throw {} as Error; }',
      options: [{ objectLiteralTypeAssertions: 'allow-as-parameter' }],
    },
    {
      code: 'new Set([] as 1[]);',
      options: [{ arrayLiteralTypeAssertions: 'allow-as-parameter' }],
    },
  ],
  invalid: [
    fixed('const a = <const>[1];', 'const a = [1] as const;', WITHOUT_TYPES),
    fixed('const a = <number>1 & 1;', 'const a = (1 as number) & 1;'),
    fixed('const a = -<number>1;', 'const a = -(1 as number);'),
    fixed('const a = <boolean>(1 < 2);', 'const a = (1 < 2) as boolean;'),
    fixed('const a = () => <object>{};', 'const a = () => ({} as object);'),
    fixed('let a\na = 1\n;<object>{}', 'let a\na = 1\n;({} as object)'),
    fixed('function f() { return<number>1; }', 'function f() { return 1 as number; }'),
    reported('const a = <number>/* why */ 1;'),
    angle.reported('const a = 1 as number;'),
    never.reported('const a = 1 as number;'),
    never.reported('const a = <number>1;'),
    object.suggested('String({} as /* kept */ object);', 'String({} satisfies /* kept */ object);'),
    array.suggested('String([] as 1[]);', 'String([] satisfies 1[]);'),
    passedObject.suggested('String({ a: {} as object });', 'String({ a: {} satisfies object });'),
    passedArray.suggested('String([[] as 1[]]);', 'String([[] satisfies 1[]]);'),
    {
      code: 'const a = <object>{};',
      options: [{ assertionStyle: 'angle-bracket', objectLiteralTypeAssertions: 'never' }],
      errors: [
        {
          messageId: 'onLiteral',
          suggestions: [
            { messageId: 'annotate', output: 'const a: object = {};' },
            { messageId: 'satisfy', output: 'const a = {} satisfies object;' },
          ],
        },
      ],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const short = casesOf('notShort');
const generic = casesOf('notGeneric', undefined, [{ default: 'generic' }]);
const simple = casesOf('notShortForSimple', undefined, [{ default: 'array-simple' }]);
const complex = casesOf('notGenericForComplex', undefined, [{ default: 'array-simple' }]);

new RuleTester().run('array-type', rule, {
  valid: [
    'let a: string[], b: readonly (1 | 2)[], c: Readonly<{ a: 1 }>;',
    'interface A extends Array<1> {} new Array<1>();',
    'type Array<T> = { item: T }; let a: Array<1>;',
    { code: 'type Array<T> = { item: T }; let a: 1[];', options: [{ default: 'generic' }] },
    {
      code: 'let a: Array<1 | 2>, b: Array<Set<1>>, c: Date[][], d: Intl.Locale[];',
      options: [{ default: 'array-simple' }],
    },
    { code: 'let a: string[], b: ReadonlyArray<string>;', options: [{ readonly: 'generic' }] },
    {
      code: 'let a: Array<string>, b: readonly (1 | 2)[];',
      options: [{ default: 'generic', readonly: 'array' }],
    },
    {
      code: 'let a: readonly string[], b: ReadonlyArray<1 | 2>;',
      options: [{ readonly: 'array-simple' }],
    },
  ],
  invalid: [
    short.fixed('let a: Array<string>;', 'let a: string[];', WITHOUT_TYPES),
    short.fixed('let a: ReadonlyArray<1 | 2>;', 'let a: readonly (1 | 2)[];'),
    short.fixed('let a: Readonly<string[]>;', 'let a: readonly string[];'),
    short.fixed('let a: Array<() => void>;', 'let a: (() => void)[];'),
    short.fixed('let a: Array<keyof Date>;', 'let a: (keyof Date)[];'),
    short.fixed(
      'type A<T> = T extends Array<infer U> ? U : never;',
      'type A<T> = T extends (infer U)[] ? U : never;',
    ),
    short.fixed('let a: ReadonlyArray<1>[];', 'let a: (readonly 1[])[];'),
    short.fixed("let a: ReadonlyArray<1>['length'];", "let a: (readonly 1[])['length'];"),
    short.fixed('let a: Array<{ /* kept */ a: 1 }>;', 'let a: { /* kept */ a: 1 }[];'),
    short.reported('let a: Array</* ids */ string>;'),
    generic.fixed('let a: (1 | 2)[];', 'let a: Array<1 | 2>;'),
    generic.fixed('let a: readonly string[];', 'let a: ReadonlyArray<string>;'),
    generic.fixed('let a = [] as(1 | 2)[];', 'let a = [] as Array<1 | 2>;'),
    generic.reported('let a: readonly /* ids */ string[];'),
    simple.fixed('let a: Array<Date>;', 'let a: Date[];'),
    complex.fixed('let a: Set<1>[];', 'let a: Array<Set<1>>;'),
    {
      code: 'let a: Readonly<(1 | 2)[]>;',
      options: [{ readonly: 'array-simple' }],
      errors: [{ messageId: 'notGenericForComplex' }],
      output: 'let a: ReadonlyArray<1 | 2>;',
    },
    {
      code: 'let a: Array<Array<1>>;',
      errors: [{ messageId: 'notShort' }, { messageId: 'notShort', data: { wanted: '1[]' } }],
      output: ['let a: Array<1>[];', 'let a: 1[][];'],
    },
  ],
});

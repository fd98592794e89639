import { RuleTester } from '@veritype/rule-tester';

import { casesOf } from '../../../test/cases';
import rule from './rule';

const plain = casesOf('firstOfFilter', 'useFind');
const asserted = casesOf('firstOfFilter', 'useFindAndAssert');

new RuleTester().run('prefer-find', rule, {
  valid: [
    '[1].filter(Boolean)[1]; [1].filter(Boolean).at(-1); [1].filter(Boolean).length;',
    'declare const a: any; a.filter(Boolean)[0]; ({ filter: () => [1] }).filter()[0];',
    '[1].filter(Boolean)[0] = 2; delete [1].filter(Boolean)[0];',
    'declare const a: boolean; (a ? [1].filter(Boolean) : [2])[0];',
    'declare const a: 1[] | undefined; a?.filter(Boolean)?.[0];',
  ],
  invalid: [
    plain.suggested('const a = [1].filter(Boolean).at(0);', 'const a = [1].find(Boolean);'),
    plain.suggested(
      "const zero = 0; if ([1]['filter'](Boolean)[zero]) {}",
      'const zero = 0; if ([1]["find"](Boolean)) {}',
    ),
    plain.suggested(
      'const a = [1].filter(Boolean)[0]; if (a) a.toFixed();',
      'const a = [1].find(Boolean); if (a) a.toFixed();',
    ),
    plain.suggested(
      'const a: number | undefined = [1].filter(Boolean)[0];',
      'const a: number | undefined = [1].find(Boolean);',
    ),
    plain.suggested(
      'function f<T extends 1[]>(a?: T) { return a?.filter(Boolean)[0]; }',
      'function f<T extends 1[]>(a?: T) { return a?.find(Boolean); }',
    ),
    plain.suggested(
      'declare const a: boolean; (a ? [1].filter(Boolean) : (String(), [2].filter(Boolean)))[0];',
      'declare const a: boolean; (a ? [1].find(Boolean) : (String(), [2].find(Boolean)));',
    ),
    plain.suggested(
      'const f = () => [1].filter(Boolean)[0];',
      'const f = () => [1].find(Boolean);',
      { compilerOptions: { noUncheckedIndexedAccess: true } },
    ),
    plain.suggested(
      'const f = () => [1].filter(Boolean)[0];',
      'const f = () => [1].find(Boolean);',
      { filename: 'file.js' },
    ),
    asserted.suggested('[1].filter(Boolean)[0].toFixed();', '[1].find(Boolean)!.toFixed();'),
    asserted.suggested(
      'const a: number = [1].filter(Boolean)[0];',
      'const a: number = [1].find(Boolean)!;',
    ),
    asserted.suggested(
      'const a = [1].filter(Boolean)[0]; a.toFixed();',
      'const a = [1].find(Boolean)!; a.toFixed();',
    ),
    asserted.suggested(
      'declare const a: 1[] | undefined; a?.filter(Boolean)[0].toFixed();',
      'declare const a: 1[] | undefined; a?.find(Boolean)!.toFixed();',
    ),
    plain.reported('[1].filter(Boolean)[/* first */ 0];'),
  ],
});

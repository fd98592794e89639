import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

const EXCUSED_BY = {
  ignoreArrayIndexes: 'rows[«2»];',
  ignoreClassFieldInitialValues: 'class A { a = «5»; readonly b = «5»; accessor c = «5» }',
  ignoreDefaultValues: 'function f(a = «5») {}',
  ignoreEnums: 'enum E { a = «1», b = «-2», c = «+3» }',
  ignoreNumericLiteralTypes: 'type T = «1» | («-2» | «3n»);',
  ignoreReadonlyClassProperties: 'class A { static readonly a = «-5» }',
  ignoreTypeIndexes: 'type T = Row[«1» | «2»];',
};

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-magic-numbers', rule, {
  valid: [
    'const a = 5, b = -5, c = +5; let d = 5; ({ e: 5 }); parseInt(text, 10);',
    { code: 'f(1, +1, -2, 3n);', options: [{ ignore: [1, -2, '3n'] }] },
    ...Object.entries(EXCUSED_BY).map(([option, code]) => ({
      code: marked('unnamed', code).code,
      options: [{ [option]: true }] as const,
    })),
  ],
  invalid: [
    ...Object.values(EXCUSED_BY).map((code) => marked('unnamed', code)),
    ...['f(«5», «-5», «+5», «5n»);'].map((code) => marked('unnamed', code)),
    { ...marked('unnamed', '({ a: «5» });'), options: [{ detectObjects: true }] },
    { ...marked('notConstant', 'let a = «5»;'), options: [{ enforceConst: true }] },
    {
      ...marked('unnamed', 'let a: «5»; enum E { b = «1» << «2» } class A { c = «5» }'),
      options: [
        { ignoreEnums: true, ignoreNumericLiteralTypes: true, ignoreReadonlyClassProperties: true },
      ],
    },
  ],
});

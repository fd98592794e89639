import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

new RuleTester().run('no-unsafe-function-type', rule, {
  valid: [
    'let run: () => void;',
    'let make: typeof Function;',
    'class A extends Function {}',
    'type Function = () => void; let run: Function;',
  ],
  invalid: [
    'let run: Function;',
    'interface A extends Function {}',
    'interface A extends Object, Function {}',
    'class A extends Function implements Function {}',
    'const Function = 1; let run: Function;',
  ].map((code) => ({ code, errors: [{ messageId: 'untypedFunction' }] })),
});

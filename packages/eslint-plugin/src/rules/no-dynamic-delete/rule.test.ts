import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = 'declare const o: any, key: string;';

new RuleTester().run('no-dynamic-delete', rule, {
  valid: ['o.a', "o['a']", 'o[-1]', 'o[`a`]', "o['a' as string]", 'o[key].a'].map(
    (target) => `${given} delete ${target};`,
  ),
  invalid: ['o[key]', 'o?.[key]', 'o[`a${key}`]', 'o[-key]'].map((target) => ({
    code: `${given} delete ${target};`,
    errors: [{ messageId: 'computedKey' }],
  })),
});

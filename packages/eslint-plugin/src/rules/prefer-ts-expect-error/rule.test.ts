import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const WRONG = "\nconst a: number = '';";
const changed = (comment: string, to: string) => ({
  code: comment + WRONG,
  errors: [
    {
      messageId: 'outlivesError' as const,
      suggestions: [{ messageId: 'useExpectError' as const, output: to + WRONG }],
    },
  ],
});

new RuleTester().run('prefer-ts-expect-error', rule, {
  valid: [`// @ts-expect-error${WRONG}`, '// No @ts-ignore here', '/*\n@ts-ignore\n*/'],
  invalid: [
    changed('// @ts-ignore: why', '// @ts-expect-error: why'),
    changed(
      '/** Not a @ts-ignore\n * @ts-ignore */',
      '/** Not a @ts-ignore\n * @ts-expect-error */',
    ),
  ],
});

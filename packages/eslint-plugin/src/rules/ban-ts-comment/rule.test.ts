import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const ignore = (code: string, output: string) => ({
  code,
  errors: [
    {
      messageId: 'ignoreHidesAll' as const,
      suggestions: [{ messageId: 'useExpectError' as const, output }],
    },
  ],
});
const withCode = [{ 'ts-expect-error': { descriptionFormat: '^: TS\\d+ ' } }] as const;
const bad = '\nconst n: number = "";';

new RuleTester({ allowTypeErrors: true }).run('ban-ts-comment', rule, {
  valid: [
    '// @ts-expect-error: wrong on purpose',
    '// @ts-check',
    '// never write @ts-ignore',
    '/* @ts-ignore\n */',
    '/* @ts-nocheck */',
    '// @ts-nochecking',
    'run();\n// @ts-nocheck',
    { code: '// @ts-ignore', options: [{ 'ts-ignore': false }] },
    { code: '// @ts-nocheck generated', options: [{ 'ts-nocheck': 'allow-with-description' }] },
    { code: '// @ts-expect-error: TS2322 on purpose', options: withCode },
  ],
  invalid: [
    ignore(`/// @ts-ignore why${bad}`, `/// @ts-expect-error why${bad}`),
    ignore(
      `/* was @ts-ignore\n * @ts-ignore */${bad}`,
      `/* was @ts-ignore\n * @ts-expect-error */${bad}`,
    ),
    {
      code: '// @ts-nocheck\nrun();',
      errors: [{ messageId: 'banned', data: { name: 'ts-nocheck' } }],
    },
    { code: '// @ts-check', options: [{ 'ts-check': true }], errors: [{ messageId: 'banned' }] },
    { code: '/** @ts-expect-error */', errors: [{ messageId: 'needsDescription' }] },
    { code: '// @ts-expect-error 👩‍🚀', errors: [{ messageId: 'needsDescription' }] },
    {
      code: '// @ts-expect-error later',
      options: [{ minimumDescriptionLength: 6 }],
      errors: [{ messageId: 'needsDescription' }],
    },
    {
      code: '// @ts-expect-error on purpose',
      options: withCode,
      errors: [{ messageId: 'wrongFormat' }],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const offers = (code: string, replaced: string, types: string[]) => ({
  code,
  errors: [
    {
      messageId: 'explicitAny' as const,
      suggestions: types.map((type) => ({
        messageId: 'replace' as const,
        data: { type },
        output: code.replace(replaced, type),
      })),
    },
  ],
});
const ignoreRest = [{ ignoreRestArgs: true }] as const;

new RuleTester().run('no-explicit-any', rule, {
  valid: [
    'let any: unknown;',
    ...['any[]', 'readonly any[]', 'Array<any>', 'ReadonlyArray<any>'].map((type) => ({
      code: `type Run = (...all: ${type}) => void;`,
      options: ignoreRest,
    })),
  ],
  invalid: [
    offers('let value: any;', 'any', ['unknown', 'never']),
    offers('type Key = keyof any;', 'keyof any', ['PropertyKey']),
    offers('type Key = keyof /* all */ any;', 'any', []),
    offers('function run(...all: any[]) {}', 'any', ['unknown', 'never']),
    {
      ...offers('function run(...all: any) {}', 'any', ['unknown[]', 'never']),
      options: ignoreRest,
    },
    {
      ...offers('function run(...all: any[][]) {}', 'any', ['unknown', 'never']),
      options: ignoreRest,
    },
    {
      ...offers('let value: any;', 'any', ['unknown', 'never']),
      options: [{ fixToUnknown: true }],
      output: 'let value: unknown;',
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = 'declare const a: any;';
const reports = (code: string, output?: string) => ({
  code: given + code,
  errors: [
    {
      messageId: 'unchecked' as const,
      suggestions: output
        ? [{ messageId: 'useOptionalChain' as const, output: given + output }]
        : [],
    },
  ],
});

new RuleTester().run('no-non-null-assertion', rule, {
  valid: [`${given} !a?.b;`, 'let ready!: boolean;'],
  invalid: [
    reports('a!.b;', 'a?.b;'),
    reports('a![0];', 'a?.[0];'),
    reports('a!(1);', 'a?.(1);'),
    reports('a!?.b;', 'a?.b;'),
    reports('(a!) /* next */ .b;', '(a) /* next */ ?.b;'),
    reports('String(a!);'),
    reports('a!.b.c = 1;'),
    reports('a!.b++;'),
    reports('[a!.b] = [1];'),
    reports('({ b: a!.b } = { b: 1 });'),
    reports('new a!.B();'),
    reports('a!.tag`text`;'),
  ],
});

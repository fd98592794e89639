import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const reports = (code: string, output?: string, filename = 'file.ts') => ({
  code,
  filename,
  errors: [
    {
      messageId: 'constrainsNothing' as const,
      suggestions: output ? [{ messageId: 'remove' as const, output }] : [],
    },
  ],
});

new RuleTester().run('no-unnecessary-type-constraint', rule, {
  valid: [
    'type A<T extends unknown[]> = T;',
    'type A<T> = T extends any ? T[] : never;',
    'type A<T> = T extends [infer U extends unknown] ? U : T;',
  ],
  invalid: [
    reports('function f<T extends any>() {}', 'function f<T>() {}'),
    reports('type A<T extends (unknown) = 1> = T;', 'type A<T = 1> = T;'),
    reports('<const T extends unknown>() => {};', '<const T>() => {};'),
    reports('<T extends unknown>() => {};', '<T,>() => {};', 'file.tsx'),
    reports('<T extends unknown,>() => {};', '<T,>() => {};', 'file.tsx'),
    reports('<T extends unknown, U>() => {};', '<T, U>() => {};', 'file.tsx'),
    reports('type A<T extends /* later */ any> = T;'),
  ],
});

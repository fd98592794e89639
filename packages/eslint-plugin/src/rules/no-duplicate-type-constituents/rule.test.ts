import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const duplicate = [{ messageId: 'duplicate' as const }];

new RuleTester().run('no-duplicate-type-constituents', rule, {
  valid: [
    'type A = 1 | 2 | "1" | (1 & 2)[];',
    'type Low = 1 | 2; type A = Low | 1;',
    'type A = { a: 1 } | { a?: 1 };',
    'function f(a: 1 | undefined, b?: (1 | undefined)[], c?: void | 1) {}',
    'class A { p?: 1 | undefined; constructor(public q?: 1 | undefined) {} }',
    { code: 'type A = 1 | 1; function f(a?: 1 | undefined) {}', options: [{ ignoreUnions: true }] },
    { code: 'type A = 1 & 1;', options: [{ ignoreIntersections: true }] },
    {
      code: "import type { B, C } from './absent'; type A = B | C | Set<B> | Set<C> | any;",
      allowTypeErrors: true,
    },
  ],
  invalid: [
    {
      code: 'declare const route: any; class A { @route a(id?: string | undefined) {} }',
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
      errors: [
        {
          messageId: 'impliedUndefined',
          suggestions: [
            {
              messageId: 'remove',
              output: 'declare const route: any; class A { @route a(id?: string) {} }',
            },
          ],
        },
      ],
    },
    {
      code: 'type Id = string; export type A = string | Id;',
      compilerOptions: { noUnusedLocals: true },
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'duplicate',
          suggestions: [
            { messageId: 'remove', output: 'type Id = string; export type A = string;' },
          ],
        },
      ],
    },
    ...[
      ['1 | 2 | 1', '1 | 2'],
      ['Date & Date', 'Date'],
      ['string[] | Array<string>', 'string[]'],
      [`{ a: 'x'; b: 1; } | { a: "x", b: 1 }`, "{ a: 'x'; b: 1; }"],
      ['(() => void) | ((() => void))', '(() => void)'],
      ['1 | (1 | 2)', '1 | (2)'],
      ['1 | 2 | 3 | (2 | 1)', '1 | 2 | 3'],
      ['1 | /* why */ 1 /* so */', '1 /* why */  /* so */'],
      ['\n  | 1 // one\n  | 1', '\n  | 1 // one\n  '],
    ].map(([type = '', fixed = '']) => ({
      code: `type A = ${type};`,
      output: `type A = ${fixed};`,
      errors: duplicate,
    })),
    {
      code: 'type Id = string; type A = Id | string;',
      output: 'type Id = string; type A = Id;',
      errors: [
        { messageId: 'duplicate', data: { constituent: 'string', original: 'Id', list: 'union' } },
      ],
    },
    { code: 'type A = { a: 1 } | { /** kept */ a: 1 };', output: null, errors: duplicate },
    {
      code: 'type A = Lost | Lost;',
      output: 'type A = Lost;',
      allowTypeErrors: true,
      errors: duplicate,
    },
    {
      code: 'type F = (a?: undefined | undefined) => 1;',
      output: 'type F = (a?: undefined) => 1;',
      errors: duplicate,
    },
    ...['a?: Date | undefined', 'a?: undefined | Date', '{}?: Date | undefined'].map(
      (parameter) => ({
        code: `declare function f(${parameter}): void;`,
        output: `declare function f(${parameter.replace(/:.*/, '')}: Date): void;`,
        errors: [{ messageId: 'impliedUndefined' as const }],
      }),
    ),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const keywords = (messageId: 'useAlias' | 'useKeyword', output: string) =>
  ['object', 'unknown'].map((keyword) => ({ messageId, output: output.replace('_', keyword) }));

new RuleTester().run('no-empty-object-type', rule, {
  valid: [
    'interface Tree extends Record<string, Tree | string> {}',
    'type Json = string | Fields; interface Fields extends Readonly<Record<string, Json>> {}',
    'declare const schema: { output: { next?: Node } }; type Output<T> = T; interface Node extends Output<typeof schema.output> {}',
    {
      code: 'interface Extras { id: 1 } interface Window extends Extras {}',
      filename: 'file.d.ts',
    },
    'type Present<T> = T & {};',
    'interface Both extends Error, Date {}',
    'class Model {} interface Model extends Error {}',
    'interface Parts {} interface Parts { id: 1 }',
    'interface Extras { id: 1 } declare global { interface Window extends Extras {} }',
    { code: 'interface A {}', options: [{ allowInterfaces: 'always' }] },
    { code: 'interface A extends Error {}', options: [{ allowInterfaces: 'with-single-extends' }] },
    { code: 'let a: {};', options: [{ allowObjectTypes: 'always' }] },
    { code: 'interface AProps {} type BProps = {};', options: [{ allowWithName: 'Props$' }] },
  ],
  invalid: [
    {
      code: 'type Json = string | List; interface List extends Array<Json> {}',
      errors: [
        {
          messageId: 'onlyExtends',
          suggestions: [
            {
              messageId: 'useAlias',
              output: 'type Json = string | List; type List = Array<Json>;',
            },
          ],
        },
      ],
    },
    {
      code: 'let a: {};',
      errors: [{ messageId: 'emptyLiteral', suggestions: keywords('useKeyword', 'let a: _;') }],
    },
    {
      code: 'type A<T extends{}> = T;',
      errors: [
        {
          messageId: 'emptyLiteral',
          suggestions: keywords('useKeyword', 'type A<T extends _> = T;'),
        },
      ],
    },
    {
      code: 'type AProps = { a: { /* later */ } };',
      options: [{ allowWithName: 'Props$' }],
      errors: [{ messageId: 'emptyLiteral', suggestions: [] }],
    },
    {
      code: 'export declare interface A {}',
      options: [{ allowInterfaces: 'with-single-extends' }],
      errors: [
        {
          messageId: 'emptyInterface',
          column: 26,
          suggestions: keywords('useAlias', 'export declare type A = _;'),
        },
      ],
    },
    {
      code: 'interface List<T = 1> extends Array<T> {}',
      errors: [
        {
          messageId: 'onlyExtends',
          data: { name: 'List', base: 'Array<T>' },
          suggestions: [{ messageId: 'useAlias', output: 'type List<T = 1> = Array<T>;' }],
        },
      ],
    },
    {
      code: 'interface Tree extends Array<Tree> {}',
      errors: [{ messageId: 'onlyExtends', suggestions: [] }],
    },
    ...[
      'export default interface A {}',
      'interface A { /* later */ }',
      'declare global { interface Stub {} }',
    ].map((code) => ({
      code,
      errors: [{ messageId: 'emptyInterface' as const, suggestions: [] }],
    })),
  ],
});

it('names the option when its pattern is malformed', () => {
  const context = { options: [{ allowWithName: '(' }], languageOptions: {} };
  expect(() => rule.create(context as never)).toThrow('`allowWithName`');
});

import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

const EMPTY = {
  functions: 'function f() «{}»',
  arrowFunctions: '() => «{}»;',
  generatorFunctions: 'function* f() «{}»',
  methods: '({ m() «{}» });',
  generatorMethods: 'class A { *m() «{}» }',
  getters: 'class A { get a() «{}» }',
  setters: 'class A { set a(value) «{}» }',
  constructors: 'class A { constructor() «{}» }',
  'private-constructors': 'class A { private constructor() «{}» }',
  'protected-constructors': 'class A { protected constructor() «{}» }',
  asyncFunctions: 'async function f() «{}»',
  asyncMethods: 'class A { async m() «{}» }',
  decoratedFunctions: 'class A { @D m() «{}» }',
  overrideMethods: 'class A extends B { override m() «{}» }',
};

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('no-empty-function', rule, {
  valid: [
    'function f() { /* nothing to do */ } declare function g(): void; () => ({});',
    'class A { constructor(private a: 1) {} }',
    ...Object.entries(EMPTY).map(([kind, code]) => ({
      code: code.replace('«{}»', '{}'),
      options: [{ allow: [kind as never] }] as const,
    })),
  ],
  invalid: [
    ...Object.entries(EMPTY).map(([kind, code]) => ({
      ...marked('empty', code, ['addComment', code.replace('«{}»', '{ /* empty */ }')]),
      name: kind,
    })),
    {
      ...marked('empty', 'class A { constructor() «{}» }', [
        'addComment',
        'class A { constructor() { /* empty */ } }',
      ]),
      options: [{ allow: ['private-constructors', 'protected-constructors', 'methods'] }],
    },
  ],
});

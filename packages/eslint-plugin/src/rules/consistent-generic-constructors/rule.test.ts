import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const toCall = casesOf('inAnnotation', 'moveTypeArguments');
const toAnnotation = casesOf('inCall', 'moveTypeArguments', ['type-annotation']);
const options = ['type-annotation'] as const;
const isolated = {
  minTypeScript: '5.5' as const,
  compilerOptions: { isolatedDeclarations: true, declaration: true, allowJs: false },
};
const files = { 'box.ts': 'export class Box<T> { item?: T } export const Alias = Box;' };

new RuleTester().run('consistent-generic-constructors', rule, {
  valid: [
    'const a = new Set<1>(), b: Set<1> = new Set<1>(), c: ReadonlySet<1> = new Set();',
    { code: 'const a: Uint8Array<ArrayBuffer> = new Uint8Array(1);', minTypeScript: '5.7' },
    {
      code: 'export const a: Set<1> = new Set(); export class A { b: Set<1> = new Set(); }',
      ...isolated,
    },
    { code: 'const a: Set<1> = new Set(); export type A = typeof a;', ...isolated },
    {
      code: 'declare const field: any; class A { @field a: Set<1> = new Set(); }',
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    },
    { code: 'const a: Set<1> = new Set(); const b = new Proxy<object>({}, {});', options },
    { code: 'const List = Array; const a = new List<1>();', options },
    { code: "import { Alias } from './box'; const a = new Alias<1>();", options, files },
  ],
  invalid: [
    toCall.fixed('const a: Map<1, 2> = new Map();', 'const a = new Map<1, 2>();', WITHOUT_TYPES),
    toCall.fixed('const a: Set<1> = new Set;', 'const a = new Set<1>();'),
    toCall.fixed('const a: Set<1> = new (Set)();', 'const a = new (Set)<1>();'),
    toCall.fixed(
      'class A { a?: Set</* ids */ 1> = new Set(); }',
      'class A { a? = new Set</* ids */ 1>(); }',
    ),
    toCall.fixed(
      'class A { accessor a: Set<1> = new Set(); }',
      'class A { accessor a = new Set<1>(); }',
    ),
    toCall.fixed(
      'function f({ size }: Set<1> = new Set()) {}',
      'function f({ size } = new Set<1>()) {}',
    ),
    toCall.fixed(
      'export class A { private a: Set<1> = new Set(); }',
      'export class A { private a = new Set<1>(); }',
      { ...isolated },
    ),
    toCall.suggested(
      'const f: (a?: Set<1>) => void = function (a: Set<1> = new Set()) {};',
      'const f: (a?: Set<1>) => void = function (a = new Set<1>()) {};',
    ),
    toCall.suggested(
      'class Lazy<T> { constructor(make: () => T) {} } const a: Lazy<unknown> = new Lazy(() => a);',
      'class Lazy<T> { constructor(make: () => T) {} } const a = new Lazy<unknown>(() => a);',
      { allowSuggestionTypeErrors: true },
    ),
    toCall.reported('const a: /* ids */ Set<1> = new Set();'),
    toAnnotation.fixed('const a = new Set<1>();', 'const a: Set<1> = new Set();', WITHOUT_TYPES),
    toAnnotation.fixed(
      "class A { ['a']? = new Set<1>(); }",
      "class A { ['a']?: Set<1> = new Set(); }",
    ),
    toAnnotation.fixed(
      "import { Box } from './box'; const a = new Box<1>();",
      "import { Box } from './box'; const a: Box<1> = new Box();",
      { files },
    ),
    toAnnotation.suggested(
      "import { Box } from './box'; const a = new Box<1>();",
      "import { Box } from './box'; const a: Box<1> = new Box();",
      { files, ...WITHOUT_TYPES },
    ),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const files = {
  'lib.ts': `export default class Main {}
export class Cat {} export class Dog {} export interface Toy {}
export const key = Symbol(); export const mark: any = () => {}; export const h: any = () => {};`,
};
const inline = [{ fixStyle: 'inline-type-imports' }] as const;
const plain = [{ prefer: 'no-type-imports' }] as const;
const metadata = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } };
const jsx = { filename: 'file.tsx', compilerOptions: { noImplicitAny: false } };

const fixes = (
  messageId: 'allAreTypes' | 'someAreTypes' | 'typeKeyword',
  before: string,
  after: string | null,
  uses: string,
) => ({
  code: `${before}\n${uses}`,
  output: after === null ? null : `${after}\n${uses}`,
  errors: [{ messageId }],
});
const decorated = (member: string) => ({
  code: `import { Cat, mark } from './lib'; ${member}`,
  ...metadata,
});

new RuleTester({ files }).run('consistent-type-imports', rule, {
  valid: [
    "import { Cat } from './lib'; let pet: Cat = new Cat();",
    "import { Cat } from './lib';",
    "import { Cat } from './lib'; export { Cat };",
    "import { Cat } from './lib'; export default Cat;",
    "import * as lib from './lib'; import Cat = lib.Cat;",
    "import type { Cat } from './lib'; import { type Dog } from './lib'; let pet: Cat | Dog;",
    {
      code: "import data from './a.json' with { type: 'json' }; let copy: typeof data;",
      allowTypeErrors: true,
    },
    { code: "let pet: import('./lib').Cat;", options: [{ disallowTypeAnnotations: false }] },
    { code: "import { Cat } from './lib'; let pet: Cat;", options: plain },
    { code: "import React from './lib'; let app: React; <p />;", ...jsx },
    { code: "/** @jsx h */ import { h } from './lib'; let make: typeof h; <p />;", ...jsx },
    decorated('@mark class Home { constructor(private pet?: Cat | null) {} }'),
    decorated('class Home { constructor(@mark pet: Cat) {} }'),
    decorated('class Home { @mark pet!: Cat }'),
    decorated('class Home { @mark feed(...pets: Cat[]) {} }'),
    decorated('class Home { find(@mark id: string): Cat { throw id; } }'),
    decorated('class Home { @mark get pet() { return {}; } set pet(value: Cat) {} }'),
  ],
  invalid: [
    ...[
      {
        code: "import { Cat } from './lib'; let a: Cat;",
        errors: [
          {
            messageId: 'allAreTypes' as const,
            suggestions: [
              {
                messageId: 'importTypes' as const,
                output: "import type { Cat } from './lib'; let a: Cat;",
              },
            ],
          },
        ],
      },
      {
        ...fixes(
          'allAreTypes',
          "import { Cat } from './lib';",
          "import { type Cat } from './lib';",
          'let a: Cat;',
        ),
        options: inline,
      },
      fixes(
        'allAreTypes',
        "import './lib'; import { Cat } from './lib';",
        "import './lib'; import type { Cat } from './lib';",
        'let a: Cat;',
      ),
      {
        ...fixes(
          'allAreTypes',
          "import { Toy } from './lib';",
          "import type { Toy } from './lib';",
          'let a: Toy;',
        ),
        allowTypeErrors: true,
      },
      {
        ...fixes('typeKeyword', "import type { Toy } from './lib';", null, 'let a: Toy;'),
        options: plain,
      },
    ].map((test) => ({ ...test, compilerOptions: { verbatimModuleSyntax: true } })),
    fixes(
      'allAreTypes',
      "import { Cat, Toy } from './lib';",
      "import type { Cat, Toy } from './lib';",
      'let a: Cat | Toy;',
    ),
    fixes(
      'allAreTypes',
      "import * as lib from './lib';",
      "import type * as lib from './lib';",
      'class A implements lib.Toy {}',
    ),
    fixes(
      'allAreTypes',
      "import { type Cat, Dog } from './lib';",
      "import type { Cat, Dog } from './lib';",
      'let a: Cat | typeof Dog;',
    ),
    fixes(
      'allAreTypes',
      "import { key } from './lib';",
      "import type { key } from './lib';",
      'interface A { [key](): void }',
    ),
    fixes(
      'allAreTypes',
      "import { Cat } from './lib';",
      "import type { Cat } from './lib';",
      'export type { Cat };',
    ),
    fixes(
      'allAreTypes',
      "import { Toy } from './lib';",
      "import type { Toy } from './lib';",
      'const Toy: Toy = {}; String(Toy);',
    ),
    fixes(
      'allAreTypes',
      "import Main, {} from './lib';",
      "import type Main from './lib';",
      'let a: Main;',
    ),
    fixes(
      'allAreTypes',
      "import Main, { Cat } from './lib'",
      "import type Main from './lib'\nimport type { Cat } from './lib'",
      'let a: Main | Cat',
    ),
    fixes(
      'someAreTypes',
      "import Main, * as lib from './lib';",
      "import type * as lib from './lib';\nimport Main from './lib';",
      'let a: lib.Cat = new Main();',
    ),
    fixes(
      'someAreTypes',
      "import { Cat, Dog, Toy } from './lib';",
      "import type { Cat, Toy } from './lib';\nimport { Dog } from './lib';",
      'let a: Cat | Toy = new Dog();',
    ),
    fixes(
      'someAreTypes',
      "import {\n  Cat, // purrs\n  // barks\n  Dog,\n} from /* local */ './lib';",
      "/* local */\nimport type {\n  Cat, // purrs\n} from './lib';\nimport {\n  // barks\n  Dog,\n} from './lib';",
      'let a: Cat = new Dog();',
    ),
    fixes(
      'someAreTypes',
      "import { Cat, // purrs\n  Dog } from './lib';",
      "import type { Cat // purrs\n } from './lib';\nimport {\n  Dog } from './lib';",
      'let a: Cat = new Dog();',
    ),
    fixes(
      'someAreTypes',
      "import type { Toy } from './lib';\nimport { Cat, Dog } from './lib';",
      "import type { Toy, Cat } from './lib';\nimport { Dog } from './lib';",
      'let a: Cat | Toy = new Dog();',
    ),
    fixes(
      'someAreTypes',
      "// @ts-expect-error\nimport { Cat, Dog } from './missing';",
      null,
      'let a: Cat = new Dog();',
    ),
    {
      ...fixes(
        'someAreTypes',
        "import Main, { Cat } from './lib';",
        "import Main, { type Cat } from './lib';",
        'let a: Cat = new Main();',
      ),
      options: inline,
    },
    {
      ...fixes(
        'someAreTypes',
        "import Main, { Cat, Dog } from './lib';",
        "import type Main from './lib';\nimport { type Cat, Dog } from './lib';",
        'let a: Main | Cat = new Dog();',
      ),
      options: inline,
    },
    {
      ...fixes(
        'typeKeyword',
        "import type { Cat } from './lib';",
        "import { Cat } from './lib';",
        'let a: Cat;',
      ),
      options: plain,
    },
    {
      ...fixes(
        'typeKeyword',
        "import { type /* pet */ Cat } from './lib';",
        "import { /* pet */ Cat } from './lib';",
        'let a: Cat;',
      ),
      options: plain,
    },
    {
      ...fixes('typeKeyword', "import type { Toy } from './lib';", null, 'export { Toy };'),
      options: plain,
    },
    {
      ...fixes(
        'someAreTypes',
        "import { Cat, mark } from './lib';",
        "import type { Cat } from './lib';\nimport { mark } from './lib';",
        '@mark class Home { @mark pets!: Set<Cat>; feed(pet: Cat) {} }',
      ),
      ...metadata,
    },
    {
      ...fixes(
        'allAreTypes',
        "/** @jsx h */ import { h } from './lib';",
        "/** @jsx h */ import type { h } from './lib';",
        'let make: typeof h;',
      ),
      ...jsx,
    },
    { code: "let pet: import('./lib').Cat;", errors: [{ messageId: 'importInType', column: 10 }] },
    {
      code: "import {\n  Dog,\n  Cat,\n} from './lib';\nlet a: Cat = new Dog();",
      output: "import {\n  Dog,\n  type Cat,\n} from './lib';\nlet a: Cat = new Dog();",
      options: inline,
      errors: [{ messageId: 'someAreTypes', data: { names: 'Cat' }, line: 3 }],
    },
  ],
});

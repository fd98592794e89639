import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

type Style = 'method' | 'property';

const IDS = { method: ['isProperty', 'toMethod'], property: ['isMethod', 'toProperty'] } as const;
const inInterface = (members: string) => `interface A { ${members} }`;

const fixed = (style: Style, from: string, to: string) => ({
  code: inInterface(from),
  options: [style] as const,
  output: inInterface(to),
  errors: [{ messageId: IDS[style][0] }],
});

const suggested = (style: Style, from: string, outputs: string[], wrap = inInterface) => ({
  code: wrap(from),
  options: [style] as const,
  errors: outputs.map((to) => ({
    messageId: IDS[style][0],
    suggestions: [{ messageId: IDS[style][1], output: wrap(to) }],
  })),
});

new RuleTester().run('method-signature-style', rule, {
  valid: [
    'interface A { a: () => void; get b(): 1; set b(value); (): void; new (): A }',
    {
      code: 'interface A { a(): void; b: (() => void) | null; c: new () => A }',
      options: ['method'],
    },
  ],
  invalid: [
    ...[
      (members: string) => `export interface A { ${members} }`,
      (members: string) => `interface A { ${members} } export interface B extends A {}`,
    ].map((wrap) => suggested('property', 'close(): void', ['close: () => void'], wrap)),
    fixed('property', 'm(): this;', 'm: () => this;'),
    fixed(
      'property',
      "['m']?<T>(/* kept */ ...all: any[]): T,",
      "['m']?: <T>(/* kept */ ...all: any[]) => T,",
    ),
    fixed('method', 'm?: (() => () => 1);', 'm?(): () => 1;'),
    { ...fixed('property', 'm()', 'm: () => any'), compilerOptions: { noImplicitAny: false } },
    suggested('property', 'm(a: unknown): a is 1', ['m: (a: unknown) => a is 1']),
    suggested('method', 'm: (a: string) => void', ['m(a: string): void']),
    suggested('method', 'readonly m: () => void', ['m(): void']),
    suggested('property', 'm(): 1; a: 1; m(b: any): 2;', [
      'm: (() => 1) & ((b: any) => 2); a: 1;',
      'a: 1; m: (() => 1) & ((b: any) => 2);',
    ]),
    suggested(
      'property',
      'm(): 1',
      ['m: () => 1'],
      (members) => `declare global { interface A { ${members} } }`,
    ),
    suggested(
      'property',
      'm(): 1',
      ['m: () => 1'],
      (members) => `class A {} interface A { ${members} }`,
    ),
    suggested(
      'property',
      'm(): 1',
      ['m: () => 1'],
      (members) => `interface A { ${members} } declare const Base: new () => A;`,
    ),
    {
      ...suggested(
        'method',
        'm: () => 1',
        ['m(): 1'],
        (members) => `export interface A { ${members} }`,
      ),
      files: { 'more.ts': "import './file'; declare module './file' { interface A { n(): 2 } }" },
    },
    {
      code: 'interface A { m(): 1 } interface A { m(a: 1): 2 }',
      errors: [{ messageId: 'isMethod' }, { messageId: 'isMethod' }],
    },
    { code: 'interface A { m(): /* why */ 1 }', errors: [{ messageId: 'isMethod' }] },
    {
      code: 'interface A { new: () => A }',
      options: ['method'],
      errors: [{ messageId: 'isProperty' }],
    },
  ],
});

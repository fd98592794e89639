import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const PRELUDE = `
declare function read<T = string>(fallback?: T): T;
declare function pair<A = string, B = A>(): [A, B];
declare class Box<T = string> { value?: T }
interface Page<Row = string[]> { rows?: Row }
type Reply<Body, Failure = Error> = Body | Failure;
declare const text: string, loose: any;
`;
const fixes = (code: string, output: string | string[] | null) => ({
  name: code,
  code: PRELUDE + code,
  output: output && [output].flat().map((each) => PRELUDE + each),
  errors: [{ messageId: 'repeatsDefault' as const }],
});

new RuleTester().run('no-unnecessary-type-arguments', rule, {
  valid: [
    'read<number>(); pair<string, number>(); let a: Page<number[]>, b: Set<string>;',
    "const a = read<string>('a'), b = read<string>(loose);",
    'const a: unknown = read<string>();',
    'const a = read<string>;',
    'interface Empty {} type Props<T = {}> = T; let a: Props<Empty>;',
    'interface Tree<Parent extends Tree<any> = any> { parent: Parent }',
    'declare function get(): 1; declare function get<T = string>(): T; get<string>();',
    'declare function on<T = string>(use: (value: T) => void): T; on<string>((a: unknown) => {});',
  ].map((code) => ({ name: code, code: PRELUDE + code })),
  invalid: [
    {
      ...fixes(
        'new Uint8Array<ArrayBuffer>(new ArrayBuffer(8));',
        'new Uint8Array(new ArrayBuffer(8));',
      ),
      minTypeScript: '5.7',
    },
    {
      code: 'type Id = string; interface Box<T = string> { a: T } export type A = Box<Id>;',
      compilerOptions: { noUnusedLocals: true },
      allowSuggestionTypeErrors: true,
      errors: [
        {
          messageId: 'repeatsDefault',
          suggestions: [
            {
              messageId: 'removeLastUse',
              output: 'type Id = string; interface Box<T = string> { a: T } export type A = Box;',
            },
          ],
        },
      ],
    },
    {
      ...fixes('let a: Reply<1, Error>;', 'let a: Reply<1>;'),
      errors: [{ messageId: 'repeatsDefault', data: { argument: 'Error', parameter: 'Failure' } }],
    },
    fixes('let a: Reply<1, /* why */ Error>;', null),
    fixes('let a: Page<Array<string>>;', 'let a: Page;'),
    fixes('const a = read<string>();', 'const a = read();'),
    fixes('const a = read<string>(text);', 'const a = read(text);'),
    fixes("read<string>('a');", "read('a');"),
    fixes('pair<string, string>();', ['pair<string>();', 'pair();']),
    fixes('const a: Box = new Box<string>();', 'const a: Box = new Box();'),
    fixes('class A extends Box<string> {}', 'class A extends Box {}'),
    fixes('class A implements Page<string[]> {}', 'class A implements Page {}'),
    fixes('interface A extends Page<string[]> {}', 'interface A extends Page {}'),
    fixes(
      'namespace N { export type Id<T = 1> = T } let a: N.Id<1>;',
      'namespace N { export type Id<T = 1> = T } let a: N.Id;',
    ),
  ],
});

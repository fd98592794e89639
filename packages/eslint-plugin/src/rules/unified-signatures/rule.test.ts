import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const overloads = (...signatures: string[]) =>
  signatures.map((each) => `declare function f${each};`).join('\n');
const reports = (
  messageId: 'duplicate' | 'useOptional' | 'useRest' | 'useUnion',
  code: string,
  line = 2,
) => ({ code, errors: [{ messageId, line }] });
const documented =
  '/** One. */ declare function f(a: 1): void;\n/** Two. */ declare function f(a: 2): void;';

new RuleTester().run('unified-signatures', rule, {
  valid: [
    overloads('(a: 1): void', '(a: 1, b: 1, ...c: 1[]): void'),
    overloads('(a: 1): void', '(a: 1, b: 1, c?: 1): void'),
    overloads('(a?: 1): void', '(a: 1, b: 1): void'),
    overloads('(a: RangeError): 1', '(a: Error): 2', '(a: object): 1'),
    overloads('(a: 1): 1', '(a: 2): 2'),
    overloads('(a: 1, b: 1): void', '(a: 2, b: 2): void'),
    overloads('(): void', '(a: 1, b: 1): void'),
    overloads('(a: 1): void', '(a?: 2): void'),
    overloads('(...a: 1[]): void', '(...a: 2[]): void'),
    overloads('<T extends 1>(a: T): void', '<T extends 2>(a: T[]): void'),
    overloads('(): void', '(this: Date): void'),
    overloads('(this: void): void', '(this: Date): void'),
    'interface A<T> { add(a: T): void; add(a: string): void }',
    'declare class A { static run(a: 1): void; run(a: 2): void }',
    'function f(a: 1): void; function f(a: 1 | 2): void {}',
    {
      code: overloads('(id: 1): void', '(name: 2): void'),
      options: [{ ignoreDifferentlyNamedParameters: true }],
    },
    { code: documented, options: [{ ignoreOverloadsWithDifferentJSDoc: true }] },
  ],
  invalid: [
    reports('useUnion', overloads('(a: Date): 1', '(a: Error, b: 1): 2', '(a: object): 1'), 3),
    reports('useUnion', overloads("(a: 'x'): 1", "(a: 'y'): 2", '(a: object): 1'), 3),
    reports('useOptional', overloads('(a: 1): void', '(a: 1, b?: 1, c?: 1): void')),
    {
      code: overloads('(a: 1): void', '(a: () => 2): void'),
      errors: [{ messageId: 'useUnion', data: { line: '1', union: '1 | (() => 2)' } }],
    },
    {
      code: overloads('(a: 1): void', '(a: 2): void', '(a: 3): void'),
      errors: [
        { messageId: 'useUnion', line: 2 },
        { messageId: 'useUnion', line: 3 },
      ],
    },
    reports('useOptional', overloads('(a: 1, b: 1): void', '(a: 1): void'), 1),
    reports('useRest', overloads('(): void', '(...a: 1[]): void')),
    reports('duplicate', overloads('(a: {x:1}): void', '(b: { x: 1 }): void')),
    reports('useUnion', documented),
    reports('useUnion', 'interface A { new (a: 1): Date;\nnew (a: 2): Date }'),
    reports('useUnion', "type A = { run(a: 1): void;\n'run'(a: 2): void };"),
    reports('useUnion', 'abstract class A { abstract run(a: 1): void;\nabstract run(a: 2): void }'),
    reports('useOptional', 'class A { constructor();\nconstructor(a: 1);\nconstructor(a?: 1) {} }'),
    reports(
      'useUnion',
      'export default function (a: 1): void;\nexport default function (a: 2): void;\nexport default function () {}',
    ),
    {
      ...reports('useUnion', overloads('(a: 1): void', '(a: 2): void')),
      options: [
        { ignoreDifferentlyNamedParameters: true, ignoreOverloadsWithDifferentJSDoc: true },
      ],
    },
  ],
});

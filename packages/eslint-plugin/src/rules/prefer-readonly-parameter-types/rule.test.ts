import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import rule from './rule';

new RuleTester().run('prefer-readonly-parameter-types', rule, {
  valid: [
    'function f<T>(a: string, b: unknown, c: () => 1[], d: T, e: string & { brand: 1 }, g: object) {}',
    'function f(a: readonly 1[], b: readonly [Readonly<{ a: 1 }>], c: Readonly<Record<string, 1>>, d: Readonly<Set<1>>) {}',
    'interface Tree { readonly children: readonly Tree[] } class A { #a = 1; get b() { return 1; } } function f(a: Tree, b: A) {}',
    'interface Deep<T> { readonly next: Deep<readonly T[]> } function f(a: Deep<1>) {}',
    'function f<T extends 1[]>(a: Readonly<T>) {}',
    'function f<T extends readonly 1[]>(...a: { readonly [K in keyof T]: () => T[K] }) {}',
    "function f(...a: readonly (number & { brand: 'Flag' })[]) {}",
    'type Join<T, Done> = T extends readonly [infer A, ...infer B] ? Join<B, readonly [Done, A]> : string; function f<T>(a: Join<T, 1>) {}',
    {
      code: 'interface Row { a: 1 } function f(a: readonly Row[], b: Date | null) {}',
      options: [{ allow: ['Row', { from: 'lib', name: 'Date' }] }],
    },
    {
      code: 'class A { constructor(private a: 1[]) {} }',
      options: [{ checkParameterProperties: false }],
    },
    {
      code: 'function f(a: ReadonlySet<1>, b: Partial<{ m(): void }>) {}',
      options: [{ treatMethodsAsReadonly: true }],
    },
  ],
  invalid: [
    ...[
      'function f(«a: 1[]», «b: readonly [1][]», «c: Record<string, 1>», «d?: { readonly a: 1 } & { b: 1 }», «...e: 1[]») {}',
      'function f<T>(«a: T extends 1 ? 1[] : 1», «b: { m(): void }», «{ c }: { c: 1 }») {}',
      'interface I { m(«a: 1[]»): void; («a: 1[]»): void; new («a: 1[]»): I } type F = («a: 1[]») => void;',
      'class A { constructor(private «a: 1[]») {} } [[1]].map((«row») => row);',
    ].map((code) => marked('mutable', code)),
    {
      ...marked('mutable', '[[1]].map((row) => row); function f(a = [1], «b: 1[] = []») {}'),
      options: [{ ignoreInferredTypes: true }],
    },
    {
      code: 'function f(a: { readonly rows: readonly { name: 1; id: 1 }[] }) {}',
      errors: [{ messageId: 'mutable', data: { place: 'a.rows[…].id' } }],
    },
  ],
});

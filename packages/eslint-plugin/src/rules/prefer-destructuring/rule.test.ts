import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester()).run('prefer-destructuring', rule, {
  valid: [
    'declare const o: { a: 1; b: 1 }, xs: 1[]; const c = o.a, a: number = o.a, b = o?.b;',
    'declare const o: { 0: 1 } | 1[]; const a = o[0];',
    'const enum E { a } const a = E.a;',
    'declare const o: { a: Disposable }; using a = o.a;',
    {
      code: 'enum E { a } export const a = E.a;',
      compilerOptions: { isolatedDeclarations: true, declaration: true },
      minTypeScript: '5.5',
      allowTypeErrors: true,
    },
    {
      code: 'declare const o: { a: 1; b: 1 }, xs: 1[]; const a = o.a;',
      options: [{ array: true, object: false }],
    },
    {
      code: 'declare const o: { a: 1; b: 1 }, xs: 1[]; const a = xs[0];',
      options: [{ array: false, object: true }],
    },
    {
      code: 'declare const o: { a: 1; b: 1 }, xs: 1[]; const a = o.a;',
      options: [{ AssignmentExpression: { object: true } }],
    },
  ],
  invalid: [
    {
      ...marked('useObjectPattern', 'declare const o: { a: 1; b: 1 }, xs: 1[]; const «a = o.a»;'),
      output: 'declare const o: { a: 1; b: 1 }, xs: 1[]; const {a} = o;',
    },
    {
      ...marked('useObjectPattern', 'declare function f(): { a: 1 }; let «a = f().a»;'),
      output: 'declare function f(): { a: 1 }; let {a} = f();',
    },
    ...[
      'declare const o: { a: 1; b: 1 }, xs: 1[]; let a; «a = o.a»; const «b = /* why */ o.b»;',
    ].map((code) => marked('useObjectPattern', code)),
    ...[
      'declare const o: { a: 1; b: 1 }, xs: 1[]; const «a = xs[0]»; let b; «b = (o as any)[1]»;',
    ].map((code) => marked('useArrayPattern', code)),
    marked('useObjectPattern', 'enum E { a, b } let «a = E.a»;', [
      'destructure',
      'enum E { a, b } let {a} = E;',
    ]),
    marked('useObjectPattern', 'declare const process: any; const «MODE = process.env.MODE»;', [
      'destructure',
      'declare const process: any; const {MODE} = process.env;',
    ]),
    marked(
      'useObjectPattern',
      'declare const o: { a?: 1 } | null; if (o!.a) { const «a = o!.a»; }',
      ['destructure', 'declare const o: { a?: 1 } | null; if (o!.a) { const {a} = (o!); }'],
    ),
    {
      ...marked('useArrayPattern', 'declare const o: { a: 1; b: 1 }, xs: 1[]; const «a = xs[0]»;'),
      options: [{ array: true, object: false }],
    },
    {
      ...marked(
        'useObjectPattern',
        "declare const o: { a: 1; b: 1 }, xs: 1[]; const «a = o['a']»;",
      ),
      options: [{ array: false, object: true }],
    },
    {
      ...marked('useObjectPattern', 'declare const o: { a: 1; b: 1 }, xs: 1[]; let a; «a = o.a»;'),
      options: [{ AssignmentExpression: { object: true } }],
    },
    {
      ...marked(
        'useArrayPattern',
        'declare const o: { a: 1; b: 1 }, xs: 1[]; let «a = xs[0]»; a = xs[0];',
      ),
      options: [{ VariableDeclarator: { array: true } }],
    },
    {
      ...marked(
        'useObjectPattern',
        'declare const o: { a: 1; b: 1 }, xs: 1[]; const «a: number = o.a»;',
      ),
      options: [{ object: true }, { enforceForDeclarationWithTypeAnnotation: true }],
    },
    {
      ...marked(
        'useObjectPattern',
        'declare const o: { 0: 1; a: 1 }; const «b = o.a», «c = o[0]»;',
      ),
      options: [{ object: true }, { enforceForRenamedProperties: true }],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run(
  'no-unused-private-class-members',
  rule,
  {
    valid: [
      "class A { #a; private b; private c() {} protected d; m() { this.#a; this['b']; this.c(); } }",
      'class A { private a; private b; m() { const { a } = this; return this.b++; } }',
      'class A { private set a(value) {} m() { this.a = 1; } private constructor() {} }',
      'class A { private static a; private static b; static m() { this.a; A.b; } }',
      'type Peer = A; class A { private a; private b; m(other: Peer, all: A[]) { other.a; all[0].b; } }',
      "class A { private a; private b; private c; d: A['c'] } new A()['a']; (new A() as any).b;",
      'class A { private a; m(key) { this[key]; } } class B { private a; m() { return { ...this }; } }',
      'class A { @Listen() private a() {} @Input() #b; declare private brand: never } declare class B { private a }',
    ],
    invalid: [
      ...[
        'class A { «#a»; private «b»; private «c»() {} private static «d» }',
        'class A { private «a»; m() { this.a = 1; this.a++; [this.a] = xs; for (this.a of xs); } }',
        'class A { private «a»; constructor(options: Options, { a }: Options) { this.a = options.a + a; } }',
        'class A { private «a»; static m() { this.a; } n() { class B { a; m() { this.a; } } } } other.a;',
        'class A { private a(): void; private «a»(x?) {} }',
      ].map((code) => marked('unread', code)),
      ...['class A { constructor(private «a», @Inject() private readonly «b» = a) {} }'].map(
        (code) => marked('unreadParameter', code),
      ),
    ],
  },
);

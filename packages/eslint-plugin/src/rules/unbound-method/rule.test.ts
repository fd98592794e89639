import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) => `class Counter {
  add(step?: number) {}
  reset?(): void;
  pure(this: void) {}
  own(this: Counter) {}
  arrow = () => {};
  legacy = function () {};
  static create() { return () => new this(); }
  static free() { return function (this: Date) { return this; }; }
}
declare const counter: Counter, flag: boolean;
declare function use(...values: unknown[]): void;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('unbound-method', rule, {
  valid: [
    given('use(Counter.free); const { free } = Counter; use({ run() {} }.run);'),
    'class A { private a() {} #b() {} c = [this.a, this.#b]; }',
    ...[
      'counter.add(); counter.reset?.(); (counter.add satisfies unknown as () => void)(); counter.add.bind(counter);',
      'use(counter.pure, counter.arrow); const { pure, arrow } = counter;',
      'use(!counter.reset, typeof counter.add, counter.add === use, counter.reset && 1);',
      'if (flag ? counter.reset : flag && counter.reset) use();',
      'counter.reset ??= () => {}; [counter.add] = [() => {}];',
      'class Sub extends Counter { restore() { this.add = super.add; } }',
      '[1].forEach(counter.add, counter); Array.from([1], flag ? counter.add : counter.own, counter);',
      'Reflect.apply(counter.add, counter, []);',
      'declare function each(visit: (this: Counter) => void): void; each(counter.add);',
      'const has = Object.prototype.hasOwnProperty; const { toString } = Object.prototype; has.call({}, toString.call(1));',
      'use(console.log, Math.max, JSON.parse, Object.keys, Number.isNaN, BigInt.asIntN, Intl.Collator.supportedLocalesOf);',
      'use(new Intl.Collator().compare, new Intl.NumberFormat().format); const { format } = Intl.DateTimeFormat();',
      'class View { constructor() { this.draw = this.draw.bind(this); use(this.draw); } draw() {} } use(new View().draw);',
      'declare function bound(method: unknown, context: unknown): void; class View { @bound draw() {} } use(new View().draw);',
      'type Visit = ({ add }: Counter) => void; declare function visit({ add }: Counter): void;',
    ].map(given),
    {
      code: given('use(Counter.create); const { create } = Counter;'),
      options: [{ ignoreStatic: true }],
    },
  ],
  invalid: [
    ...reports(
      'losesThis',
      'use(counter.add);',
      'use(counter?.reset ?? use);',
      "use(counter['legacy']);",
      "declare const key: 'add' | 'arrow'; use(counter[key]);",
      'use(Counter.create);',
      '(flag ? counter.add : use)();',
      'const { add } = counter;',
      'let add; ({ add } = counter);',
      "[counter].map(({ 'add': add }) => add);",
      '<T extends Counter>(value: T | { add: () => void }) => value.add;',
      'class Vault { #open() { return this; } key = this.#open; }',
      'use({ run() { return this; } }.run);',
      '[1].forEach(counter.add, undefined);',
      '[1].forEach(counter.add, {});',
      'declare function later(task: () => void, data: unknown): void; later(counter.add, counter);',
      'const add = counter.add; add.call(counter); add();',
      'use(Promise.resolve);',
      'use(new Intl.NumberFormat().formatToParts);',
      'class Collator { compare() {} } use(new Collator().compare);',
      'class View { constructor() { use(this.draw); this.draw = this.draw.bind(this); } draw() {} }',
      'class View { early = this.draw; constructor() { this.draw = this.draw.bind(this); } draw() {} }',
      'class View { constructor() { this.draw = this.draw.bind(this); } draw() {} } use(View.prototype.draw);',
    ),
    ...reports(
      'losesDeclaredThis',
      'use(counter.own);',
      'declare function keep<T>(value: T): T; keep(counter.own);',
    ),
    {
      code: given('use(counter.add);'),
      options: [{ ignoreStatic: true }],
      errors: [{ messageId: 'losesThis' }],
    },
  ],
});

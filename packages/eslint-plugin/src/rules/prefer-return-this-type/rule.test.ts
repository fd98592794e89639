import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

/** In these cases, `«…»` marks the type that should become `this`. */
const before = (marked: string) => marked.replace(/[«»]/g, '');
const after = (marked: string) => marked.replace(/«.*»/, 'this');

const fixes = (marked: string) => ({
  code: before(marked),
  output: after(marked),
  errors: [{ messageId: 'returnsThis' as const, column: marked.indexOf('«') + 1 }],
});

const suggests = (marked: string) => ({
  code: before(marked),
  errors: [
    {
      messageId: 'returnsThis' as const,
      suggestions: [{ messageId: 'useThis' as const, output: after(marked) }],
    },
  ],
});

new RuleTester().run('prefer-return-this-type', rule, {
  valid: [
    'class Query { a(): this { return this; } b() { return this; } c(): Query { throw 1; } }',
    'class Query { a(fresh: boolean): Query { return fresh ? new Query() : this; } }',
    'class Query { a(sub?: Sub): Query { return sub ?? this; } } class Sub extends Query {}',
    'class Query { a(loose: any): Query { if (loose) return loose; return this; } }',
    'class Query { a(this: Query): Query { return this; } }',
    'class Query { a(): Query { [1].map(() => { return this; }); return new Query(); } }',
    'class Query<T> { a<U>(): Query<T & U> { return this; } }',
    'class Query { a(): Query; a(id?: number): Query { return this; } }',
  ],
  invalid: [
    {
      ...suggests('class A { a(): «A» { return this; } }'),
      compilerOptions: { moduleDetection: 'auto' },
    },
    fixes('class Query { a(): «Query» { return this; } } new Query().a();'),
    fixes('class Query<T> { a(): «Query<T>» { const self = this; return self; } }'),
    fixes('class Query { a = (): «Query» => this; }'),
    fixes('class Query { get a(): «Query» { return this.b(); } b() { return this; } }'),
    fixes('class Query { a(ok: boolean): «Query» | null { return ok ? this : null; } }'),
    suggests('export class Query { a(): «Query» { return this; } }'),
    suggests('class Query { a(): «Query» { return this; } } class Sub extends Query {}'),
    suggests('class Query { a(): «Query» { return this; } b() { const kept = [this.a()]; } }'),
    {
      code: 'class Query<T> { a(): Query</* row */ T> { return this; } }',
      errors: [{ messageId: 'returnsThis', suggestions: [] }],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const tester = new RuleTester({
  files: {
    'given.d.ts': `
      interface Lease extends Disposable { name: string; touch(): void; named(): Lease; release(): void }
      interface Session extends AsyncDisposable { id: number }
      declare function acquire(): Lease;
      declare function tryAcquire(): Lease | undefined;
      declare function connect(): Promise<Session>;
      declare function keep(...values: unknown[]): void;
      declare function getLease(): Lease;
      declare function identity<T>(value: T): T;
      declare const leases: Lease[], holder: { lease?: Lease }, ready: boolean;`,
    'node_modules/@types/node/index.d.ts': `
      export interface Timeout extends Disposable { unref(): void; [Symbol.dispose](): void }
      export interface FileHandle { size: number; [Symbol.asyncDispose](): Promise<void> }
      export function setTimeout(): Timeout;
      export function open(): Promise<FileHandle>;`,
  },
});

const within = (body: string) => `export async function f() { ${body} }`;
const dropped = (body: string) => ({
  code: within(body),
  errors: [{ messageId: 'dropped' as const }],
});
const leaks = (body: string, output?: string) => ({
  code: within(body),
  errors: [
    {
      messageId: 'leaks' as const,
      suggestions: output ? [{ messageId: 'useUsing' as const, output: within(output) }] : [],
    },
  ],
});

tester.run('no-floating-disposables', rule, {
  valid: [
    ...[
      'using a = acquire(); await using b = await connect(); using c = acquire().named();',
      'const a = acquire(); try { a.touch(); } finally { a[Symbol.dispose](); }',
      'const a = tryAcquire(); a?.release(); acquire().release();',
      'const a = acquire(); keep(a); keep(acquire(), [acquire()], { b: acquire() });',
      'const a = acquire(); return ready ? a : acquire();',
      'const a = acquire(); return a.named();',
      'const a = acquire(); holder.lease = a; holder.lease ??= acquire();',
      'const a = acquire(); return () => a.name;',
      'const a = acquire(); using b = a;',
      'using stack = new DisposableStack(); stack.use(acquire()).touch();',
      'const stack = new DisposableStack(); return stack.move();',
      'getLease().touch(); leases.pop(); identity(leases[0]); leases[0].named();',
      'const pending = connect(); keep(pending);',
      'void acquire();',
      'Object.assign(leases[0], { id: 1 });',
      '[1].values().next(); const all = new Set([1]).keys(); all.next();',
      'const own = () => holder.lease; own();',
      'class File { shut() {} [Symbol.dispose]() { this.shut(); } } const a = new File(); a.shut();',
    ].map(within),
    'const shared = acquire(); shared.touch();',
    'import { setTimeout } from "node"; setTimeout(); setTimeout().unref();',
    'class A { [Symbol.dispose]() {} } export class B extends A { constructor() { super(); } }',
    { code: within('tryAcquire();'), options: [{ allow: [{ from: 'file', name: 'Lease' }] }] },
  ],
  invalid: [
    {
      code: within('await connect();'),
      errors: [
        {
          messageId: 'dropped',
          data: { code: 'await connect()', type: 'Session', keyword: 'await using' },
        },
      ],
    },
    dropped('acquire();'),
    dropped('ready && tryAcquire();'),
    dropped('return acquire().name;'),
    dropped('acquire().named().touch();'),
    dropped('if (tryAcquire()) keep();'),
    dropped('new DisposableStack();'),
    {
      code: 'import { open } from "node"; export const size = (await open()).size;',
      errors: [{ messageId: 'dropped' }],
    },
    leaks('const a = acquire(); return a.name;', 'using a = acquire(); return a.name;'),
    leaks(
      'let a = tryAcquire(); if (a !== undefined && !ready) a.touch();',
      'using a = tryAcquire(); if (a !== undefined && !ready) a.touch();',
    ),
    leaks('const a = await connect(); keep(a.id);', 'await using a = await connect(); keep(a.id);'),
    leaks('const a = acquire(), b = a.name;'),
    leaks('let a = acquire(); a = leases[0];'),
    leaks('switch (1) { default: const a = acquire(); }'),
    leaks('return () => { const a = new AsyncDisposableStack(); };'),
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const GIVEN = `interface User { name: string; nick?: string; boss: User | null; extra: any }
declare const user: User, users: User[], byId: Record<string, User>, names: string[];
declare const pair: [string, string?], flag: boolean;
`;

/** The suggestion removes the part between `«` and `»`. */
function useless(code: string, messageId: 'neverUsed' | 'undefinedDefault' = 'neverUsed') {
  const output = GIVEN + code.replace(/«.*»/, '');
  const suggestions = code.includes('«') ? [{ messageId: 'removeDefault' as const, output }] : [];
  return { code: GIVEN + code.replace(/[«»]/g, ''), errors: [{ messageId, suggestions }] };
}

const compilerOptions = { strict: false };

new RuleTester().run('no-useless-default-assignment', rule, {
  valid: [
    'const { size = 1 }: { size: number } = JSON.parse("{}");',
    'function area({ size = 1 }: { size: number }) {} area({ size: [1][1] });',
    '(given: { size?: number }) => { const all = { size: 2, ...given }; const { size = 1 } = all; };',
    'const { nick = "", extra = 1 } = user;',
    'const [first = ""] = names, [, second = ""] = pair, { anyone = user } = byId;',
    'const { name = "" } = byId.a ?? {};',
    'const { name = "" } = flag ? user : ({} as User);',
    'const { name = "" } = { ...users[0] };',
    'const [first = ""] = [names[0]], { a = "" } = { a: names[0] };',
    'const { name = "" }: Partial<User> = user;',
    'function f(a: string = "", { b = 1 } = { b: 2 }, { c = 1 } = {}) {}',
    'function f({ name = "" }: User = {} as User) {}',
    'function f<T>({ value = null }: { value: T | null }) {}',
    'const f: (a?: string, ...b: string[]) => void = (a = "", b = "") => {};',
    'function greet(a = "") {} const f: typeof greet = (a = "") => {};',
    'declare function keep<F>(f: F): F; keep((a = "") => a);',
    'const f = ((a = "") => a) satisfies (a: string) => string; f();',
    'names.map(function again(a = ""): string { return again(); });',
    'function f(undefined: number, a = undefined) {}',
  ].map((code) => GIVEN + code),
  invalid: [
    useless('const { name« = ""» } = user;'),
    useless('const { boss: chief« = user» } = flag ? user : users[0];'),
    useless('const [first« = ("")», second = ""] = pair;'),
    useless('const { a: [{ name« = ""» }] } = { a: [user] };'),
    useless('for (const { name« = ""» } of users) {}'),
    useless('function f({ name« = ""» }: User = user) {}'),
    useless('function f<T extends User>({ name« = ""» }: T) {}'),
    useless('names.map((name« = ""») => name);'),
    useless('users.map(({ name« = ""» }) => name);'),
    useless('names.map(function (this: void, name: string« = ""») { return name; });'),
    useless('const { name = /* why */ "" } = user;'),
    useless('const { nick« = undefined» } = user;', 'undefinedDefault'),
    useless('function f(a: string | undefined« = undefined», b: number) {}', 'undefinedDefault'),
    useless('function f(a = undefined) {} f();', 'undefinedDefault'),
    {
      code: 'class A { constructor(private a: string | undefined = undefined, b = 1) {} }',
      errors: [
        {
          messageId: 'preferOptional',
          data: { name: 'a' },
          suggestions: [
            {
              messageId: 'makeOptional',
              output: 'class A { constructor(private a?: string | undefined, b = 1) {} }',
            },
          ],
        },
      ],
    },
    { code: 'let a;', compilerOptions, errors: [{ messageId: 'noStrictNullCheck' }] },
    {
      ...useless('const { name« = ""» } = user;'),
      compilerOptions,
      options: [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }],
    },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const GIVEN = `declare let name: string | undefined, owner: string | null, either: string | null | undefined;
declare let text: string, flag: boolean, anything: any, names: string[], count: number | undefined;
declare const page: { title?: string; head?: { title?: string } }, title: 'head', load: () => string | null;
`;

const keeps = (code: string, options = {}) => ({ code: GIVEN + code, options: [options] as const });
const suggesting =
  (messageId: 'ifStatement' | 'or' | 'ternary') =>
  (code: string, output?: string, options = {}) => ({
    ...keeps(code, options),
    errors: [
      {
        messageId,
        suggestions: output ? [{ messageId: 'useOperator' as const, output: GIVEN + output }] : [],
      },
    ],
  });
const [or, ternary, ifStatement] = [
  suggesting('or'),
  suggesting('ternary'),
  suggesting('ifStatement'),
];
const compilerOptions = { strict: false };

new RuleTester().run('prefer-nullish-coalescing', rule, {
  valid: [
    ...['bigint', 'boolean', 'number'].map((type) =>
      keeps(`declare const a: ${type} | undefined; a || 1;`, {
        ignorePrimitives: { [type]: true },
      }),
    ),
    keeps(
      'names.filter(() => name || flag); names.some(function () { return flag && (count || flag); });',
    ),
    keeps('const isShown = () => name || flag; names.find(isShown);'),
    keeps('text || "a"; flag || flag; names[0] || "a"; text ? text : "a";'),
    keeps('if (name || text) {} while (!(owner || text) && flag) {}'),
    keeps('either !== null ? either : ""; owner !== undefined ? owner : "";'),
    keeps('anything !== undefined ? anything : ""; names[0] !== null ? names[0] : "";'),
    keeps('either !== null || either !== undefined ? either : "";'),
    keeps('function f<T>(a: T | undefined, b: T) { return a !== undefined ? a : b || b; }'),
    keeps('anything ? (anything as string) : "";'),
    keeps('page.title != null ? page[title] : ""; load() ? load() : "";'),
    keeps('if (name == null) { name = ""; text = ""; } if (owner) owner = "";'),
    keeps('if (name == null) name = ""; else text = ""; if (anything == null) anything += "";'),
    keeps('Boolean(flag && (name || text));', { ignoreBooleanCoercion: true }),
    keeps('if (name == null) name = "";', { ignoreIfStatements: true }),
    keeps('name || (flag && text);', { ignoreMixedLogicalExpressions: true }),
    keeps('name != null ? name : "";', { ignoreTernaryTests: true }),
    keeps('name || ""; anything || ""; name ? name : "";', { ignorePrimitives: { string: true } }),
    keeps('name || ""; count || 1;', { ignorePrimitives: true }),
    {
      ...keeps('text || "";', { allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }),
      compilerOptions,
    },
  ],
  invalid: [
    or('names.map(() => name || text);', 'names.map(() => name ?? text);'),
    or('names.filter(() => name || flag);', 'names.filter(() => name ?? flag);', {
      ignoreConditionalTests: false,
    }),
    or('name || "a";', 'name ?? "a";'),
    or('anything /* why */ || "a";', 'anything /* why */ ?? "a";'),
    or('page.title ||= "a";', 'page.title ??= "a";'),
    or('name || text || "a";', '(name ?? text) || "a";'),
    or('text || name || "a";', '(text || name) ?? "a";'),
    or('name || flag && text;', 'name ?? (flag && text);'),
    or('if (name || text) {}', 'if (name ?? text) {}', { ignoreConditionalTests: false }),
    or('Boolean(name || text);', 'Boolean(name ?? text);'),
    or('count || 1;', 'count ?? 1;', { ignorePrimitives: { string: true } }),
    or(
      'function f<T extends string | null>(a: T) { return a || ""; }',
      'function f<T extends string | null>(a: T) { return a ?? ""; }',
    ),
    ternary('name ? name : "a";', 'name ?? "a";'),
    ternary('!name ? text || "a" : name;', 'name ?? (text || "a");'),
    ternary('null === owner ? "a" : owner;', 'owner ?? "a";', { ignorePrimitives: true }),
    ternary('either !== null && either !== void 0 ? either : "a";', 'either ?? "a";'),
    ternary('names[0] !== undefined ? names[0] : "a";', 'names[0] ?? "a";'),
    ternary('page.head?.title != null ? page.head.title : "a";', 'page.head?.title ?? "a";'),
    ternary('name ? name : /* why */ "a";'),
    ifStatement('if (!name) { name = "a"; }', 'name ??= "a";'),
    ifStatement('if (owner === null) owner = (load(), "a");', 'owner ??= (load(), "a");'),
    ifStatement(
      'if (page.title == null) {\n  // why\n  page.title = "a";\n}',
      '// why\npage.title ??= "a";',
    ),
    { code: 'let a;', compilerOptions, errors: [{ messageId: 'noStrictNullCheck' }] },
  ],
});

import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const GIVEN = `declare const on: boolean, off: boolean, maybe: boolean | undefined, flags: boolean[];
declare const form: { sent: boolean } | null, yes: true;
`;

const noNullable = {
  allowComparingNullableBooleansToFalse: false,
  allowComparingNullableBooleansToTrue: false,
};
const plain = (code: string, output?: string) => ({
  code: GIVEN + code,
  output: output ? GIVEN + output : null,
  errors: [{ messageId: 'plain' as const }],
});
const nullable = (code: string, output: string) => ({
  code: GIVEN + code,
  output: GIVEN + output,
  options: [noNullable] as const,
  errors: [{ messageId: 'nullable' as const }],
});
const suggests = (messageId: 'nullable' | 'plain', code: string, output: string) => ({
  code: GIVEN + code,
  options: [noNullable] as const,
  errors: [
    {
      messageId,
      suggestions: [{ messageId: 'removeComparison' as const, output: GIVEN + output }],
    },
  ],
});
const compilerOptions = { strict: false };

new RuleTester().run('no-unnecessary-boolean-literal-compare', rule, {
  valid: [
    'const read: boolean = JSON.parse("1"); read === true; (new Map<1, boolean>().get(1)!) === false;',
    'maybe === true; maybe !== false; form?.sent === true; on === off;',
    'flags[0] === false; flags[0] === true;',
    'declare const byName: Record<string, boolean>; byName.a !== false;',
    'declare const a: any, b: unknown, c: string | boolean; a === true; b === true; c === true;',
    'function f<T>(value: T) { return value === true; }',
  ].map((code) => GIVEN + code),
  invalid: [
    plain('on === true;', 'on;'),
    plain('false != on;', 'on;'),
    plain('on !== true;', '!on;'),
    plain('!(on === false);', 'on;'),
    plain('(on || off) === true && on;', '(on || off) && on;'),
    plain('(on || off) == false;', '!(on || off);'),
    plain(
      'function f<T extends boolean>(a: T) { return(a)===true }',
      'function f<T extends boolean>(a: T) { return a }',
    ),
    plain('on /* why */ === true;'),
    nullable('const a = maybe === true;', 'const a = maybe ?? false;'),
    nullable('const a = maybe !== true;', 'const a = !maybe;'),
    nullable('const a = maybe === false;', 'const a = !(maybe ?? true);'),
    nullable('const a = on && maybe !== false;', 'const a = on && (maybe ?? true);'),
    nullable('const a = flags[0] !== false;', 'const a = flags[0] ?? true;'),
    nullable('if (maybe === true) {}', 'if (maybe) {}'),
    nullable('const a = form?.sent === true && form.sent;', 'const a = !!form?.sent && form.sent;'),
    {
      ...suggests(
        'nullable',
        'if (form?.sent === false) form.sent = true;',
        'if (!(form?.sent ?? true)) form.sent = true;',
      ),
      allowSuggestionTypeErrors: true,
    },
    suggests('plain', 'let a = yes === true;', 'let a = yes;'),
    { code: 'let a;', compilerOptions, errors: [{ messageId: 'noStrictNullCheck' }] },
    {
      ...suggests('plain', 'on === false;', '!on;'),
      compilerOptions,
      options: [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }],
    },
  ],
});

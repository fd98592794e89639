import { RuleTester } from '@veritype/rule-tester';

import type { ConditionKind } from './condition-kind';
import rule from './rule';

const GIVEN = `declare const flag: boolean, text: string, count: number, date: Date, anything: any, big: bigint;
declare const maybeFlag: boolean | null, maybeText: string | undefined, maybeCount: number | null;
declare const maybeDate: Date | null, dates: Date[], texts: string[];
enum Level { Low, High } declare const level: Level, maybeLevel: Level | undefined;
declare function assert(value: unknown): asserts value;
`;

const keeps = (code: string, options = {}) => ({ code: GIVEN + code, options: [options] as const });

/** Each suggestion replaces the part between `«` and `»`. */
function reports(messageId: ConditionKind, code: string, tests: string[] = [], options = {}) {
  const suggestions = tests.map((test) => ({
    messageId: test.includes(': boolean') ? ('declareBoolean' as const) : ('write' as const),
    output: GIVEN + code.replace(/«.*»/, test),
  }));
  return {
    ...keeps(code.replace(/[«»]/g, ''), options),
    allowSuggestionTypeErrors: suggestions.some((each) => each.messageId === 'declareBoolean'),
    errors: [{ messageId, suggestions }],
  };
}

const compilerOptions = { strict: false };

new RuleTester().run('strict-boolean-expressions', rule, {
  valid: [
    keeps('if (flag && text && count && big && maybeDate) {}'),
    keeps('const last = flag && anything, fallback = anything ?? 1;'),
    keeps('if (dates[0] && texts[0]) {}'),
    keeps('let cached: Date; function get() { if (!cached) cached = date; }'),
    keeps('declare const a: true | null, b: "x" | "y" | null, c: 1 | null; if (a && b && c) {}'),
    keeps('declare const a: boolean & { b: 1 }, b: string & { b: 1 }; if (a && b) {}'),
    keeps('function f<T extends boolean>(a: T, b: never) { if (a || b) {} }'),
    keeps('texts.filter(Boolean); texts.some((each) => each); assert(flag);'),
    keeps('declare function isText(a: unknown): asserts a is string; isText(anything);'),
    keeps('if (anything) {}', { allowAny: true }),
    keeps('if (level) {}', { allowEnum: true }),
    keeps('if (maybeFlag) {}', { allowNullableBoolean: true }),
    keeps('if (maybeLevel) {}', { allowNullableEnum: true }),
    keeps('if (maybeCount) {}', { allowNullableNumber: true }),
    keeps('if (maybeText) {}', { allowNullableString: true }),
    {
      ...keeps('if (flag) {}', { allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }),
      compilerOptions,
    },
  ],
  invalid: [
    reports('any', 'while (flag && «anything») {}', ['Boolean(anything)']),
    reports('any', 'function f<T>(a: T) { return «a» ? 1 : 2; }', ['Boolean(a)']),
    reports('enum', 'do {} while (level);'),
    reports('mixed', 'declare const a: string | number; for (; a; ) {}'),
    reports('mixed', 'declare const a: {}; if (a) {}'),
    reports('nullish', 'declare const a: null; if (a) {}'),
    reports('object', 'if (date) {}'),
    reports('nullableBoolean', 'if («!maybeFlag») {}', [
      '!(maybeFlag ?? false)',
      'maybeFlag === false',
    ]),
    reports('nullableEnum', 'if («maybeLevel») {}', ['maybeLevel != null']),
    reports('nullableNumber', '«maybeCount» && date;', [
      'maybeCount != null',
      '(maybeCount ?? 0)',
      'Boolean(maybeCount)',
    ]),
    reports('nullableString', 'assert(«maybeText»);', [
      'maybeText != null',
      "maybeText ?? ''",
      'Boolean(maybeText)',
    ]),
    reports('nullableString', 'const shown = maybeText || "none";'),
    reports('nullableObject', 'if («!maybeDate») {}', ['maybeDate == null'], {
      allowNullableObject: false,
    }),
    reports('nullableObject', 'if («dates[0]») {}', ['dates[0] != null'], {
      allowNullableObject: false,
    }),
    reports('string', 'if («!text») {}', ['text.length === 0', "text === ''", '!Boolean(text)'], {
      allowString: false,
    }),
    reports(
      'number',
      'if («count») {}',
      ['count !== 0', '!Number.isNaN(count)', 'Boolean(count)'],
      {
        allowNumber: false,
      },
    ),
    reports('number', 'if («big») {}', ['big !== 0n', 'Boolean(big)'], { allowNumber: false }),
    reports('number', 'if («texts.length») {}', ['texts.length > 0'], { allowNumber: false }),
    reports('any', 'texts.find(«a => anything»);', [
      'a => Boolean(anything)',
      '(a): boolean => anything',
    ]),
    reports('object', 'dates.every(«function (a)» { return a; });', ['function (a): boolean']),
    reports('nullableString', 'const pick = () => maybeText; texts.filter(pick);'),
    { ...keeps('texts.filter(async () => flag);'), errors: [{ messageId: 'asyncPredicate' }] },
    { code: 'let a;', compilerOptions, errors: [{ messageId: 'noStrictNullCheck' }] },
  ],
});

import type { TSESLint } from '@veritype/type-utils/eslint';

import { RuleTester, type RuleTests } from '.';

/** Reports each `1`, and offers to write something else for it. */
function ruleThat(how: 'fixes' | 'suggests', replacement: string): TSESLint.RuleModule<'one'> {
  return {
    meta: {
      type: 'problem',
      schema: [],
      messages: { one: 'One.' },
      ...(how === 'fixes' ? { fixable: 'code' } : { hasSuggestions: true }),
    },
    create: (context) => ({
      'Literal[value=1]'(node: never) {
        const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, replacement);
        const offer = how === 'fixes' ? { fix } : { suggest: [{ messageId: 'one' as const, fix }] };
        context.report({ node, messageId: 'one', ...offer });
      },
    }),
  };
}

/** Runs the tester under a framework that collects what each case comes to, on each engine. */
function outcomesOf(rule: TSESLint.RuleModule<'one'>, tests: Partial<RuleTests<'one', []>>) {
  const outcomes: string[] = [];
  const it = (_: string, body: () => void) => {
    try {
      body();
      outcomes.push('passed');
    } catch (error) {
      outcomes.push((error as Error).message);
    }
  };
  Object.assign(RuleTester, {
    describe: (_: string, body: () => void) => {
      body();
    },
    it: Object.assign(it, { skip: () => outcomes.push('skipped') }),
    afterAll: () => undefined,
  });
  try {
    new RuleTester().run('one', rule, { valid: [], invalid: [], ...tests });
  } finally {
    Object.assign(RuleTester, { describe: undefined, it: undefined, afterAll: undefined });
  }
  return [...new Set(outcomes)];
}

const typed = (value: string) => `export const n: number = ${value};`;
const errors = [{ messageId: 'one' as const }];

function fixing(replacement: string, output: string | string[] = typed(replacement), more = {}) {
  const invalid = [{ code: typed('1'), errors, output, ...more }];
  return outcomesOf(ruleThat('fixes', replacement), { invalid });
}

function suggesting(replacement: string, more = {}) {
  const suggestions = [{ messageId: 'one' as const, output: typed(replacement) }];
  const invalid = [{ code: typed('1'), errors: [{ ...errors[0]!, suggestions }], ...more }];
  return outcomesOf(ruleThat('suggests', replacement), { invalid });
}

describe('a fix', () => {
  it('passes if it compiles and settles', () => {
    expect(fixing('2')).toEqual(['passed']);
  });

  it('fails if it adds a type error, even where the case may have others', () => {
    const complaint = /^The fix does not compile:\n {2}line 1: .*\(TS2322\)/;
    expect(fixing("'a'")[0]).toMatch(complaint);
    expect(fixing("'a'", undefined, { allowTypeErrors: true })[0]).toMatch(complaint);
  });

  it('fails if it does not parse', () => {
    expect(fixing('(2')[0]).toMatch(/^The fix does not compile/);
  });

  it('fails if it does not settle, whichever passes the case lists', () => {
    const passes = Array.from({ length: 10 }, (_, at) => typed(`${'0 + '.repeat(at + 1)}1`));
    expect(fixing('0 + 1', passes)[0]).toBe('The fix does not settle in 10 passes.');
    for (const output of [passes[0], passes.slice(0, 9)]) {
      expect(fixing('0 + 1', output)).not.toContain('passed');
    }
  });

  it('fails if the case expects a harmless output that the rule does not give', () => {
    expect(fixing("'a'", typed('2'))).not.toContain('passed');
  });
});

describe('a suggestion', () => {
  it('must compile', () => {
    expect(suggesting('2')).toEqual(['passed']);
    expect(suggesting("'a'")[0]).toMatch(/^The suggestion does not compile/);
  });

  it('need only parse under `allowSuggestionTypeErrors`', () => {
    const allowed = { allowSuggestionTypeErrors: true };
    expect(suggesting("'a'", allowed)).toEqual(['passed']);
    expect(suggesting('(2', allowed)[0]).toMatch(/^The suggestion does not compile/);
  });
});

describe('a case', () => {
  const rule = ruleThat('fixes', '2');

  it('must compile, unless it says that it need not', () => {
    const code = typed('missing');
    expect(outcomesOf(rule, { valid: [code] })[0]).toMatch(/^The test case does not compile/);
    expect(outcomesOf(rule, { valid: [{ code, allowTypeErrors: true }] })).toEqual(['passed']);
  });

  it('is skipped by a compiler older than `minTypeScript`', () => {
    const code = typed('2');
    expect(outcomesOf(rule, { valid: [{ code, minTypeScript: '5.10' }] })).toEqual(['passed']);
    expect(outcomesOf(rule, { valid: [{ code, minTypeScript: '10.0' }] })).toEqual(['skipped']);
  });
});

import { createRequire } from 'node:module';

import type { RuleTester } from '@veritype/rule-tester';

interface Context {
  sourceCode: Record<string | symbol, unknown>;
}

interface Internals {
  builtinRules: Map<string, { create(context: Context): unknown }>;
}

// The lockfile has no `bin` for `eslint-9`, so that `npx eslint` stays the installed version.
const load = createRequire(__filename);
const installed = load('eslint/use-at-your-own-risk') as Internals;
const oldest = load('eslint-9/use-at-your-own-risk') as Internals;
const { SourceCode } = load('eslint-9') as { SourceCode: { prototype: Context['sourceCode'] } };

/** Runs each case twice: on the installed ESLint's own rules, and on those of ESLint 9.0. */
export function alsoOnOldestEslint(tester: RuleTester): Pick<RuleTester, 'run'> {
  return {
    run(name, rule, tests) {
      tester.run(name, rule, tests);
      describe('on the rules of ESLint 9.0', () => {
        const get = jest.fn(oldestRule);
        beforeAll(() => Object.assign(installed.builtinRules, { get }));
        afterAll(() => Reflect.deleteProperty(installed.builtinRules, 'get'));
        tester.run(name, rule, tests);
        describe('afterwards', () => {
          it('has used them', () => {
            expect(get).toHaveBeenCalledWith(name);
          });
        });
      });
    },
  };
}

function oldestRule(name: string) {
  return {
    create(context: Context) {
      // ESLint 10 has dropped this method.
      const sourceCode = new Proxy(context.sourceCode, {
        get: (real, key) => (key === 'getJSDocComment' ? SourceCode.prototype : real)[key],
      });
      const oldContext = Object.create(context, { sourceCode: { value: sourceCode } }) as Context;
      return oldest.builtinRules.get(name)?.create(oldContext);
    },
  };
}

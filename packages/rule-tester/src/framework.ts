import { createRequire } from 'node:module';
import vm from 'node:vm';

import { VeritypeError } from '@veritype/type-utils';

/** Declares a suite or a test, as `describe` and `it` do. */
export type Declare = (name: string, body: () => void) => unknown;

/** The functions of a test framework that the tester calls. */
export interface Framework {
  readonly describe: Declare;
  readonly it: Declare & { readonly only?: Declare; readonly skip?: Declare };
  readonly afterAll: (hook: () => void) => unknown;
}

type Given = { readonly [Name in keyof Framework]?: Framework[Name] | undefined };

/** The first case of a project starts a compiler, which can outlast a framework's usual limit. */
const TIMEOUT_MS = 600_000;

/** The functions that were given, and for the rest those of the framework that is running. */
export function frameworkWith(given: Given): Framework & Record<'itOnly' | 'itSkip', Declare> {
  const pick = <Name extends keyof Framework>(name: Name): Framework[Name] =>
    given[name] ?? runningFramework()[name];
  const it = pick('it');
  return {
    describe: pick('describe'),
    it: withTimeout(it),
    itOnly: withTimeout(it.only ?? it),
    itSkip: it.skip ?? (() => undefined),
    afterAll: pick('afterAll'),
  };
}

function withTimeout(it: (name: string, body: () => void, timeout: number) => unknown): Declare {
  return (name, body) => it(name, body, TIMEOUT_MS);
}

function runningFramework(): Framework {
  // Vitest has no globals by default and cannot be required, but it leaves its exports here.
  const scopes = [globalThis, Reflect.get(globalThis, '__vitest_index__') as unknown];
  for (const scope of scopes) {
    const found = frameworkIn(scope);
    if (found) return found;
  }
  const nodeTest = isVitest() ? undefined : frameworkIn(createRequire(__filename)('node:test'));
  if (nodeTest) return nodeTest;
  throw new VeritypeError(
    'RuleTester cannot find the test framework. Set `RuleTester.describe`, `RuleTester.it` and `RuleTester.afterAll` to its functions.',
  );
}

function frameworkIn(scope: unknown): Framework | undefined {
  const {
    describe,
    it,
    after,
    afterAll = after,
  } = Object(scope) as Given & {
    readonly after?: Framework['afterAll'];
  };
  return describe && it && afterAll && { describe, it, afterAll };
}

function isVitest(): boolean {
  return process.env.VITEST !== undefined;
}

/** Jest's sandbox and Vitest's workers end a test file with no `exit` event to clean up on. */
export function endsWithoutExit(): boolean {
  return isVitest() || vm.runInThisContext('globalThis') !== globalThis;
}

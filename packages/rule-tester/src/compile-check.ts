import assert from 'node:assert';

import type { EngineName } from '@veritype/type-utils';
import { type CompilerDiagnostic, TypeService } from '@veritype/type-utils/internal';

import type { InvalidCase, ValidCase } from './test-case';

/** ESLint stops fixing after this many passes. */
const MAX_PASSES = 10;

type AnyCase = Partial<InvalidCase<string, readonly unknown[]>> & ValidCase<readonly unknown[]>;

/**
 * Compiles a case and the outputs that it expects. The tester goes on to assert that the rule
 * gives exactly these outputs.
 */
export function assertCompiles(test: AnyCase, fileName: string, engine: EngineName): void {
  const errorsIn = (code: string): CompilerDiagnostic[] =>
    TypeService.current
      .workspaceFor(fileName, engine)
      .programFor(fileName, code)
      .diagnostics([fileName]);

  const before = errorsIn(test.code);
  if (test.allowTypeErrors !== true) assertNone('The test case', test.code, before);
  const isNew = (error: CompilerDiagnostic): boolean =>
    !before.some(({ code }) => code === error.code);

  const outputs = [test.output ?? []].flat();
  assert.ok(
    outputs.length < MAX_PASSES,
    `The fix does not settle in ${String(MAX_PASSES)} passes.`,
  );
  for (const output of outputs) assertNone('The fix', output, errorsIn(output).filter(isNew));

  for (const { output } of test.errors?.flatMap(({ suggestions }) => suggestions ?? []) ?? []) {
    const errors = errorsIn(output).filter((error) =>
      test.allowSuggestionTypeErrors === true ? error.isSyntactic : isNew(error),
    );
    assertNone('The suggestion', output, errors);
  }
}

function assertNone(what: string, code: string, errors: readonly CompilerDiagnostic[]): void {
  const lines = errors.map(({ code: number, message, start }) => {
    const line = code.slice(0, start).split('\n').length;
    return `  line ${String(line)}: ${message} (TS${String(number)})`;
  });
  assert.ok(lines.length === 0, `${what} does not compile:\n${lines.join('\n')}\n\n${code}`);
}

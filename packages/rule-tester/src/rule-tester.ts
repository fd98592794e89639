import { RuleTester as BaseTester } from '@typescript-eslint/rule-tester';
import * as parser from '@veritype/parser';
import type { EngineName } from '@veritype/type-utils';
import type { TSESLint } from '@veritype/type-utils/eslint';
import { TypeService } from '@veritype/type-utils/internal';

import { assertCompiles } from './compile-check';
import { endsWithoutExit, type Framework, frameworkWith } from './framework';
import { removeScratchProjects, scratchFile } from './scratch-project';
import type { ProjectSetup, RuleTests, ValidCase } from './test-case';

/**
 * Runs each case on every engine that is installed, and fails one whose code or fixes do not
 * compile or settle. `VERITYPE_ENGINE` limits it to one engine. It finds Jest or Vitest by itself,
 * and otherwise uses `node:test`.
 *
 * @example
 * new RuleTester().run('no-x', rule, {
 *   valid: ['const y = 1;'],
 *   invalid: [{ code: 'const x = 1;', errors: [{ messageId: 'noX' }] }],
 * });
 */
export class RuleTester {
  /** Set these three for a framework that it does not find. */
  static describe: Framework['describe'] | undefined;
  static it: Framework['it'] | undefined;
  static afterAll: Framework['afterAll'] | undefined;

  readonly #defaults: ProjectSetup;

  /** @param defaults The set-up of every case, which a case can add to. */
  constructor(defaults: ProjectSetup = {}) {
    this.#defaults = defaults;
  }

  run<MessageId extends string, Options extends readonly unknown[]>(
    name: string,
    rule: TSESLint.RuleModule<MessageId, Options>,
    { valid, invalid }: RuleTests<NoInfer<MessageId>, NoInfer<Options>>,
  ): void {
    const framework = frameworkWith(RuleTester);
    Object.assign(BaseTester, framework);
    if (endsWithoutExit()) cleanUpAfterLastRun(framework);
    presentEngines().forEach((engine, index) => {
      const prepare = <Case extends ValidCase<Options>>(test: Case): Case =>
        this.#prepare(test, engine, index === 0);
      const tester = new BaseTester({
        languageOptions: { parser: { ...parser }, parserOptions: { engine } },
      });
      BaseTester.describe(`on the ${engine} engine`, () => {
        tester.run(name, rule, {
          valid: valid.map((test) => prepare(typeof test === 'string' ? { code: test } : test)),
          invalid: invalid.map(prepare),
        });
      });
    });
  }

  #prepare<Case extends ValidCase<readonly unknown[]>>(
    test: Case,
    engine: EngineName,
    compiles: boolean,
  ): Case {
    const defaults = this.#defaults;
    const { minTypeScript, ...full } = { ...defaults, ...test };
    const { compilerOptions, files, allowTypeErrors, allowSuggestionTypeErrors, ...plain } = full;
    const filename = scratchFile(test.filename ?? 'file.ts', {
      compilerOptions: { ...defaults.compilerOptions, ...compilerOptions },
      files: { ...defaults.files, ...files },
    });
    const before = (): void => {
      test.before?.();
      if (!compiles) return;
      assertCompiles({ ...plain, allowTypeErrors, allowSuggestionTypeErrors }, filename, engine);
    };
    const isTooOld = minTypeScript !== undefined && !isAtLeast(minTypeScript, filename, engine);
    return { ...plain, ...(isTooOld && { skip: true }), filename, before } as unknown as Case;
  }
}

function isAtLeast(wanted: string, fileName: string, engine: EngineName): boolean {
  const { version } = TypeService.current.workspaceFor(fileName, engine).compiler;
  return version.localeCompare(wanted, 'en', { numeric: true }) >= 0;
}

let unfinishedRuns = 0;

function cleanUpAfterLastRun({ afterAll }: Framework): void {
  unfinishedRuns++;
  afterAll(() => {
    if (--unfinishedRuns > 0) return;
    TypeService.current.close();
    removeScratchProjects();
  });
}

function presentEngines(): EngineName[] {
  const service = TypeService.current;
  if (service.options.engine) return [service.options.engine];
  return service.hasNative(process.cwd()) ? ['native', 'classic'] : ['classic'];
}

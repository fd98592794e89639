import { meta } from '@veritype/eslint-plugin';
import { parseForESLint, type ParserOptions } from '@veritype/parser';
import type { TypedContext } from '@veritype/type-utils';
import { type ESLint, Linter } from 'eslint';
import ts from 'typescript';

import type { Problem, Report } from '../protocol';
import { type PlaygroundState, type SourceFile, TSCONFIG_FILE } from '../state';
import { fromDiagnostic, fromMessages, problemAt } from './problems';
import { pathOf, Project, ROOT } from './project';
import { plugins, presetConfigs, readCompilerOptions, readRules } from './settings';

/** Runs ESLint and the plugin on playground states: in the worker, and for the site's examples. */
export class Session {
  readonly #project: Project;
  readonly #linter = new Linter({ cwd: ROOT });
  readonly #base: Linter.Config;

  constructor(libraries: ReadonlyMap<string, string>) {
    const project = (this.#project = new Project(libraries));
    const parser = {
      parseForESLint(code: string, options: ParserOptions) {
        // Each pass of "fix all" brings new text, which needs a new program.
        project.write(options.filePath ?? '', code);
        return parseForESLint(code, { ...options, programs: [project.program] });
      },
    };
    this.#base = {
      files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
      plugins,
      languageOptions: { parser, sourceType: 'module', parserOptions: { tsconfigRootDir: ROOT } },
    };
  }

  #findingsIn(state: PlaygroundState): Pick<Report, 'findings' | 'setupErrors'> {
    const { configs, errors: setupErrors } = this.#configure(state);
    const findings = state.files.flatMap((file) => {
      try {
        return fromMessages(file, this.#linter.verify(file.code, configs, pathOf(file.name)));
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        setupErrors.push(problemAt(file, [0, 1], `The linter stopped on this file. ${reason}`));
        return [];
      }
    });
    return { findings, setupErrors };
  }

  lint(state: PlaygroundState): Report {
    const { findings, setupErrors } = this.#findingsIn(state);
    // The compiler would repeat a syntax error, and add those that follow from it.
    const unparsed = findings
      .filter(({ message }) => message.startsWith('Parsing error'))
      .map(({ file }) => file);
    return {
      findings,
      setupErrors,
      compilerErrors: this.#compilerErrors(state).filter(({ file }) => !unparsed.includes(file)),
      compilerVersion: ts.version,
      pluginVersion: meta.version,
    };
  }

  fixAll(state: PlaygroundState): SourceFile[] {
    const { configs } = this.#configure(state);
    return state.files.map(({ name, code }) => ({
      name,
      code: this.#linter.verifyAndFix(code, configs, { filename: pathOf(name) }).output,
    }));
  }

  /** What a rule would be given for the active file, if that parses. */
  contextOf(state: PlaygroundState): TypedContext | undefined {
    const file = state.files.find(({ name }) => name === state.active);
    if (!file) return undefined;
    this.#load(state);
    let captured: TypedContext | undefined;
    const create = (context: TypedContext): object => {
      captured = context;
      return {};
    };
    const probe: Linter.Config = {
      plugins: { probe: { rules: { context: { create } } } as unknown as ESLint.Plugin },
      rules: { 'probe/context': 'error' },
    };
    this.#linter.verify(file.code, [this.#base, probe], {
      filename: pathOf(file.name),
      allowInlineConfig: false,
    });
    return captured;
  }

  completionsAt(state: PlaygroundState, offset: number): readonly ts.CompletionEntry[] {
    this.#load(state);
    const { service } = this.#project;
    return service.getCompletionsAtPosition(pathOf(state.active), offset, {})?.entries ?? [];
  }

  #load({ files, tsconfig }: PlaygroundState): readonly Problem[] {
    const { value: options, errors } = readCompilerOptions(tsconfig);
    this.#project.load(files, options);
    return errors;
  }

  #configure(state: PlaygroundState): { configs: Linter.Config[]; errors: Problem[] } {
    const { value: rules, errors } = readRules(state.config);
    return {
      configs: [this.#base, ...presetConfigs(state.preset), { rules }],
      errors: [...errors, ...this.#load(state)],
    };
  }

  #compilerErrors({ files, tsconfig }: PlaygroundState): Problem[] {
    const { service } = this.#project;
    const ofOptions = service
      .getCompilerOptionsDiagnostics()
      .map((each) => fromDiagnostic({ name: TSCONFIG_FILE, code: tsconfig }, each));
    const ofFiles = files.flatMap((file) =>
      [
        ...service.getSyntacticDiagnostics(pathOf(file.name)),
        ...service.getSemanticDiagnostics(pathOf(file.name)),
      ].map((each) => fromDiagnostic(file, each)),
    );
    return [...ofOptions, ...ofFiles];
  }
}

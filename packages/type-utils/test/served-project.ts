import fs from 'node:fs';
import path from 'node:path';

import * as parser from '@veritype/parser';
import { Linter } from 'eslint';

import { REPOSITORY } from '../../../tools/build/manifest';
import { type Files, scratchDirectory, writeFiles } from '../../../tools/test/installed-project';
import { getTypes } from '../src';
import type { TypeServiceOptions } from '../src/engine/service/host';
import type { TSESLint, TSESTree } from '../src/eslint';
import { toCompilerPath, TypeService } from '../src/internal';

export const NATIVE = path.join(REPOSITORY, 'node_modules/@typescript/native');

export function tsconfig(compilerOptions = {}, rest = {}): string {
  const usual = { strict: true, module: 'preserve', lib: ['es2015'], types: [] };
  return JSON.stringify({ compilerOptions: { ...usual, ...compilerOptions }, ...rest });
}

type Context = TSESLint.RuleContext<string, []>;
type Ask<Answer> = (context: Context, last: TSESTree.Expression) => Answer;

/** A temporary project with a type service of its own. */
export class ServedProject implements Disposable {
  readonly root: string;
  readonly service: TypeService;
  readonly notes: string[] = [];

  /** It has the repository's TypeScript 7, unless `files` bring a `@typescript/native`. */
  constructor(files: Files, options: TypeServiceOptions = {}) {
    this.root = scratchDirectory(files);
    if (!fs.existsSync(this.path('node_modules/@typescript/native'))) {
      this.link('node_modules/@typescript/native', NATIVE);
    }
    const onNote = (note: string): number => this.notes.push(note.replaceAll(this.path(''), '.'));
    this.service = new TypeService({ cwd: this.root, onNote, ...options });
  }

  path(name: string): string {
    return toCompilerPath(path.join(this.root, name));
  }

  write(files: Files): void {
    writeFiles(this.root, files);
  }

  link(name: string, target: string): void {
    fs.rmSync(this.path(name), { force: true });
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.symlinkSync(path.resolve(this.root, target), this.path(name), 'junction');
  }

  /** The type of the expression that a file ends with. */
  typeIn(name: string, parserOptions = {}): string {
    return this.ask(name, (context, last) => getTypes(context).typeOf(last).text, parserOptions);
  }

  engineIn(name: string, parserOptions = {}): string {
    return this.ask(name, (context) => getTypes(context).checker.engine, parserOptions);
  }

  /** Lints a file with a rule that asks about the expression that the file ends with. */
  ask<Answer>(name: string, ask: Ask<Answer>, parserOptions = {}): Answer {
    const answers: Answer[] = [];
    const create = (context: Context): TSESLint.RuleListener => ({
      'Program:exit'({ body }) {
        answers.push(ask(context, (body.at(-1) as TSESTree.ExpressionStatement).expression));
      },
    });
    const config: Linter.Config = {
      files: ['**/*.*'],
      plugins: { test: { rules: { ask: { create } as never } } },
      languageOptions: {
        parser,
        parserOptions: { engine: 'auto', ...parserOptions },
      },
      rules: { 'test/ask': 'error' },
    };
    const text = fs.readFileSync(this.path(name), 'utf8');
    const [problem] = this.served(() =>
      new Linter({ cwd: this.root }).verify(text, config, this.path(name)),
    );
    if (problem) throw new Error(problem.message);
    return answers[0] as Answer;
  }

  served<Result>(work: () => Result): Result {
    const before = TypeService.current;
    this.service.makeCurrent();
    try {
      return work();
    } finally {
      before.makeCurrent();
    }
  }

  [Symbol.dispose](): void {
    this.service.close();
  }
}

import path from 'node:path';

import type { Example } from '../../../packages/eslint-plugin/src/page-examples';
import { fragmentOf } from '../../playground/link';
import { Session } from '../../playground/linter/session';
import { type PlaygroundState, stateOf } from '../../playground/state';
import type { LintedExample } from '../../src/page-data';
import { librariesOf } from '../compilers';

const ERROR_MARK = / ?(\/\/ error|\{\/\* error \*\/\}|\/\* error \*\/)$/gm;

const session = new Session(librariesOf('6'));

/** Lints with the playground's own code, so that a page shows what its link will. */
export function lintState(
  state: PlaygroundState,
  allowTypeErrors = false,
): Omit<LintedExample, 'kind' | 'settings'> {
  const { findings, setupErrors, compilerErrors } = session.lint(state);
  const [{ name, code } = { name: '', code: '' }] = state.files;
  const [unmeant] = [
    ...setupErrors,
    ...findings.filter(({ file }) => file !== name),
    ...(allowTypeErrors ? [] : compilerErrors),
  ];
  if (unmeant) throw new Error(`${unmeant.message}\nThe example is:\n${code}`);
  return {
    language: path.extname(name).slice(1),
    code,
    findings: findings.map(({ line, message, code: id }) => ({
      line,
      message,
      rule: id?.replace('@veritype/', ''),
    })),
    fragment: fragmentOf(state),
  };
}

export function lintExample(rule: string, example: Example): LintedExample {
  const { kind, language, code, options, compilerOptions, errorLines } = example;
  const rules = { [`@veritype/${rule}`]: options.length > 0 ? ['error', ...options] : 'error' };
  const settings = [
    ...options,
    ...(Object.keys(compilerOptions).length > 0 ? [{ compilerOptions }] : []),
  ].map((setting) => JSON.stringify(setting, null, 1).replace(/\n */g, ' '));

  // The messages take the place of the marks, unless a rule about comments needs them.
  for (const text of [code.replace(ERROR_MARK, ''), code]) {
    const files = [
      { name: `index.${language}`, code: text },
      ...Object.entries(example.files).map(([name, held]) => ({ name, code: held })),
    ];
    const linted = lintState(
      stateOf(files, { preset: 'none', rules, compilerOptions }),
      example.allowTypeErrors,
    );
    const findings = linted.findings.map(({ line, message }) => ({ line, message }));
    if ([...new Set(findings.map(({ line }) => line))].join() === errorLines.join()) {
      return { ...linted, findings, kind, settings };
    }
  }
  throw new Error(`${rule} does not report just the marked lines of this example:\n${code}`);
}

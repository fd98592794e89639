import type { ESLint } from 'eslint';

import { CommandError, describeError, didYouMean } from '../command-error';
import { toLintResult } from '../lint/results';
import type { Session } from '../lint/session';
import { githubReport } from './github';
import { prettyReport, type Run } from './pretty';
import { sarifReport } from './sarif';
import {
  type Colors,
  printable,
  printableJson,
  printableName,
  withoutRunnerCommands,
} from './terminal';

const OWN_FORMATS = ['pretty', 'json', 'github', 'sarif'];
const ESLINT_FORMATS = ['stylish', 'html', 'json-with-metadata'];

export interface Format {
  readonly name: string;
  readonly colors: Colors;
  /** The width of the terminal; infinite for a pipe or a file. */
  readonly columns: number;
  readonly session: () => Promise<Session>;
}

/** Refuses an unknown format before the time for a run is spent. */
export async function assertFormat({ name, session }: Format): Promise<void> {
  const names = [...OWN_FORMATS, ...ESLINT_FORMATS];
  if (names.includes(name)) return;
  await (await session()).formatter(name, {}).catch((error: unknown) => {
    const reason = describeError(error);
    throw new CommandError(
      /Cannot find (module|package)|no longer part of core/.test(reason)
        ? `Unknown format \`${name}\`.${didYouMean(name, names)} Use ${names.join(', ')}, or the name or path of an installed ESLint formatter.`
        : reason,
    );
  });
}

export async function formatRun(run: Run, format: Format, maxWarnings: number): Promise<string> {
  if (format.name === 'pretty') {
    return withoutRunnerCommands(prettyReport(run, format.colors, format.columns));
  }
  const results = run.files.map((each) => toLintResult(each, run.fixes?.has(each.file) === true));
  if (format.name === 'json') return `${printableJson(results)}\n`;
  if (format.name === 'github') return githubReport(results);

  const session = await format.session();
  const rulesMeta = await session.rulesMeta(run.files);
  if (format.name === 'sarif') return sarifReport(results, rulesMeta);
  const foundWarnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const meta = {
    color: format.colors.isColorSupported,
    ...(foundWarnings > maxWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings } }),
  };
  const formatter = await session.formatter(format.name, rulesMeta);
  if (format.name === 'json-with-metadata') {
    return `${printableJson(JSON.parse(await formatter.format(results, meta)))}\n`;
  }
  const report = await formatter.format(results.map(printableResult), meta);
  if (report === '') return '';
  // A formatter that was installed may be meant to write commands.
  return `${format.name === 'stylish' ? withoutRunnerCommands(report) : report}\n`;
}

/** ESLint's formatters print names and messages as they are. */
function printableResult(result: ESLint.LintResult): ESLint.LintResult {
  return {
    ...result,
    filePath: printableName(result.filePath),
    messages: result.messages.map((each) => ({ ...each, message: printable(each.message) })),
  };
}

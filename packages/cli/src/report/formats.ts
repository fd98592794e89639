import { CommandError, describeError, didYouMean } from '../command-error';
import { toLintResult } from '../lint/results';
import type { Session } from '../lint/session';
import { githubReport } from './github';
import { prettyReport, type Run } from './pretty';
import { sarifReport } from './sarif';
import type { Colors } from './terminal';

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
  const eslint = await (await session()).eslintKnowing([]);
  await eslint.loadFormatter(name).catch((error: unknown) => {
    const reason = describeError(error);
    throw new CommandError(
      /Cannot find (module|package)|no longer part of core/.test(reason)
        ? `Unknown format \`${name}\`.${didYouMean(name, names)} Use ${names.join(', ')}, or the name or path of an installed ESLint formatter.`
        : reason,
    );
  });
}

export async function formatRun(run: Run, format: Format, maxWarnings: number): Promise<string> {
  if (format.name === 'pretty') return prettyReport(run, format.colors, format.columns);
  const results = run.files.map((each) => toLintResult(each, run.fixes?.has(each.file) === true));
  if (format.name === 'json') return `${JSON.stringify(results)}\n`;
  if (format.name === 'github') return githubReport(results);

  const eslint = await (await format.session()).eslintKnowing(results);
  if (format.name === 'sarif') return sarifReport(results, eslint.getRulesMetaForResults(results));
  const foundWarnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const meta = {
    color: format.colors.isColorSupported,
    ...(foundWarnings > maxWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings } }),
  };
  const report = await (await eslint.loadFormatter(format.name)).format(results, meta);
  return report === '' ? '' : `${report}\n`;
}

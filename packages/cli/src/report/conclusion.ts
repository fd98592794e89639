import type { LintedFile } from '../lint/results';
import { relativePath } from '../paths';
import { plural, printableName, printError } from './terminal';

/** What makes a run fail, besides an error. */
export interface Limits {
  readonly maxWarnings: number;
  readonly stopsOnSyntaxError: boolean;
  readonly allowsUnusedSuppressions: boolean;
}

/** Says what went wrong besides the findings, and gives the exit code. */
export function conclude(
  files: readonly LintedFile[],
  unusedSuppressions: number,
  { maxWarnings, stopsOnSyntaxError, allowsUnusedSuppressions }: Limits,
): number {
  const failed = files.filter(({ failure }) => failure !== undefined);
  for (const reason of new Set(failed.map(({ failure }) => failure))) {
    const [first, ...others] = failed.filter(({ failure }) => failure === reason);
    const name = printableName(relativePath(first?.file ?? ''));
    const rest = others.length > 0 ? ` and ${plural(others.length, 'other file')}` : '';
    printError(`Could not lint ${name}${rest}. ${reason ?? ''}`);
  }
  const messages = files.flatMap((file) => file.messages);
  const warnings = messages.filter(({ severity }) => severity === 1).length;
  if (warnings > maxWarnings) {
    printError(
      `Found ${plural(warnings, 'warning')}; \`--max-warnings\` allows ${String(maxWarnings)}.`,
    );
  }
  const mustPrune = unusedSuppressions > 0 && !allowsUnusedSuppressions;
  if (mustPrune) {
    printError(
      `${plural(unusedSuppressions, 'suppression allows', 'suppressions allow')} more errors than there are. Run the command with \`--prune-suppressions\`, or allow that with \`--pass-on-unpruned-suppressions\`.`,
    );
  }
  const isStopped = stopsOnSyntaxError && messages.some(({ fatal }) => fatal);
  if (failed.length > 0 || mustPrune || isStopped) return 2;
  return messages.length > warnings || warnings > maxWarnings ? 1 : 0;
}

import type { Problem, Report } from './protocol';
import { documentsOf, type PlaygroundState } from './state';

/**
 * The whole case, for a bug report.
 *
 * @param outcome The report, or why there is none.
 */
export function markdownOf(
  state: PlaygroundState,
  link: string,
  outcome: Report | string | undefined,
): string {
  const report = typeof outcome === 'object' ? outcome : undefined;
  const versions = report
    ? `Veritype ${report.pluginVersion}, TypeScript ${report.compilerVersion}`
    : `TypeScript ${state.typescript}`;
  const parts = [
    `[Open in the playground](${link}) (${versions}, preset \`${state.preset}\`)`,
    ...documentsOf(state).map(({ name, code }) =>
      section(`\`${name}\``, name.slice(name.lastIndexOf('.') + 1), code),
    ),
    ...(typeof outcome === 'string' ? [section('No findings are known', 'text', outcome)] : []),
    ...listing('Findings', report?.findings),
    ...listing('Compiler errors', report?.compilerErrors),
    ...listing('Config errors', report?.setupErrors),
  ];
  return `${parts.join('\n\n')}\n`;
}

function listing(title: string, problems: readonly Problem[] = []): string[] {
  const lines = problems.map(
    ({ file, line, column, message, code }) =>
      `${[file, line, column].join(':')} ${message}${code === undefined ? '' : ` (${code})`}`,
  );
  return lines.length === 0 ? [] : [section(title, 'text', lines.join('\n'))];
}

function section(title: string, language: string, text: string): string {
  // The fence must be longer than any run of backticks in the text.
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${title}\n\n${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

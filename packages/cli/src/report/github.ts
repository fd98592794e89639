import type { ESLint } from 'eslint';

import { relativePath, repositoryRoot } from '../paths';
import { printable } from './terminal';

/** Workflow commands, which GitHub Actions shows as annotations on the changed lines. */
export function githubReport(results: readonly ESLint.LintResult[]): string {
  const root = process.env.GITHUB_WORKSPACE ?? repositoryRoot();
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map(({ severity, ruleId, message, line, endLine, column, endColumn }) => {
        const file = relativePath(filePath, root);
        const place = { file, line, endLine, col: column, endColumn, title: ruleId ?? undefined };
        const properties = Object.entries(place).flatMap(([name, value]) =>
          value === undefined ? [] : `${name}=${escape(String(value), /[%\r\n:,]/g)}`,
        );
        const level = severity === 2 ? 'error' : 'warning';
        return `::${level} ${properties.join()}::${escape(message, /[%\r\n]/g)}\n`;
      }),
    )
    .join('');
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

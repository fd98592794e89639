import { pathToFileURL } from 'node:url';

import type { ESLint, Linter } from 'eslint';

import { version } from '../../package.json';
import { relativePath } from '../paths';

type RulesMeta = ReturnType<ESLint['getRulesMetaForResults']>;

/** SARIF 2.1.0, which code-scanning services read. */
export function sarifReport(results: readonly ESLint.LintResult[], meta: RulesMeta): string {
  const findings = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => resultOf(filePath, message)),
  );
  const ids = [...new Set(findings.map(({ ruleId }) => ruleId))].sort();
  const run = {
    tool: { driver: { name: 'Veritype', version, rules: ids.map((id) => ruleOf(id, meta)) } },
    originalUriBaseIds: { '%SRCROOT%': { uri: pathToFileURL(`${process.cwd()}/`).href } },
    columnKind: 'utf16CodeUnits',
    results: findings,
  };
  return `${JSON.stringify({ version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}

function ruleOf(id: string, meta: RulesMeta): object {
  const { description, url = '' } = meta[id]?.docs ?? {};
  return {
    id,
    ...(description !== undefined && { shortDescription: { text: description } }),
    ...(URL.canParse(url) && { helpUri: url }),
  };
}

function resultOf(file: string, message: Linter.LintMessage): { ruleId: string } & object {
  const { ruleId, fatal, severity, line, column, endLine, endColumn } = message;
  const uri = relativePath(file).split('/').map(encodeURIComponent).join('/');
  const result = {
    ruleId: ruleId ?? (fatal ? 'syntax' : 'eslint-comment'),
    level: severity === 2 ? 'error' : 'warning',
    message: { text: message.message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
          region: {
            startLine: Math.max(1, line),
            startColumn: Math.max(1, column),
            endLine,
            endColumn,
          },
        },
      },
    ],
  };
  return result;
}

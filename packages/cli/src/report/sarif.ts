import { pathToFileURL } from 'node:url';

import type { ESLint, Linter } from 'eslint';

import { version } from '../../package.json';
import type { RulesMeta } from '../lint/results';
import { relativePath, repositoryRoot } from '../paths';
import { labelOf } from './pretty';
import { printableJson } from './terminal';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
/** GitHub takes no longer description. */
const MAX_DESCRIPTION_LENGTH = 1024;

const DESCRIPTIONS: Readonly<Partial<Record<string, string>>> = {
  syntax: 'The file cannot be parsed or linted',
  'eslint-comment': 'An ESLint comment is wrong or unused',
};

/** SARIF 2.1.0, which code-scanning services read. */
export function sarifReport(results: readonly ESLint.LintResult[], meta: RulesMeta): string {
  const root = repositoryRoot();
  const findings = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => resultOf(relativePath(filePath, root), message)),
  );
  const ids = [...new Set(findings.map(({ ruleId }) => ruleId))].sort();
  const run = {
    tool: { driver: { name: 'Veritype', version, rules: ids.map((id) => ruleOf(id, meta)) } },
    originalUriBaseIds: { '%SRCROOT%': { uri: pathToFileURL(`${root}/`).href } },
    columnKind: 'utf16CodeUnits',
    results: findings,
  };
  return `${printableJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, 2)}\n`;
}

function ruleOf(id: string, meta: RulesMeta): object {
  const { description = DESCRIPTIONS[id] ?? id, url = '' } = meta[id]?.docs ?? {};
  const summary = { text: literal(description).slice(0, MAX_DESCRIPTION_LENGTH) };
  // A `file:` URL means nothing on another machine.
  const page = /^https?:/.test(url) && URL.canParse(url) ? url : undefined;
  const source = id.startsWith('@veritype/') ? `\`veritype explain ${id}\`` : page;
  return {
    id,
    shortDescription: summary,
    fullDescription: summary,
    help: { text: literal(source === undefined ? description : `${description}\n\nSee ${source}`) },
    helpUri: page,
  };
}

/** In SARIF a single brace belongs to a placeholder. */
function literal(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

function resultOf(file: string, message: Linter.LintMessage): { ruleId: string } & object {
  const { severity, line, column, endLine, endColumn } = message;
  const uri = file.split('/').map(encodeURIComponent).join('/');
  const result = {
    ruleId: labelOf(message),
    level: severity === 2 ? 'error' : 'warning',
    message: { text: literal(message.message) },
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

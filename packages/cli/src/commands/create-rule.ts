import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline/promises';

import { DIRECTORY_FLAG, rulesFolder } from '../create-rule/rules-folder';
import { ruleNameIn, writeNewFiles } from '../create-rule/scaffold';
import { type Dialect, pageTemplate, ruleTemplate, testTemplate } from '../create-rule/templates';
import { HELP_FLAG, helpText, parseFlags } from '../flags';
import { JsonFile } from '../json-file';
import { findUp, relativePath } from '../paths';
import { printable } from '../report/terminal';

const USAGE = `Usage: veritype create-rule NAME

Writes a typed rule, its test and its page. It overwrites nothing.`;

const FLAGS = { directory: DIRECTORY_FLAG, help: HELP_FLAG } as const;

const DIALECT: Dialect = {
  imports:
    "import { ESLintUtils, getTypes, isIdenticalTo, lookUpGlobalType } from 'veritype/type-utils';",
  creator: 'ESLintUtils.RuleCreator.withoutDocs',
  isBuiltIn: false,
};

export async function createRuleCommand(args: readonly string[]): Promise<number> {
  const { flags, positionals } = parseFlags(args, FLAGS);
  if (flags.help) {
    process.stdout.write(helpText(USAGE, FLAGS));
    return 0;
  }
  const mustAsk = positionals.length === 0 && process.stdin.isTTY;
  const name = ruleNameIn(mustAsk ? [await askForName()] : positionals);
  const folder = rulesFolder(flags.directory);
  const rule = `./${name}${isInEsModulePackage(folder) ? '.js' : ''}`;
  const written = writeNewFiles(folder, {
    [`${name}.ts`]: ruleTemplate(name, DIALECT),
    [`${name}.test.ts`]: testTemplate(name, { tester: 'veritype/rule-tester', rule }),
    [`${name}.md`]: pageTemplate(name),
  });
  const lines = [...written, '', ...nextSteps(name, folder, flags.directory)];
  process.stdout.write(printable(`${lines.join('\n')}\n`));
  return 0;
}

async function askForName(): Promise<string> {
  const terminal = readline.createInterface({ input: process.stdin, output: process.stdout });
  try {
    return (await terminal.question('Name of the rule: ')).trim();
  } finally {
    terminal.close();
  }
}

/** There an import needs its extension; elsewhere Jest would not resolve one. */
function isInEsModulePackage(folder: string): boolean {
  const manifest = findUp(folder, ['package.json']);
  return manifest !== undefined && new JsonFile(manifest).get('type') === 'module';
}

function nextSteps(name: string, folder: string, named: string | undefined): string[] {
  const index = fs.readdirSync(folder).find((file) => /^index\.[cm]?[jt]s$/.test(file));
  const quoted = named === undefined ? '' : JSON.stringify(named);
  return [
    ...(index === undefined
      ? []
      : [`List it:     add it to \`rules\` in ${relativePath(path.join(folder, index))}`]),
    `Test it:     npx veritype test-rules ${name}${quoted && ` --directory ${quoted}`}`,
    `Turn it on:  in your ESLint config, after a typed preset, add`,
    `               ...veritype.workspaceRules(${quoted}),`,
    `               { rules: { 'workspace/${name}': 'error' } },`,
    `Run it:      npx veritype --rule workspace/${name}`,
  ];
}

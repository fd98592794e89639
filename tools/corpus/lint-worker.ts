import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import { ESLint, type Linter } from 'eslint';

import type { Finding, LintRequest } from './lint';

interface Toolkit {
  readonly plugin: ESLint.Plugin;
  readonly parser: Linter.Parser;
}

async function run({ tool, directory, rules, fix }: LintRequest): Promise<Finding[]> {
  const load = createRequire(__filename);
  const { plugin, parser } = load(tool === 'peer' ? 'typescript-eslint' : 'veritype') as Toolkit;
  const typed = tool === 'peer' ? { projectService: true } : { engine: tool };
  const known = Object.entries(rules).filter(([name]) => plugin.rules?.[name]);
  const eslint = new ESLint({
    cwd: directory,
    fix,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['**/*.{ts,tsx,mts,cts}'],
      plugins: { subject: plugin },
      languageOptions: { parser, parserOptions: { ...typed, tsconfigRootDir: directory } },
      rules: Object.fromEntries(
        known.map(([name, options]) => [`subject/${name}`, [2, ...options]]),
      ),
    },
  });
  const results = await eslint.lintFiles(['**/*.{ts,tsx,mts,cts}']);
  await ESLint.outputFixes(results);
  return results.flatMap(({ filePath, messages }) =>
    messages.map((message) => ({
      rule: message.ruleId?.replace('subject/', '') ?? 'fatal',
      file: path.relative(directory, filePath),
      line: message.line,
      column: message.column,
      messageId: message.messageId,
      message: message.message,
      fix: message.fix?.text,
      suggestions: message.suggestions?.map((suggestion) => suggestion.fix.text) ?? [],
    })),
  );
}

const [request = '', output = ''] = process.argv.slice(2);
run(JSON.parse(request) as LintRequest).then(
  (findings) => {
    fs.writeFileSync(output, JSON.stringify(findings));
  },
  (error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  },
);

import path from 'node:path';

import { run } from '../../../tools/test/installed-project';

export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    jsx: 'react-jsx',
    paths: { '@/*': ['./src/*'] },
  },
  include: ['src'],
});

/** Runs a project's own `eslint`, and gives each finding as `file:line rule`. */
export function eslintFindings(
  directory: string,
  parameters: string[] = [],
  environment = {},
  command = ['node_modules/.bin/eslint'],
) {
  const { stdout, stderr } = run(
    directory,
    [...command, '--format', 'json', ...parameters],
    environment,
  );
  if (!stdout.startsWith('[')) throw new Error(stdout + stderr);
  const results = JSON.parse(stdout) as {
    filePath: string;
    messages: Partial<Record<string, string>>[];
  }[];
  return results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) =>
        `${path.basename(filePath)}:${String(line)} ${String(ruleId ?? message)}`,
    ),
  );
}

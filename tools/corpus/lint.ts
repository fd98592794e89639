import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';

export type Tool = 'classic' | 'native' | 'peer';

/** Options by rule name, without a plugin prefix. */
export type RuleSet = Readonly<Record<string, readonly unknown[]>>;

export interface LintRequest {
  readonly tool: Tool;
  readonly directory: string;
  readonly rules: RuleSet;
  readonly fix?: boolean;
}

export interface Finding {
  /** `'fatal'` for a file that did not parse. */
  readonly rule: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly messageId: string | undefined;
  readonly message: string;
  readonly fix: string | undefined;
  readonly suggestions: readonly string[];
}

/** Lints a project in a process of its own, so that no tool warms or crowds another. */
export function lint(request: LintRequest): Finding[] {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'veritype-lint-'));
  const output = path.join(scratch, 'findings.json');
  try {
    const worker = path.join(__dirname, 'lint-worker.ts');
    const { status } = spawnSync(
      process.execPath,
      [
        '--max-old-space-size=6144',
        '--require',
        'tsx/cjs',
        worker,
        JSON.stringify(request),
        output,
      ],
      { cwd: REPOSITORY, stdio: 'inherit' },
    );
    if (status !== 0) throw new Error(`Linting ${request.directory} with ${request.tool} crashed.`);
    return JSON.parse(fs.readFileSync(output, 'utf8')) as Finding[];
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

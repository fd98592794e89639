import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import peer from 'typescript-eslint';

import { fetchedTool } from './fetched-tool';

const OXLINT_VERSION = '1.98.0';
const TSGOLINT_VERSION = '7.1.2000';

interface ListedRule {
  readonly scope: string;
  readonly value: string;
}

/** Gives oxlint each rule of `strictTypeChecked` that it has, with the preset's options. */
export function setUpOxlint(project: string): string[] {
  const packages = fetchedTool(`oxlint-${OXLINT_VERSION}`, [
    `oxlint@${OXLINT_VERSION}`,
    `oxlint-tsgolint@${TSGOLINT_VERSION}`,
  ]);
  const script = path.join(packages, 'oxlint/bin/oxlint');
  process.env.OXLINT_TSGOLINT_PATH = path.join(packages, '.bin/tsgolint');
  const listed = JSON.parse(
    execFileSync(process.execPath, [script, '--rules', '--format=json'], { encoding: 'utf8' }),
  ) as ListedRule[];
  const rules: Record<string, unknown> = {};
  for (const config of peer.configs.strictTypeChecked) {
    for (const [id, setting] of Object.entries(config.rules ?? {})) {
      const name = path.posix.basename(id);
      const match = ['typescript', 'eslint'].find((plugin) =>
        listed.some(({ scope, value }) => scope === plugin && value === name),
      );
      if (match !== undefined && setting !== 'off') rules[`${match}/${name}`] = setting;
    }
  }
  fs.writeFileSync(
    path.join(project, '.oxlintrc.json'),
    JSON.stringify({ plugins: ['typescript'], categories: { correctness: 'off' }, rules }),
  );
  return [script, '--type-aware', '--format=json', 'src'];
}

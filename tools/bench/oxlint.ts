import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import peer from 'typescript-eslint';

import { REPOSITORY } from '../build/manifest';

const OXLINT_VERSION = '1.98.0';
const TSGOLINT_VERSION = '7.1.2000';

interface ListedRule {
  readonly scope: string;
  readonly value: string;
}

/** The `node_modules` that holds oxlint and its type-aware back end, fetched on first use. */
function installation(): string {
  const directory = path.join(REPOSITORY, '.corpus', `oxlint-${OXLINT_VERSION}`);
  const packages = path.join(directory, 'node_modules');
  if (!fs.existsSync(path.join(packages, '.package-lock.json'))) {
    fs.mkdirSync(directory, { recursive: true });
    fs.writeFileSync(path.join(directory, 'package.json'), '{ "private": true }\n');
    const wanted = [`oxlint@${OXLINT_VERSION}`, `oxlint-tsgolint@${TSGOLINT_VERSION}`];
    execFileSync('npm', ['install', '--ignore-scripts', '--save-exact', ...wanted], {
      cwd: directory,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return packages;
}

/** Gives oxlint each rule of `strictTypeChecked` that it has, with the preset's options. */
export function setUpOxlint(project: string): string[] {
  const packages = installation();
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

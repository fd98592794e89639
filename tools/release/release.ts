// Builds, checks and publishes every package whose version the given registry lacks.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

import { REPOSITORY } from '../build/manifest';

const CHECKS = ['typecheck:packages', 'check:api', 'check:packages'];

function registryOf(given: string | undefined): string {
  if (given !== undefined && /^https?:\/\//.test(given) && URL.canParse(given)) return given;
  throw new Error('Name the registry to publish to: `npm run release -- --registry URL`.');
}

function assertVersioned(): void {
  const pending = fs
    .readdirSync(path.join(REPOSITORY, '.changeset'))
    .filter((name) => name.endsWith('.md') && name !== 'README.md');
  if (pending.length === 0) return;
  throw new Error('Some changesets are in no version yet. Run `npm run version-packages` first.');
}

function runScript(name: string): void {
  const { status } = spawnSync(`npm run ${name}`, {
    cwd: REPOSITORY,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error(`\`npm run ${name}\` failed, so nothing was published.`);
}

function publish(registry: string): void {
  // A registry for the scope in some .npmrc would otherwise win. A shell would drop that variable.
  const env = {
    ...process.env,
    npm_config_registry: registry,
    'npm_config_@veritype:registry': registry,
  };
  const changeset = require.resolve('@changesets/cli/bin.js');
  const { status } = spawnSync(process.execPath, [changeset, 'publish'], {
    cwd: REPOSITORY,
    env,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error('Publishing failed. Release again to publish what is missing.');
}

try {
  const { values } = parseArgs({ options: { registry: { type: 'string' } } });
  const registry = registryOf(values.registry);
  assertVersioned();
  for (const script of ['build', ...CHECKS]) runScript(script);
  publish(registry);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

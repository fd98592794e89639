import path from 'node:path';

import { ESLint } from 'eslint';

import { digestOf } from '../cache/probes';
import { CommandError, describeError } from '../command-error';
import { relativePath } from '../paths';
import { obstacleTo, rewriteFiles } from '../safe-write';
import type { Change } from './plan';

const SAMPLES = ['index.ts', 'src/index.ts', 'src/index.tsx', 'index.js'];

/**
 * Writes the changes. The configs go first, and come back if they no longer load.
 *
 * @returns A line for each file, and one for each config that could not be tried.
 */
export async function applyChanges(
  changed: readonly Change[],
  configsToTry: readonly string[],
): Promise<string[]> {
  const modules = changed.filter(({ isConfig }) => isConfig);
  for (const module of modules) {
    const obstacle = obstacleTo(module);
    if (obstacle === undefined) continue;
    throw new CommandError(
      `Nothing was changed, because of ${relativePath(module.file)}: ${obstacle}`,
    );
  }
  const [refusal] = (await rewriteFiles(modules)).values();
  const { problem, untried } =
    refusal === undefined
      ? await tryConfigs(modules.length > 0 ? configsToTry : [])
      : { problem: refusal, untried: [] };
  if (problem !== undefined) {
    await rewriteFiles(
      modules.map(({ file, before, text }) => ({ file, text: before, digest: digestOf(text) })),
    );
    throw new CommandError(
      `Nothing was changed, because the new config would not work: ${problem}\n\`veritype migrate --dry-run\` shows it. \`veritype migrate --drop-in\` needs no new config.`,
    );
  }
  const refused = await rewriteFiles(changed.filter(({ isConfig }) => !isConfig));
  const outcomes = changed.map(({ file }) => {
    const reason = refused.get(file);
    return reason === undefined
      ? `Rewrote ${relativePath(file)}`
      : `Skipped ${relativePath(file)}: ${reason}`;
  });
  return [...outcomes, ...untried];
}

async function tryConfigs(
  configs: readonly string[],
): Promise<{ problem?: string; untried: string[] }> {
  const untried: string[] = [];
  for (const config of configs) {
    const cwd = path.dirname(config);
    try {
      const eslint = new ESLint({ cwd, overrideConfigFile: config });
      for (const sample of SAMPLES) await eslint.calculateConfigForFile(path.join(cwd, sample));
    } catch (error) {
      const reason = describeError(error);
      // The old config could not have loaded without that package either.
      const missing = /Cannot find (?:module|package) '([^']*)'|'(jiti)' library/.exec(reason);
      if (!missing) return { problem: `${relativePath(config)}: ${reason}`, untried };
      const name = missing[1] ?? missing[2] ?? '';
      untried.push(`Could not try ${relativePath(config)}, since ${name} is not installed.`);
    }
  }
  return { untried };
}

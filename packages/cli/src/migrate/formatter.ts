import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import type * as Prettier from 'prettier';

/** Gives undefined if the project does not have this formatter. */
type Formatter = (file: string, text: string) => Promise<string | undefined> | string | undefined;

const FORMATTERS: readonly Formatter[] = [
  command('@biomejs/biome', (file) => ['format', `--stdin-file-path=${file}`]),
  command('oxfmt', (file) => [`--stdin-filepath=${file}`]),
  // Last, since it is often there only as someone's dependency, ours included.
  prettier,
];

/**
 * A file's new text, laid out by the project's formatter. That is one which leaves the old text as
 * it is, so no line changes that the migration did not touch.
 */
export async function formattedAsBefore(
  file: string,
  before: string,
  after: string,
): Promise<string> {
  for (const format of FORMATTERS) {
    try {
      if ((await format(file, before)) === before) return (await format(file, after)) ?? after;
    } catch {
      // It is not installed, or cannot read this file. Then it does not check the file either.
    }
  }
  return after;
}

async function prettier(file: string, text: string): Promise<string | undefined> {
  const { format, resolveConfig } = createRequire(file)('prettier') as typeof Prettier;
  const options = await resolveConfig(file, { editorconfig: true });
  return format(text, { ...options, filepath: file });
}

function command(name: string, argumentsFor: (file: string) => string[]): Formatter {
  return (file, input) => {
    const manifest = createRequire(file).resolve(`${name}/package.json`);
    const { bin } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as {
      bin: string | Record<string, string>;
    };
    const [script = ''] = typeof bin === 'string' ? [bin] : Object.values(bin);
    const { status, stdout } = spawnSync(
      process.execPath,
      [path.join(path.dirname(manifest), script), ...argumentsFor(file)],
      { input, encoding: 'utf8' },
    );
    return status === 0 ? stdout : undefined;
  };
}

import fs from 'node:fs';
import path from 'node:path';

import { isScript } from '@veritype/type-utils/internal';

import { CommandError, describeError } from '../command-error';
import { CONFIG_NAMES } from '../config-names';
import { gitignoreMatcher } from '../lint/gitignore';
import { readSourceFile } from '../lint/source-file';
import { SUPPRESSIONS_FILE } from '../lint/suppressions';
import { relativePath } from '../paths';
import type { Rewrite } from '../safe-write';
import { migrateComments } from './comments';
import { ConfigRewrite } from './config-rewrite';
import type { Migration } from './migration';
import { importsOf, parseSource } from './module-source';
import { isOurs } from './peer';

const HAS_COMMENTS = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

export interface Change extends Rewrite, Migration {
  readonly before: string;
  readonly isConfig: boolean;
}

export interface Plan {
  /** The files that ESLint itself loads. */
  readonly configs: readonly string[];
  /** Each file that changes, or that holds something which could not be carried over. */
  readonly changes: readonly Change[];
}

/** What moving everything below a folder would change. It writes nothing. */
export function planMigration(root: string): Plan {
  const files = filesBelow(root, gitignoreMatcher(root));
  const configs = files.filter((file) => CONFIG_NAMES.includes(path.basename(file)));
  const configModules = withLocalImports(configs);
  const changes = files.flatMap((file) => {
    const isConfig = configModules.has(file);
    const isSuppressions = path.basename(file) === SUPPRESSIONS_FILE;
    const source = HAS_COMMENTS.test(file) || isSuppressions ? readSourceFile(file) : '';
    if (typeof source === 'string') return [];
    if (!isConfig && !source.text.includes('@typescript-eslint/')) return [];
    const body = source.text.replace(/^\uFEFF/, '');
    const { text, losses } = isSuppressions
      ? migrateSuppressions(body)
      : migrateScript(file, body, isConfig);
    if (text === body && losses.length === 0) return [];
    const mark = source.text.slice(0, source.text.length - body.length);
    return [{ ...source, before: source.text, text: mark + text, losses, isConfig }];
  });
  return { configs, changes };
}

function migrateScript(file: string, text: string, isConfig: boolean): Migration {
  const comments = migrateComments(file, text);
  if (!isConfig) return comments;
  const config = new ConfigRewrite(file, parseConfig(file, comments.text)).run();
  return { text: config.text, losses: [...config.losses, ...comments.losses] };
}

function migrateSuppressions(text: string): Migration {
  const moved = text.replace(/"@typescript-eslint\/([\w-]+)"/g, (key, rule: string) =>
    isOurs(rule) ? `"@veritype/${rule}"` : key,
  );
  return { text: moved, losses: [] };
}

function parseConfig(file: string, text: string): ReturnType<typeof parseSource> {
  try {
    return parseSource(file, text);
  } catch (error) {
    throw new CommandError(
      `Cannot read ${relativePath(file)}: ${describeError(error)} Correct it; nothing was changed.`,
    );
  }
}

/** The configs, and the project's own modules that they are built from. */
function withLocalImports(configs: readonly string[]): Set<string> {
  const modules = new Set(configs);
  for (const file of modules) {
    const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    for (const { module } of importsOf(parseConfig(file, text))) {
      if (!module.startsWith('.')) continue;
      const base = path.resolve(path.dirname(file), module);
      const found = ['', '.js', '.cjs', '.ts', '/index.js']
        .map((ending) => base + ending)
        .find((candidate) => isScript(candidate) && fs.existsSync(candidate));
      if (found !== undefined) modules.add(path.normalize(found));
    }
  }
  return modules;
}

function filesBelow(directory: string, isIgnored: (target: string) => boolean): string[] {
  return fs.readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const target = path.join(directory, entry.name);
    if (!entry.isDirectory()) return entry.isFile() && !isIgnored(target) ? [target] : [];
    const isSkipped = ['node_modules', '.git'].includes(entry.name) || isIgnored(target + path.sep);
    return isSkipped ? [] : filesBelow(target, isIgnored);
  });
}

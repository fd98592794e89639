import path from 'node:path';

import { readSourceFile } from '../lint/source-file';
import { SUPPRESSIONS_FILE } from '../lint/suppressions';
import { relativePath } from '../paths';
import type { Rewrite } from '../safe-write';
import { migrateComments } from './comments';
import { ConfigModules } from './config-modules';
import { ConfigRewrite } from './config-rewrite';
import { formattedAsBefore } from './formatter';
import type { Migration } from './migration';
import { exportsEslintrc, parseConfig } from './module-source';
import { isOurs, PEER_PREFIX } from './peer';
import { projectFiles } from './project-files';

const HAS_COMMENTS = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

export interface Change extends Rewrite, Migration {
  readonly before: string;
  readonly isConfig: boolean;
}

export interface Plan {
  readonly modules: ConfigModules;
  /** Each file that changes, or that holds something which could not be carried over. */
  readonly changes: readonly Change[];
  /** Each package or file that is left as it is, with the reason. */
  readonly skipped: readonly string[];
}

/** What moving everything below a folder would change. It writes nothing. */
export async function planMigration(root: string): Promise<Plan> {
  const { files, legacyConfigs } = projectFiles(root);
  const modules = new ConfigModules(files);
  const skipped = legacyConfigs.map(
    (file) =>
      `${relativePath(path.dirname(file))}: its ${path.basename(file)} is in ESLint's old format.`,
  );
  const changes: Change[] = [];
  for (const file of files) {
    const isSuppressions = path.basename(file) === SUPPRESSIONS_FILE;
    if (!HAS_COMMENTS.test(file) && !isSuppressions) continue;
    const source = readSourceFile(file);
    if (typeof source === 'string') {
      skipped.push(`${relativePath(file)}: ${source}`);
      continue;
    }
    const isConfig = modules.all.has(file);
    if (!isConfig && !source.text.includes(PEER_PREFIX)) continue;
    const body = source.text.replace(/^\uFEFF/, '');
    if (isConfig && exportsEslintrc(parseConfig(file, body))) {
      skipped.push(`${relativePath(file)}: it is in ESLint's old format.`);
      continue;
    }
    const { text, losses } = isSuppressions
      ? migrateSuppressions(body)
      : migrateScript(file, body, modules);
    if (text === body && losses.length === 0) continue;
    const mark = source.text.slice(0, source.text.length - body.length);
    // A renamed comment leaves the layout of its file as it was.
    const formatted = isConfig ? await formattedAsBefore(file, body, text) : text;
    changes.push({ ...source, before: source.text, text: mark + formatted, losses, isConfig });
  }
  return { modules, changes, skipped };
}

function migrateScript(file: string, text: string, modules: ConfigModules): Migration {
  const comments = migrateComments(file, text);
  if (!modules.all.has(file)) return comments;
  // Only what ESLint loads is wrapped: any other module may export a function or a part.
  const isInherited = modules.configs.includes(file) && modules.inheritedBy(file).length > 0;
  const config = new ConfigRewrite(parseConfig(file, comments.text)).run(isInherited);
  return { text: config.text, losses: [...config.losses, ...comments.losses] };
}

function migrateSuppressions(text: string): Migration {
  const moved = text.replace(/"@typescript-eslint\/([\w-]+)"/g, (key, rule: string) =>
    isOurs(rule) ? `"@veritype/${rule}"` : key,
  );
  return { text: moved, losses: [] };
}

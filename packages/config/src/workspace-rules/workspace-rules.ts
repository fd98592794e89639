import type { ESLint, Linter } from 'eslint';

import { findRulesFolder } from './find-folder';
import { loadRules } from './load-rules';

export interface WorkspaceRulesOptions {
  /** A relative path is sought from the ESLint config upwards. Default: `tools/eslint-rules`. */
  readonly directory?: string;
}

/** ESLint refuses two objects under one plugin name, and several configs may ask for the rules. */
const plugins = new Map<string | undefined, ESLint.Plugin>();

/**
 * Loads a project's own TypeScript rules, with no build step, as `workspace/<name>`. It turns none
 * of them on.
 *
 * @param options The options, or just the folder.
 * @example
 * export default [...veritype.workspaceRules(), { rules: { 'workspace/no-raw-sql': 'error' } }];
 */
export function workspaceRules(options: WorkspaceRulesOptions | string = {}): Linter.Config[] {
  const directory = typeof options === 'string' ? options : options.directory;
  const folder = findRulesFolder(directory ?? 'tools/eslint-rules');
  let workspace = plugins.get(folder);
  if (!workspace) {
    workspace = {
      meta: { name: 'workspace' },
      rules: folder === undefined ? {} : loadRules(folder),
    };
    plugins.set(folder, workspace);
  }
  return [{ name: 'veritype/workspace-rules', plugins: { workspace } }];
}

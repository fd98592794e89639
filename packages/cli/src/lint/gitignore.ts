import fs from 'node:fs';
import path from 'node:path';

import ignore, { type Ignore } from 'ignore';

import { directoriesUpFrom, findUp, isWithin, relativePath, statOf } from '../paths';

/** Tells whether git would ignore a path below `root`. A directory's path ends in a separator. */
export function gitignoreMatcher(root: string): (target: string) => boolean {
  const marker = findUp(root, ['.git']) ?? findUp(root, ['package.json']);
  const top = marker === undefined ? root : path.dirname(marker);
  const rulesByDirectory = new Map<string, Ignore | undefined>();

  const rulesIn = (directory: string): Ignore | undefined => {
    if (!rulesByDirectory.has(directory)) {
      const rules = readRules(directory, directory === top);
      // Whoever runs the command inside an ignored folder means to lint it.
      const coversRoot =
        directory !== root &&
        isWithin(directory, root) &&
        rules?.ignores(`${relativePath(root, directory)}/`) === true;
      rulesByDirectory.set(directory, coversRoot ? undefined : rules);
    }
    return rulesByDirectory.get(directory);
  };

  return (target) => {
    const slash = /[\\/]$/.test(target) ? '/' : '';
    for (const directory of directoriesUpFrom(path.dirname(target))) {
      if (!isWithin(top, directory)) break;
      const verdict = rulesIn(directory)?.test(relativePath(target, directory) + slash);
      if (verdict && (verdict.ignored || verdict.unignored)) return verdict.ignored;
    }
    return false;
  };
}

/** Later patterns win, and a .gitignore outranks the checkout's own list. */
function readRules(directory: string, isTop: boolean): Ignore | undefined {
  const files = [
    ...(isTop ? [path.join(gitDirectoryOf(directory), 'info/exclude')] : []),
    path.join(directory, '.gitignore'),
  ];
  const texts = files.flatMap((file) => textOf(file) ?? []);
  if (texts.length === 0) return undefined;
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(texts.join('\n'));
}

/** In a worktree or a submodule, `.git` is a file that says where the folder is. */
function gitDirectoryOf(checkout: string): string {
  const entry = path.join(checkout, '.git');
  const own = path.resolve(checkout, /^gitdir: (.+)/.exec(textOf(entry) ?? '')?.[1] ?? entry);
  return path.resolve(own, textOf(path.join(own, 'commondir'))?.trim() ?? '.');
}

function textOf(file: string): string | undefined {
  return statOf(file)?.isFile() === true ? fs.readFileSync(file, 'utf8') : undefined;
}

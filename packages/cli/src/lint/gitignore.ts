import fs from 'node:fs';
import path from 'node:path';

import ignore, { type Ignore } from 'ignore';

import { readForListing } from '../cache/recorder';
import { directoriesUpFrom, findUp, isWithin, relativePath } from '../paths';

/** Tells whether git would ignore a path below `root`. A directory's path ends in a separator. */
export function gitignoreMatcher(root: string): (target: string) => boolean {
  const marker = readForListing(() => findUp(root, ['.git']) ?? findUp(root, ['package.json']));
  const top = marker === undefined ? root : path.dirname(marker);
  const rulesByDirectory = new Map<string, Ignore | undefined>();

  const rulesIn = (directory: string): Ignore | undefined => {
    if (!rulesByDirectory.has(directory)) {
      const rules = readForListing(() => readRules(directory));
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

function readRules(directory: string): Ignore | undefined {
  const file = path.join(directory, '.gitignore');
  if (!fs.existsSync(file)) return undefined;
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(fs.readFileSync(file, 'utf8'));
}

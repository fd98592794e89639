import fs from 'node:fs';
import path from 'node:path';

import { minimatch } from 'minimatch';
import { parse as parseYaml } from 'yaml';

interface Manifest {
  readonly name?: string;
  readonly nx?: object;
  readonly workspaces?: readonly string[] | { readonly packages?: readonly string[] };
  readonly packages?: readonly string[];
}

/**
 * The folders that Nx takes for projects, each with its manifest. A target for any other folder, such
 * as a fixture's, would make a project of it, and one without a name breaks the whole graph.
 */
export function nxProjectRoots(
  files: readonly string[],
  workspaceRoot: string,
): Map<string, string> {
  const read = (name: string): Manifest | undefined => readManifest(path.join(workspaceRoot, name));
  const top = read('package.json');
  const isMember = workspaceMatcher(top, read('pnpm-workspace.yaml'), read('lerna.json'));
  const isProject = (file: string): boolean => {
    if (path.posix.basename(file) === 'project.json') return true;
    return file === 'package.json' ? top?.nx !== undefined : isMember(path.posix.dirname(file));
  };
  const manifests = files.filter(isProject).sort();
  // A lone package is a project by its name alone.
  if (manifests.length === 0 && top?.name !== undefined) manifests.push('package.json');
  return new Map(manifests.map((file) => [path.posix.dirname(file), file]));
}

function workspaceMatcher(
  top: Manifest | undefined,
  pnpm: Manifest | undefined,
  lerna: Manifest | undefined,
): (directory: string) => boolean {
  const { workspaces = [] } = top ?? {};
  const patterns = [
    ...(Symbol.iterator in workspaces ? workspaces : (workspaces.packages ?? [])),
    ...(pnpm?.packages ?? []),
    ...(lerna ? (lerna.packages ?? ['packages/*']) : []),
  ];
  const excluded = patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1));
  const included = patterns.filter((each) => !each.startsWith('!'));
  return (directory) => {
    const matches = (pattern: string): boolean =>
      minimatch(`${directory}/package.json`, path.posix.join(pattern, 'package.json'));
    const isIncluded = included.length > 0 ? included.some(matches) : excluded.length > 0;
    return isIncluded && !excluded.some(matches);
  };
}

/** Nx itself reports a file that it cannot read. */
function readManifest(file: string): Manifest | undefined {
  try {
    const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    return Object(file.endsWith('.yaml') ? parseYaml(text) : JSON.parse(text)) as Manifest;
  } catch {
    return undefined;
  }
}

import path from 'node:path';

import type { ProjectConfig } from '../compiler';
import { isComponent } from '../mapped/frameworks';
import { ancestorsOf, childOf } from '../paths';
import type { Project } from './project';

/**
 * Whether a project that does not list a file is worth opening, to see if it imports that file.
 * Opening each would cost a `vitest.config.ts` the programs of a whole monorepo.
 */
export function mayImport(config: ProjectConfig, fileName: string): boolean {
  const { path: configPath, fileNames, options } = config;
  // A composite project has to list all its files.
  if (fileNames.length === 0 || options.composite === true) return false;
  const isTyped = /\.[cm]?tsx?$/.test(fileName) || isComponent(fileName);
  if (!isTyped && options.allowJs !== true) return false;
  const isInFolderOf = (other: string): boolean =>
    fileName.startsWith(other.slice(0, other.lastIndexOf('/') + 1));
  return (configPath !== undefined && isInFolderOf(configPath)) || fileNames.some(isInFolderOf);
}

/** The project that has files nearest to this one. */
export function closestOf(fileName: string, projects: readonly Project[]): Project | undefined {
  for (const directory of ancestorsOf(path.dirname(fileName))) {
    const prefix = childOf(directory, '');
    const found = projects.find(({ config }) => config.fileNames.some((f) => f.startsWith(prefix)));
    if (found) return found;
  }
  return undefined;
}

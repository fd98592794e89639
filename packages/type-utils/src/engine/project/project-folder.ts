import path from 'node:path';

import type { ProjectConfig } from '../compiler';

/** The folder of a project's tsconfig, or for a default project that of its files. */
export function folderOfProject(config: ProjectConfig): string {
  return path.dirname(config.path ?? config.fileNames[0] ?? '');
}

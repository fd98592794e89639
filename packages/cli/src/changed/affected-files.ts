import fs from 'node:fs';
import path from 'node:path';

import { isComponent, isSource, type Project, toCompilerPath } from '@veritype/type-utils/internal';

import { ambientFiles } from '../cache/graph-digests';
import type { LintCache } from '../cache/lint-cache';
import type { Graph } from '../cache/type-graphs';
import type { FileLinter } from '../lint/file-linter';
import { relativePath } from '../paths';
import { printNote } from '../report/terminal';
import { GitChanges } from './git';

/** Files that can change the findings anywhere, whoever imports what. */
const SETUP_FILE =
  /^(eslint\.config\.\w+|[jt]sconfig.*\.json|package\.json|(package-lock|npm-shrinkwrap)\.json|(yarn|bun)\.lockb?|pnpm-lock\.yaml|\.prettier.*|prettier\.config\.\w+|\.editorconfig)$/;

interface Context {
  readonly linter: FileLinter;
  readonly cache: LintCache;
  readonly suppressionsFile: string;
}

/** Those of the files that differ from a git ref, or that can see the types of one that does. */
export async function affectedFiles(
  files: readonly string[],
  ref: string,
  { linter, cache, suppressionsFile }: Context,
): Promise<readonly string[]> {
  const git = new GitChanges(ref);
  const changed = git.files();
  const all = (cause: string): readonly string[] => {
    printNote(`Linting every file, because ${relativePath(cause)} has changed.`);
    return files;
  };
  const setupFile = changed.find(
    (file) =>
      SETUP_FILE.test(path.basename(file)) ||
      file === suppressionsFile ||
      cache.recording.isReadByConfig(file),
  );
  if (setupFile !== undefined) return all(setupFile);

  const sources = changed.filter((file) => isSource(file) || file.endsWith('.json'));
  const isChanged = new Set(changed);
  if (sources.length === 0) return files.filter((file) => isChanged.has(file));
  // The graphs show what is global now, but not what was.
  const formerGlobal = sources.find((file) => hasLostGlobals(file, git));
  if (formerGlobal !== undefined) return all(formerGlobal);

  const [{ service }, fingerprints] = [await linter.engine(), await linter.fingerprints(cache)];
  const reachedIn = new Map<Project, (fileName: string) => boolean>();
  const inGraphs = new Set<string>();
  const isAffected = (fileName: string): boolean => {
    const workspace = service.workspaceFor(fileName);
    const project = workspace.projectOf(fileName);
    let isReached = reachedIn.get(project);
    if (!isReached) {
      const graph = fingerprints.graphOf(workspace, project);
      for (const node of graph.nodes) inGraphs.add(node.fileName);
      reachedIn.set(project, (isReached = dependentsIn(graph, project, sources)));
    }
    return isReached(fileName);
  };
  const affected = files.filter((file) => {
    if (isChanged.has(file)) return true;
    // Without its framework's tool, a component is in no import graph.
    if (isComponent(file) && !service.canRead(toCompilerPath(file))) return true;
    try {
      return isSource(file) && isAffected(toCompilerPath(file));
    } catch {
      // Linting the file says what is wrong with its project.
      return true;
    }
  });
  fingerprints.noteConfigs();
  const baseConfig = sources.find(
    (file) =>
      !isSource(file) &&
      !inGraphs.has(toCompilerPath(file)) &&
      cache.types.inputs.has('content', file),
  );
  return baseConfig === undefined ? affected : all(baseConfig);
}

function dependentsIn(
  { nodes }: Graph,
  project: Project,
  sources: readonly string[],
): (fileName: string) => boolean {
  const importers = new Map(nodes.map(({ fileName }) => [fileName, [] as string[]]));
  for (const { fileName, imports } of nodes) {
    for (const imported of imports) importers.get(imported)?.push(fileName);
  }
  const reached = new Set(sources.map(toCompilerPath));
  // An import of a deleted file now leads nowhere, or to a namesake such as `name/index.ts`.
  const deleted = sources
    .filter((file) => !fs.existsSync(file))
    .map((file) => stemOf(toCompilerPath(file)));
  for (const { fileName, hasUnresolved } of deleted.length > 0 ? nodes : []) {
    if (hasUnresolved || deleted.includes(stemOf(fileName))) reached.add(fileName);
  }
  for (const name of reached)
    for (const importer of importers.get(name) ?? []) reached.add(importer);
  const ambient = ambientFiles(nodes, project.config.fileNames);
  const reachesAll = ambient.some(({ fileName }) => reached.has(fileName));
  return (fileName) => reachesAll || reached.has(fileName);
}

function stemOf(fileName: string): string {
  return fileName.replace(/(\/index)?(\.d)?\.\w+$/, '');
}

function hasLostGlobals(file: string, git: GitChanges): boolean {
  if (!/\.[cm]?tsx?$/.test(file)) return false;
  const now = fs.existsSync(file) ? globalSignsIn(fs.readFileSync(file, 'utf8')) : [];
  return globalSignsIn(git.oldTextOf(file) ?? '').some((sign) => !now.includes(sign));
}

/** What shows in a text that it affects files which do not import it. */
function globalSignsIn(text: string): string[] {
  const signs = /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|<reference\s[^>]*>/g;
  const isScriptText = text.trim() !== '' && !/^(import|export)\b/m.test(text);
  return [...(text.match(signs) ?? []), ...(isScriptText ? ['script'] : [])];
}

import fs from 'node:fs';
import path from 'node:path';

import {
  type Project,
  toCompilerPath,
  type Workspace,
  TypeService,
} from '@veritype/type-utils/internal';
import { globSync } from 'tinyglobby';

import { directoriesUpFrom, relativePath } from '../paths';
import { findCulprits } from './culprits';
import type { Edit } from './edits';
import { type Aliases, possibleImporters } from './possible-importers';
import { type NewError, ProjectCheck } from './project-check';

/** Asks every project that can see an edited file, whether or not this run lints that project. */
export class CompilerCheck {
  readonly #root: string;
  readonly #linted: readonly string[];
  readonly #unsaved: ReadonlyMap<string, string>;
  #tsconfigs?: readonly string[];
  /** From an earlier round, to spare the projects that have none of the edited files. */
  readonly #filesByTsconfig = new Map<string | undefined, ReadonlySet<string>>();

  constructor(root: string, linted: readonly string[], unsaved: ReadonlyMap<string, string>) {
    this.#root = directoriesUpFrom(root).find(isMonorepoRoot) ?? root;
    this.#unsaved = unsaved;
    this.#linted = linted;
  }

  /** The edits to leave out, each with the reason. */
  refuse(edits: readonly Edit[], sources: ReadonlyMap<string, string>): Map<Edit, string> {
    const refused = new Map<Edit, string>();
    const edited = [...new Set(edits.map(({ file }) => toCompilerPath(file)))].filter((name) =>
      TypeService.current.canRead(name),
    );
    if (edited.length === 0) return refused;
    const checks = this.#projectsThatMaySee(edited).flatMap(([project, workspace]) => {
      const tsconfig = project.config.path;
      const known = this.#filesByTsconfig.get(tsconfig);
      if (known && !edited.some((name) => known.has(name))) return [];
      const check = new ProjectCheck(workspace, project, sources, this.#unsaved);
      if (tsconfig !== undefined) this.#filesByTsconfig.set(tsconfig, check.fileNames);
      return [check];
    });
    // One project may have accepted an edit only together with one that another then refuses.
    const pending = new Set(checks);
    for (const check of pending) {
      const culprits = findCulprits(
        check,
        edits.filter((edit) => !refused.has(edit)),
      );
      for (const [edit, error] of culprits) {
        refused.set(edit, reasonOf(edit, error));
        for (const other of checks) if (other.includes(edit)) pending.add(other);
      }
      pending.delete(check);
    }
    return refused;
  }

  #projectsThatMaySee(edited: readonly string[]): [Project, Workspace][] {
    const projects = [...this.#projectsFor(edited)];
    // A tsconfig's `types` takes in a declaration file with no import.
    if (projects.length <= 2 || edited.some((name) => /\.d\.[cm]?ts$/.test(name))) return projects;
    const configs = projects.map(([{ config }]) => config);
    const listed = configs.flatMap(({ fileNames }) => fileNames);
    const aliases = configs.map(({ options }) => (options.paths ?? {}) as Aliases);
    const importers = possibleImporters(edited, this.#root, listed, aliases);
    return projects.filter(([{ config }]) => config.fileNames.some((name) => importers.has(name)));
  }

  #projectsFor(edited: readonly string[]): Map<Project, Workspace> {
    const projects = new Map<Project, Workspace>();
    const typed = this.#linted.filter((file) => /\.[cm]?tsx?$/.test(file)).map(toCompilerPath);
    for (const fileName of new Set([...edited, ...typed])) {
      const workspace = TypeService.current.workspaceFor(fileName);
      try {
        projects.set(workspace.projectOf(fileName), workspace);
      } catch (error) {
        // Linting has reported the broken tsconfig of any other file.
        if (edited.includes(fileName)) throw error;
      }
    }
    const seen = new Set<string | undefined>();
    for (const tsconfig of (this.#tsconfigs ??= tsconfigsBelow(this.#root))) {
      if (seen.has(tsconfig)) continue;
      const member = path.posix.join(path.posix.dirname(tsconfig), 'index.ts');
      const workspace = TypeService.current.workspaceFor(member);
      for (const project of workspace.projectsFrom(tsconfig)) {
        seen.add(project.config.path);
        if (project.config.fileNames.length > 0) projects.set(project, workspace);
      }
    }
    return projects;
  }
}

function reasonOf(edit: Edit, { fileName, code, message }: NewError): string {
  const place = fileName === toCompilerPath(edit.file) ? '' : ` to ${relativePath(fileName)}`;
  return `it would add an error${place}: ${message} (TS${String(code)})`;
}

function tsconfigsBelow(cwd: string): string[] {
  const options = { cwd, absolute: true, followSymbolicLinks: false, ignore: '**/node_modules/**' };
  // Those nearest the top come first, as they tend to reference the others.
  return globSync('**/tsconfig.json', options)
    .sort()
    .sort((left, right) => left.length - right.length);
}

function isMonorepoRoot(directory: string): boolean {
  const has = (name: string): boolean => fs.existsSync(path.join(directory, name));
  return (
    ['nx.json', 'pnpm-workspace.yaml', 'lerna.json'].some(has) ||
    (has('package.json') &&
      /"workspaces"\s*:/.test(fs.readFileSync(path.join(directory, 'package.json'), 'utf8')))
  );
}

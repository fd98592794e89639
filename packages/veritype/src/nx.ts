import fs from 'node:fs';
import path from 'node:path';

import { nxProjectRoots } from './nx-projects';

interface Options {
  /** Default: `veritype`. */
  readonly targetName?: string;
}

type CreateNodes = readonly [
  pattern: string,
  create: (
    files: readonly string[],
    options: Options | undefined,
    context: { readonly workspaceRoot: string },
  ) => [file: string, nodes: object][],
];

/** Types cross projects, so a project's findings depend on the sources of its dependencies. */
const INPUTS = [
  'default',
  '^default',
  '{workspaceRoot}/eslint*.config.*',
  '{workspaceRoot}/eslint-suppressions.json',
  '{workspaceRoot}/tools/eslint-rules/**/*',
  '{workspaceRoot}/tsconfig*.json',
  '{workspaceRoot}/.gitignore',
  { dependentTasksOutputFiles: '**/*.d.{ts,cts,mts}', transitive: true },
  { env: 'VERITYPE_ENGINE' },
];

/** The Nx plugin: gives each project that has a tsconfig.json a cacheable `veritype` target. */
export const createNodesV2: CreateNodes = [
  '**/{package,project}.json',
  (files, options, { workspaceRoot }) => {
    const projects = [...nxProjectRoots(files, workspaceRoot)].filter(([root]) =>
      fs.existsSync(path.join(workspaceRoot, root, 'tsconfig.json')),
    );
    const roots = projects.map(([root]) => root);
    return projects.map(([root, file]) => {
      const target = {
        command: ['veritype --no-error-on-unmatched-pattern', ...ignoreFlags(root, roots)].join(
          ' ',
        ),
        options: { cwd: root },
        cache: true,
        inputs: INPUTS,
        outputs: [],
      };
      return [
        file,
        { projects: { [root]: { targets: { [options?.targetName ?? 'veritype']: target } } } },
      ];
    });
  },
];

/**
 * The name that newer versions of Nx look for.
 *
 * @alias
 */
export const createNodes = createNodesV2;

/** A project leaves the projects inside it to their own targets. */
function ignoreFlags(root: string, roots: readonly string[]): string[] {
  const prefix = root === '.' ? '' : `${root}/`;
  return roots
    .filter((other) => other !== root && other.startsWith(prefix))
    .sort()
    .map((other) => {
      // `?` matches any character, so none is left that a shell or a glob would read as syntax.
      const glob = other.slice(prefix.length).replace(/[^\w./@-]/g, '?');
      return `--ignore-pattern="${glob}/"`;
    });
}

import fs from 'node:fs';
import path from 'node:path';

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
    const manifests = new Map(files.map((file) => [path.posix.dirname(file), file]));
    const projects = [...manifests].filter(([root]) =>
      fs.existsSync(path.join(workspaceRoot, root, 'tsconfig.json')),
    );
    // The root of a monorepo would lint every project a second time.
    return projects
      .filter(([root]) => root !== '.' || projects.length === 1)
      .map(([root, file]) => {
        const target = {
          command: 'veritype --no-error-on-unmatched-pattern',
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

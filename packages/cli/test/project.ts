import fs from 'node:fs';
import path from 'node:path';

import type { ESLint } from 'eslint';

import {
  type Files,
  installedProject,
  run,
  TYPESCRIPT_7,
  writeFiles,
} from '../../../tools/test/installed-project';

export const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, lib: ['es2022'], types: [], module: 'preserve' },
  include: ['src'],
});

/** One finding, of no-array-delete, on line 2. */
export const ONE_FINDING = 'export const items = [1];\ndelete items[0];\n';

const installations = new Map<readonly string[], string>();

/** A user's project, in a folder below an installation of our tarballs. */
export class Project {
  readonly directory: string;
  readonly bin: string;

  constructor(files: Files, packages: readonly string[] = TYPESCRIPT_7) {
    const installation = installations.get(packages) ?? installedProject(packages);
    installations.set(packages, installation);
    this.bin = path.join(installation, 'node_modules/.bin/veritype');
    // Below a folder of its own, so that other projects are not among its surroundings.
    this.directory = path.join(fs.mkdtempSync(path.join(installation, 'case-')), 'app');
    this.write({
      'package.json': '{ "name": "app" }\n',
      'node_modules/.keep': '',
      'tsconfig.json': TSCONFIG,
      ...files,
    });
  }

  path(name: string): string {
    return path.join(this.directory, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  write(files: Files): void {
    writeFiles(this.directory, files);
  }

  veritype(args: string | string[] = [], environment: Record<string, string> = {}) {
    const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
    const { status, signal, stdout, stderr } = run(
      this.directory,
      [this.bin, ...list],
      environment,
    );
    expect(stderr).not.toMatch(/^\s+at /m);
    return { status, signal, stdout, stderr };
  }

  results(args = '', environment: Record<string, string> = {}): ESLint.LintResult[] {
    const { stdout, stderr } = this.veritype(`${args} --format json`, environment);
    if (stdout === '') throw new Error(stderr);
    return JSON.parse(stdout) as ESLint.LintResult[];
  }

  /** Each as `file:line rule`. */
  findings(args = ''): string[] {
    return this.results(args).flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, ruleId }) =>
          `${path.relative(this.directory, filePath)}:${String(line)} ${String(ruleId)}`,
      ),
    );
  }
}

/** A config with types, and with the rules in `source` on as `local/<name>`. */
export function configWithRules(source: string, preamble = ''): string {
  return `import veritype from 'veritype';
${preamble}
const rules = ${source};
export default [
  { ignores: ['*.mjs', '*.cjs', '**/dist'] },
  ...veritype.configs.recommendedTypeChecked.map((config) => ({ ...config, rules: {} })),
  {
    plugins: { local: { rules } },
    rules: Object.fromEntries(Object.keys(rules).map((name) => ['local/' + name, 'error'])),
  },
];
`;
}

import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';

import { TypeService } from '@veritype/type-utils/internal';
import type { ESLint } from 'eslint';

import { REPOSITORY } from '../../../tools/build/manifest';
import {
  type Files,
  installedProject,
  run,
  scratchDirectory,
  writeFiles,
} from '../../../tools/test/installed-project';
import { run as runCommand } from '../src';

export const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, lib: ['es2022'], types: [], module: 'preserve' },
  include: ['src'],
});

/** One finding, of no-array-delete, on line 2. */
export const ONE_FINDING = 'export const items = [1];\ndelete items[0];\n';

type Arguments = string | readonly string[];
type Environment = Record<string, string>;

interface Output {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const installations = new Map<readonly string[] | undefined, string>();

function installationOf(packages: readonly string[] | undefined): string {
  if (packages) return installedProject(packages);
  const directory = scratchDirectory();
  const link = path.join(directory, 'node_modules');
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), link, 'junction');
  return directory;
}

/** A user's project. It sees the checkout's packages, or else our tarballs installed with others. */
export class Project {
  readonly directory: string;
  readonly bin: string;

  constructor(files: Files, packages?: readonly string[]) {
    const installation = installations.get(packages) ?? installationOf(packages);
    installations.set(packages, installation);
    this.bin = packages
      ? path.join(installation, 'node_modules/veritype/dist/bin.js')
      : path.join(REPOSITORY, 'packages/veritype/dist/bin.js');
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

  /** Runs the built command as a process, which takes a second. */
  veritype(args: Arguments = [], environment: Environment = {}) {
    const command = [process.execPath, this.bin, ...listOf(args)];
    const { status, signal, stdout, stderr } = run(this.directory, command, environment);
    expect(stderr).not.toMatch(/^\s+at /m);
    return { status, signal, stdout, stderr };
  }

  eslint(args: Arguments): Output {
    const manifest = require.resolve('eslint/package.json', { paths: [this.directory] });
    const bin = path.join(manifest, '../bin/eslint.js');
    return run(this.directory, [process.execPath, bin, ...listOf(args)]);
  }

  results(args = '', environment: Environment = {}): ESLint.LintResult[] {
    return resultsIn(this.veritype(`${args} --format json`, environment));
  }

  findings(args = ''): string[] {
    return this.placesIn(this.results(args));
  }

  /**
   * Runs the command's source in this process, which is several times quicker. A config's modules
   * are loaded only once here, so the cache is off unless `--cache` is given.
   */
  async lint(
    args: Arguments = [],
    { cwd = '.', stdin = '', environment = {} }: LintOptions = {},
  ): Promise<Output> {
    const output = { stdout: '', stderr: '' };
    const capture = (name: keyof typeof output) =>
      jest.spyOn(process[name], 'write').mockImplementation((text) => {
        output[name] += String(text);
        return true;
      });
    const input = Readable.from([stdin]) as unknown as typeof process.stdin;
    const mocks = [
      capture('stdout'),
      capture('stderr'),
      jest.spyOn(process, 'cwd').mockReturnValue(path.resolve(this.directory, cwd)),
      jest.spyOn(process, 'stdin', 'get').mockReturnValue(input),
    ];
    const before = { service: TypeService.current, environment: process.env };
    const plain = { VERITYPE_ENGINE: '', NO_COLOR: '1', GITHUB_WORKSPACE: undefined };
    process.env = { ...process.env, ...plain, ...environment };
    try {
      const list = listOf(args);
      const status = await runCommand(list.includes('--cache') ? list : [...list, '--no-cache']);
      return { status, ...output };
    } finally {
      for (const mock of mocks) mock.mockRestore();
      process.env = before.environment;
      before.service.makeCurrent();
    }
  }

  async lintResults(args = '', options?: LintOptions): Promise<ESLint.LintResult[]> {
    return resultsIn(await this.lint(`${args} --format json`, options));
  }

  async lintFindings(args = '', options?: LintOptions): Promise<string[]> {
    return this.placesIn(await this.lintResults(args, options));
  }

  /** Each finding as `file:line rule`. */
  placesIn(results: readonly ESLint.LintResult[]): string[] {
    return results.flatMap(({ filePath, messages }) => {
      const name = path.relative(this.directory, filePath).replaceAll(path.sep, '/');
      return messages.map(({ line, ruleId }) => `${name}:${String(line)} ${String(ruleId)}`);
    });
  }
}

interface LintOptions {
  readonly cwd?: string;
  readonly stdin?: string;
  readonly environment?: Environment;
}

function listOf(args: Arguments): readonly string[] {
  return typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
}

function resultsIn({ stdout, stderr }: Output): ESLint.LintResult[] {
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout) as ESLint.LintResult[];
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

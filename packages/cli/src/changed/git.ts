import { spawnSync } from 'node:child_process';
import path from 'node:path';

import { CommandError } from '../command-error';
import { relativePath } from '../paths';

/** The working tree beside a commit. */
export class GitChanges {
  readonly top: string;
  readonly #commit: string;

  constructor(ref: string) {
    const top = git(process.cwd(), ['rev-parse', '--show-toplevel']);
    if (top === undefined) {
      throw new CommandError('`--changed` needs git, and a folder that is in a git checkout.');
    }
    this.top = path.resolve(top.trimEnd());
    const commit = git(this.top, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]);
    if (commit === undefined) {
      throw new CommandError(
        `\`--changed\` names \`${ref}\`, which git does not know. In a shallow clone, fetch it first. Paths to lint go before the flag.`,
      );
    }
    this.#commit = commit.trimEnd();
  }

  /** Those that were edited, added or deleted, whether committed, staged or neither. */
  files(): string[] {
    const lists = [
      git(this.top, ['diff', '--name-only', '--no-renames', '-z', this.#commit, '--']),
      git(this.top, ['ls-files', '--others', '--exclude-standard', '-z']),
    ];
    if (lists.includes(undefined)) {
      throw new CommandError('git could not list the changes. Run `git status` to see why.');
    }
    const names = lists.flatMap((list) => list?.split('\0') ?? []).filter(Boolean);
    return names.map((name) => path.join(this.top, name));
  }

  /** Undefined for a file that is new. */
  oldTextOf(file: string): string | undefined {
    return git(this.top, ['cat-file', 'blob', `${this.#commit}:${relativePath(file, this.top)}`]);
  }
}

function git(cwd: string, args: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

import fs from 'node:fs';
import path from 'node:path';

import { CommandError, didYouMean } from '../command-error';
import { COMMAND_NAMES } from '../command-names';
import { CONFIG_NAMES } from '../config-names';
import { directoriesUpFrom, findUp, isWithin } from '../paths';

const GLOB_SYNTAX = /[*?{[(!]/;

/** What decides the findings in a file, as far as the command line does. */
export interface Setup {
  /** ESLint's working directory. */
  readonly root: string;
  /** Undefined where a preset stands in for a config. */
  readonly config: { readonly file: string; readonly isNamed: boolean } | undefined;
  readonly preset: string | undefined;
  readonly rule: string | undefined;
}

export interface Target {
  readonly setup: Setup;
  /** Files, folders and globs, relative to the root of the set-up or absolute. */
  readonly patterns: readonly string[];
  readonly mayBeEmpty: boolean;
}

interface TargetFlags {
  readonly config?: string;
  readonly preset?: string;
  readonly rule?: string;
  readonly 'no-error-on-unmatched-pattern'?: true;
}

export function resolveTarget(paths: readonly string[], flags: TargetFlags): Target {
  const { preset, rule, 'no-error-on-unmatched-pattern': mayBeEmpty = false } = flags;
  if (preset !== undefined && flags.config !== undefined) {
    throw new CommandError('`--preset` stands in for a config, so it cannot go with `--config`.');
  }
  const cwd = process.cwd();
  const given = paths.length === 0 ? ['.'] : paths;
  if (!mayBeEmpty) given.forEach(assertExists);
  const common = commonDirectory(given.map(directoryOf));
  const config = preset === undefined ? findConfig(flags.config, common) : undefined;
  const root = rootFor(common, config);
  const patterns = root === cwd ? given : given.map((each) => toAbsolutePattern(each));
  return { setup: { root, config, preset, rule }, patterns, mayBeEmpty };
}

function assertExists(pattern: string): void {
  if (GLOB_SYNTAX.test(pattern) || fs.existsSync(pattern)) return;
  const hint = didYouMean(pattern, [...COMMAND_NAMES, ...fs.readdirSync('.')]);
  throw new CommandError(`There is no file or folder \`${pattern}\`.${hint}`);
}

function findConfig(named: string | undefined, from: string): Setup['config'] {
  if (named === undefined) {
    const file = findUp(from, CONFIG_NAMES);
    return file === undefined ? undefined : { file, isNamed: false };
  }
  if (fs.existsSync(named)) return { file: path.resolve(named), isNamed: true };
  throw new CommandError(`\`--config\` names \`${named}\`, which does not exist.`);
}

/** ESLint lints nothing outside its working directory, and version 9 looks for a config only there. */
function rootFor(common: string, config: Setup['config']): string {
  const cwd = process.cwd();
  if (config?.isNamed === false) {
    return findUp(cwd, CONFIG_NAMES) === config.file ? cwd : path.dirname(config.file);
  }
  return isWithin(cwd, common) ? cwd : common;
}

/** The deepest directory that holds all that a pattern can match. */
function directoryOf(pattern: string): string {
  const isDirectory = (each: string): boolean =>
    fs.existsSync(each) && fs.statSync(each).isDirectory();
  return directoriesUpFrom(path.resolve(pattern)).find(isDirectory) ?? process.cwd();
}

function commonDirectory(directories: readonly string[]): string {
  const holdsAll = (each: string): boolean => directories.every((other) => isWithin(each, other));
  return directoriesUpFrom(directories[0] ?? process.cwd()).find(holdsAll) ?? process.cwd();
}

function toAbsolutePattern(pattern: string): string {
  return path.resolve(pattern).replaceAll(path.sep, '/');
}

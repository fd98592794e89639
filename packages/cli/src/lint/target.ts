import fs from 'node:fs';
import path from 'node:path';

import { CommandError, didYouMean } from '../command-error';
import { COMMAND_NAMES } from '../command-names';
import { CONFIG_NAMES } from '../config-names';
import { directoriesUpFrom, findUp, isWithin, statOf } from '../paths';

const GLOB_SYNTAX = /[*?{[(!]/;

/** The flags that ESLint lays over a config, as they were typed. */
export interface Overrides {
  /** Each like `name: error`. */
  readonly rules: readonly string[];
  readonly parserOptions: readonly string[];
  readonly globals: readonly string[];
  readonly extensions: readonly string[];
  readonly ignorePatterns: readonly string[];
  readonly featureFlags: readonly string[];
  readonly ignores: boolean;
  readonly allowsInlineConfig: boolean;
  readonly unusedDirectives: string | undefined;
  readonly unusedInlineConfigs: string | undefined;
}

/** What decides the findings in a file, as far as the command line does. */
export interface Setup {
  /** ESLint's working directory. */
  readonly root: string;
  /** The config that `--config` names. */
  readonly configFile: string | undefined;
  /** Whether each file gets its nearest config. One that has none gets the default preset. */
  readonly looksUpConfigs: boolean;
  readonly preset: string | undefined;
  /** The only rule to run. */
  readonly rule: string | undefined;
  readonly overrides: Overrides;
}

export interface Target {
  readonly setup: Setup;
  /** Files, folders and globs, relative to the current folder or absolute. */
  readonly patterns: readonly string[];
  readonly mayBeEmpty: boolean;
  /** The config that serves the paths as a whole, if there is one. */
  readonly mainConfig: string | undefined;
}

export function resolveTarget(
  paths: readonly string[],
  given: Omit<Setup, 'root'>,
  mayBeEmpty: boolean,
): Target {
  const cwd = process.cwd();
  const patterns = paths.length === 0 ? ['.'] : paths;
  if (!mayBeEmpty) patterns.forEach(assertExists);
  const configFile = given.configFile === undefined ? undefined : namedConfig(given.configFile);
  const common = commonDirectory(patterns.map(directoryOf));
  const nearest = given.looksUpConfigs ? findUp(common, CONFIG_NAMES) : undefined;
  // With a preset or a named config, ESLint lints nothing outside its working directory.
  const root = isWithin(cwd, common) ? cwd : nearest === undefined ? common : path.dirname(nearest);
  const setup = { ...given, root, configFile };
  return { setup, patterns, mayBeEmpty, mainConfig: configFile ?? nearest };
}

function assertExists(pattern: string): void {
  if (GLOB_SYNTAX.test(pattern) || fs.existsSync(path.resolve(pattern))) return;
  const hint = didYouMean(pattern, [...COMMAND_NAMES, ...fs.readdirSync(process.cwd())]);
  throw new CommandError(`There is no file or folder \`${pattern}\`.${hint}`);
}

function namedConfig(name: string): string {
  if (fs.existsSync(path.resolve(name))) return path.resolve(name);
  throw new CommandError(`\`--config\` names \`${name}\`, which does not exist.`);
}

/** The deepest directory that holds all that a pattern can match. */
function directoryOf(pattern: string): string {
  const isDirectory = (each: string): boolean => statOf(each)?.isDirectory() === true;
  return directoriesUpFrom(path.resolve(pattern)).find(isDirectory) ?? process.cwd();
}

function commonDirectory(directories: readonly string[]): string {
  const holdsAll = (each: string): boolean => directories.every((other) => isWithin(each, other));
  return directoriesUpFrom(directories[0] ?? process.cwd()).find(holdsAll) ?? process.cwd();
}

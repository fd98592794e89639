import os from 'node:os';
import path from 'node:path';

import { directoriesUpFrom } from '../paths';
import type { Inputs } from './inputs';
import type { ProbeKind } from './probes';
import type { Recorder } from './recorder';

/** Where loaders keep what they transpiled. The source that it came from is recorded. */
const PACKAGE_CACHE = /[\\/]node_modules[\\/]\.cache([\\/]|$)/;
const TEMPORARY_CACHE = /^[\\/](tsx-\d+|(node-)?jiti)([\\/]|$)/;
const TEMPORARY = os.tmpdir();
const MODULE = /\.([cm]?[jt]s|json|node)$/;
const FILE_WALKER = /[\\/](eslint[\\/]lib|@humanfs|@nodelib)[\\/]/;

/**
 * Records what the config, the plugins and the rules read. A rule may keep what it read for later
 * files, so all results depend on all of it.
 */
export class SharedRecorder implements Recorder {
  readonly #inputs: () => Inputs;
  readonly #moduleDirectories = new Set<string>();
  forListing: Recorder | undefined;
  escapedThrough: string | undefined;

  constructor(inputs: () => Inputs) {
    this.#inputs = inputs;
  }

  read(kind: ProbeKind, subject: string): void {
    if (isToolCache(subject)) return;
    const caller = this.forListing && callerOfSpy();
    if (caller !== undefined && FILE_WALKER.test(caller)) {
      // ESLint reads each file that it finds, though it is told to lint none.
      if (kind !== 'content') this.forListing?.read(kind === 'size' ? 'kind' : kind, subject);
      return;
    }
    this.#inputs().note(kind, subject);
    if (kind === 'content' && MODULE.test(subject)) this.#noteSurroundings(path.dirname(subject));
  }

  escaped(through: string): void {
    this.escapedThrough ??= through;
  }

  /** What Node consults, out of sight, to resolve a module's imports. */
  #noteSurroundings(start: string): void {
    if (this.#moduleDirectories.has(start)) return;
    for (const directory of directoriesUpFrom(start)) {
      if (this.#moduleDirectories.has(directory)) return;
      this.#moduleDirectories.add(directory);
      this.#inputs().note('manifest', path.join(directory, 'package.json'));
      this.#inputs().note('packages', path.join(directory, 'node_modules'));
    }
  }
}

function isToolCache(file: string): boolean {
  const isTemporary =
    file.startsWith(TEMPORARY) && TEMPORARY_CACHE.test(file.slice(TEMPORARY.length));
  return isTemporary || PACKAGE_CACHE.test(file);
}

/** The file of the code that called a function of `fs`. */
function callerOfSpy(): string | undefined {
  const saved = {
    prepareStackTrace: Reflect.get(Error, 'prepareStackTrace') as unknown,
    stackTraceLimit: Error.stackTraceLimit,
  };
  Error.stackTraceLimit = 8;
  Error.prepareStackTrace = (_, frames) => frames.map((frame) => frame.getFileName());
  const files = new Error().stack as unknown as (string | null)[];
  Object.assign(Error, saved);
  return (
    files.find((file) => typeof file === 'string' && path.dirname(file) !== __dirname) ?? undefined
  );
}

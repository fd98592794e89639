import fs from 'node:fs';
import path from 'node:path';

/** How a file system spells paths. */
export interface PathSystem {
  /** Written out, since a user's project may lack Node's declarations. */
  readonly path: { readonly sep: string; dirname(name: string): string };
  /** A path as the disk has it. Undefined where letter case matters, so that there is one spelling. */
  readonly realpath: ((name: string) => string) | undefined;
}

const THIS_SYSTEM: PathSystem = {
  path,
  realpath: ['darwin', 'win32'].includes(process.platform)
    ? (name) => fs.realpathSync.native(name)
    : undefined,
};

/** The one form in which the engine names a file. It takes an absolute path. */
export function toCompilerPath(fileName: string): string {
  return canonicalPath(fileName, THIS_SYSTEM);
}

/** With forward slashes, as compilers have them, and in the letter case of the disk. */
export function canonicalPath(fileName: string, system: PathSystem): string {
  const slashed = (name: string): string => (system.path.sep === '/' ? name : fromWindows(name));
  const given = slashed(fileName);
  if (!system.realpath) return given;
  try {
    return withCaseOf(slashed(system.realpath(given)), given);
  } catch {
    // A file that is not saved yet still has a folder.
    const directory = system.path.dirname(given);
    if (directory === given) return given;
    return childOf(canonicalPath(directory, system), given.slice(given.lastIndexOf('/') + 1));
  }
}

function fromWindows(name: string): string {
  return name
    .replaceAll('\\', '/')
    .replace(/^\/\/\?\/UNC\//i, '//')
    .replace(/^\/\/\?\//, '')
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** Takes only the case from the real path: a link must stay, as its tsconfig lists it so. */
function withCaseOf(real: string, given: string): string {
  const realParts = real.split('/');
  const parts = given.split('/');
  for (let back = 1; back <= parts.length; back++) {
    const part = realParts.at(-back);
    if (part === undefined || part.toLowerCase() !== parts.at(-back)?.toLowerCase()) break;
    parts[parts.length - back] = part;
  }
  return parts.join('/');
}

/** Unlike `path.posix.join`, it keeps both slashes at the start of a UNC path. */
export function childOf(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** The directory itself, then each one above it. */
export function* ancestorsOf(start: string, system = THIS_SYSTEM): Generator<string> {
  for (let directory = start; ; directory = system.path.dirname(directory)) {
    yield directory;
    if (system.path.dirname(directory) === directory) return;
  }
}

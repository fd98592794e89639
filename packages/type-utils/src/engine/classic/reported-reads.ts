import fs from 'node:fs';
import path from 'node:path';

import type ts from 'typescript';

import { isPlugAndPlay } from '../installed-package';
import type { DiskListener } from '../service/observer';
import type { ClassicModule } from './driver';
import { withPlugAndPlay } from './plug-and-play';

interface Entries {
  readonly files: string[];
  readonly directories: string[];
}

/** What `ts.sys.readDirectory` is made of, in every compiler from 5.4 to 6. */
type MatchFiles = (
  root: string,
  extensions: readonly string[] | undefined,
  excludes: readonly string[] | undefined,
  includes: readonly string[] | undefined,
  isCaseSensitive: boolean,
  cwd: string,
  depth: number | undefined,
  entriesOf: (directory: string) => Entries,
  realpath: (name: string) => string,
) => string[];

export type Disk = Required<
  Pick<
    ts.System,
    'directoryExists' | 'fileExists' | 'getDirectories' | 'readDirectory' | 'readFile' | 'realpath'
  >
>;

/** The compiler's ways to read the disk. With a listener, each tells it first. */
export function diskOf(module: ClassicModule, onRead: DiskListener | undefined): Disk {
  const sys = module.sys as ts.System & Disk;
  const reported =
    <Result>(access: Parameters<DiskListener>[0], read: (name: string) => Result) =>
    (name: string): Result => {
      onRead?.(access, name);
      return read(name);
    };
  const { matchFiles } = module as unknown as { matchFiles: MatchFiles };
  const disk: Disk = {
    directoryExists: reported('kind', (name) => sys.directoryExists(name)),
    fileExists: reported('kind', (name) => sys.fileExists(name)),
    getDirectories: reported('entries', (name) => sys.getDirectories(name)),
    readFile: reported('content', (name) => sys.readFile(name)),
    realpath: reported('realpath', (name) => sys.realpath(name)),
    readDirectory: (root, extensions, excludes, includes, depth) =>
      onRead
        ? matchFiles(
            root,
            extensions,
            excludes,
            includes,
            sys.useCaseSensitiveFileNames,
            sys.getCurrentDirectory(),
            depth,
            reported('entries', entriesOf),
            (name) => sys.realpath(name),
          )
        : sys.readDirectory(root, extensions, excludes, includes, depth),
  };
  return isPlugAndPlay() ? withPlugAndPlay(disk) : disk;
}

function entriesOf(directory: string): Entries {
  const entries: Entries = { files: [], directories: [] };
  for (const entry of listingOf(directory)) {
    const target = entry.isSymbolicLink() ? targetOf(path.join(directory, entry.name)) : entry;
    if (target?.isFile() === true) entries.files.push(entry.name);
    else if (target?.isDirectory() === true) entries.directories.push(entry.name);
  }
  return entries;
}

function listingOf(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

function targetOf(link: string): fs.Stats | undefined {
  try {
    return fs.statSync(link);
  } catch {
    return undefined;
  }
}

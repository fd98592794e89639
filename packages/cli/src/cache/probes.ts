import { hash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import { statOf } from '../paths';
import type { Listings } from './listings';

/** A config can set variables too, but what counts is what the run was given. */
const INITIAL_ENVIRONMENT = { ...process.env };

export const MISSING = 'missing';

const RESOLUTION_FIELDS = [
  ...['name', 'version', 'type', 'exports', 'imports', 'peerDependencies'],
  ...['main', 'module', 'browser', 'types', 'typings', 'typesVersions', 'tsconfig'],
];
/** As type-utils' `isSource`, which a run with nothing changed must not load. */
export const SOURCE = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const COMPILER_INPUT = new RegExp(`${SOURCE.source}|\\.json$`);

export function digestOf(data: Buffer | string): string {
  return hash('sha1', data, 'base64');
}

/** The coarsest file systems keep times to two seconds. */
const SETTLED_AFTER_MS = 3000;

/** For this process only, which reads each input at the start of a run and again at its end. */
const settledFiles = new Map<string, { stamp: string; digest: string }>();

export function contentOf(file: string): string {
  const stats = statOf(file);
  if (stats?.isFile() !== true) return stats ? '-' : MISSING;
  const stamp = [stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  const known = settledFiles.get(file);
  if (known?.stamp === stamp) return known.digest;
  const isSettled = Date.now() - stats.ctimeMs > SETTLED_AFTER_MS;
  const digest = digestOf(fs.readFileSync(file));
  if (isSettled) settledFiles.set(file, { stamp, digest });
  return digest;
}

interface Probe {
  /** No answer holds a timestamp. */
  readonly ask: (subject: string, listings: Listings) => string;
  /** The folder in which the answer changes, for a watcher. */
  readonly folder?: (subject: string) => string;
  /** The file or folder whose change time shows that the answer may have changed and changed back. */
  readonly witness?: (subject: string) => string;
}

const itself = (subject: string): string => subject;
const parent = (subject: string): string => path.dirname(subject);

const aboutPath = (ask: Probe['ask']): Probe => ({ ask, folder: parent });
const aboutText = (ask: Probe['ask']): Probe => ({ ask, folder: parent, witness: itself });
const aboutFolder = (matters: (entry: fs.Dirent) => boolean): Probe => ({
  ask: (directory, listings) => {
    const entries = listings.entriesOf(directory)?.filter(matters);
    return entries ? digestOf(describeEntries(directory, entries)) : MISSING;
  },
  folder: itself,
  witness: itself,
});

/** The questions that can be put to the outside world. */
export const PROBES: Readonly<Record<ProbeKind, Probe>> = {
  content: aboutText(contentOf),
  /** The fields of a package.json that decide how modules resolve and load. */
  manifest: aboutText((file) => {
    if (!fs.existsSync(file)) return MISSING;
    const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    const manifest = JSON.parse(text) as Record<string, unknown>;
    return digestOf(JSON.stringify(RESOLUTION_FIELDS.map((field) => manifest[field])));
  }),
  kind: aboutPath((file) => kindOf(statOf(file))),
  size: aboutPath((file) => {
    const stats = statOf(file);
    return stats?.isFile() === true ? String(stats.size) : kindOf(stats);
  }),
  link: aboutPath((file) => (fs.lstatSync(file).isSymbolicLink() ? fs.readlinkSync(file) : '-')),
  realpath: aboutPath((file) => fs.realpathSync.native(file)),
  /** The files and folders that an import of this path could lead to. */
  candidates: aboutPath((target, listings) => {
    const entries = listings.candidatesFor(target);
    if (entries.length === 0) return MISSING;
    const directory = path.dirname(target);
    const real = listings.realPathOf(directory);
    return (real === directory ? '' : real) + describeEntries(directory, entries);
  }),
  entries: aboutFolder(() => true),
  /** Logs and an editor's swap and lock files are nothing to a compiler. */
  sources: aboutFolder(
    (entry) => !entry.name.startsWith('.#') && (!entry.isFile() || COMPILER_INPUT.test(entry.name)),
  ),
  links: {
    ask: aboutFolder((entry) => entry.isSymbolicLink() && !entry.name.startsWith('.')).ask,
    folder: itself,
  },
  packages: { ask: installedPackages, folder: itself },
  require: {
    ask: (importerAndName) => {
      const [importer = '', name = ''] = importerAndName.split('\0');
      return createRequire(importer).resolve(name);
    },
  },
  variable: { ask: (name) => digestOf(JSON.stringify([INITIAL_ENVIRONMENT[name]])) },
  /** The place of one word in the command line. */
  argument: { ask: (word) => String(process.argv.indexOf(word)) },
  arguments: { ask: () => digestOf(JSON.stringify(process.argv.slice(2))) },
  date: { ask: () => new Date().toDateString() },
};

export type ProbeKind =
  | 'argument'
  | 'arguments'
  | 'candidates'
  | 'content'
  | 'date'
  | 'entries'
  | 'kind'
  | 'link'
  | 'links'
  | 'manifest'
  | 'packages'
  | 'realpath'
  | 'require'
  | 'size'
  | 'sources'
  | 'variable';

export function probe(kind: ProbeKind, subject: string, listings: Listings): string {
  try {
    return PROBES[kind].ask(subject, listings);
  } catch {
    return MISSING;
  }
}

function kindOf(stats: fs.Dirent | fs.Stats | undefined): string {
  if (!stats) return MISSING;
  return stats.isDirectory() ? 'directory' : 'file';
}

/** A link stands with its target, since pnpm upgrades a package by moving one. */
function describeEntries(directory: string, entries: readonly fs.Dirent[]): string {
  const describe = (entry: fs.Dirent): string => {
    if (!entry.isSymbolicLink()) return `${entry.name}/${kindOf(entry)}`;
    const link = path.join(directory, entry.name);
    return `${entry.name}/${fs.existsSync(link) ? fs.realpathSync.native(link) : MISSING}`;
  };
  return entries.map(describe).sort().join('\0');
}

/** Tools keep their caches in the hidden folders of `node_modules`. */
function installedPackages(directory: string, listings: Listings): string {
  const entries = listings.entriesOf(directory)?.filter(({ name }) => !name.startsWith('.'));
  if (!entries) return MISSING;
  const scopes = entries
    .filter(({ name }) => name.startsWith('@'))
    .map(({ name }) => installedPackages(path.join(directory, name), listings));
  return digestOf([describeEntries(directory, entries), ...scopes].join());
}

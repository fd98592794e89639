import { hash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';

/** A config can set variables too, but what counts is what the run was given. */
const INITIAL_ENVIRONMENT = { ...process.env };

export const MISSING = 'missing';

const RESOLUTION_FIELDS = ['name', 'version', 'type', 'main', 'exports', 'imports'];
const COMPILER_INPUT = /\.([cm]?[jt]sx?|json)$/;

export function digestOf(data: Buffer | string): string {
  return hash('sha1', data, 'base64');
}

/** The coarsest file systems keep times to two seconds. */
const SETTLED_AFTER_MS = 3000;

/** For this run only, which reads each input at its start and again at its end. */
const settledFiles = new Map<string, { stamp: string; digest: string }>();

function contentOf(file: string): string {
  const stats = fs.statSync(file);
  if (!stats.isFile()) return '-';
  const stamp = [stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  const known = settledFiles.get(file);
  if (known?.stamp === stamp) return known.digest;
  const isSettled = Date.now() - stats.ctimeMs > SETTLED_AFTER_MS;
  const digest = digestOf(fs.readFileSync(file));
  if (isSettled) settledFiles.set(file, { stamp, digest });
  return digest;
}

/** The questions that can be put to the outside world. No answer holds a timestamp. */
const PROBES = {
  content: contentOf,
  kind: (file: string) => kindOf(fs.statSync(file, { throwIfNoEntry: false })),
  size: (file: string) => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() === true ? String(stats.size) : kindOf(stats);
  },
  link: (file: string) => (fs.lstatSync(file).isSymbolicLink() ? fs.readlinkSync(file) : '-'),
  realpath: (file: string) => fs.realpathSync.native(file),
  entries: (directory: string) => listing(directory, () => true),
  /** Logs and an editor's swap files are nothing to a compiler. */
  sources: (directory: string) =>
    listing(directory, (entry) => !entry.isFile() || COMPILER_INPUT.test(entry.name)),
  /** Tools keep their caches in the hidden folders of `node_modules`. */
  packages: (directory: string) => listing(directory, ({ name }) => !name.startsWith('.')),
  /** The fields of a package.json that decide how modules resolve and load. */
  manifest: (file: string) => {
    if (!fs.existsSync(file)) return MISSING;
    const manifest = JSON.parse(fs.readFileSync(file, 'utf8')) as Record<string, unknown>;
    return digestOf(JSON.stringify(RESOLUTION_FIELDS.map((field) => manifest[field])));
  },
  require: (importerAndName: string) => {
    const [importer = '', name = ''] = importerAndName.split('\0');
    return createRequire(importer).resolve(name);
  },
  variable: (name: string) => digestOf(JSON.stringify([INITIAL_ENVIRONMENT[name]])),
  date: () => new Date().toDateString(),
} satisfies Record<string, (subject: string) => string>;

export type ProbeKind = keyof typeof PROBES;

export function probe(kind: ProbeKind, subject: string): string {
  try {
    return PROBES[kind](subject);
  } catch {
    return MISSING;
  }
}

function kindOf(stats: fs.Dirent | fs.Stats | undefined): string {
  if (!stats) return MISSING;
  if (stats.isSymbolicLink()) return 'link';
  return stats.isDirectory() ? 'directory' : 'file';
}

function listing(directory: string, matters: (entry: fs.Dirent) => boolean): string {
  const entries = fs.readdirSync(directory, { withFileTypes: true }).filter(matters);
  return digestOf(
    entries
      .map((entry) => `${entry.name}/${kindOf(entry)}`)
      .sort()
      .join('/'),
  );
}

import fs from 'node:fs';
import path from 'node:path';

const EXTENSION = /\.d(\.[^.]+)?\.[cm]?ts$|\.[^.]+$/;

interface Listing {
  readonly entries: readonly fs.Dirent[];
  byStem?: Map<string, fs.Dirent[]>;
  realPath?: string;
}

/** The entries of folders, each read once. Make a new one to see the disk as it is now. */
export class Listings {
  readonly #listings = new Map<string, Listing | undefined>();

  /** Undefined if it is no folder. */
  entriesOf(directory: string): readonly fs.Dirent[] | undefined {
    return this.#listingOf(directory)?.entries;
  }

  /** What an import of a path could mean: the entries of that name, with any extension or none. */
  candidatesFor(target: string): fs.Dirent[] {
    const listing = this.#listingOf(path.dirname(target));
    if (!listing) return [];
    const byStem = (listing.byStem ??= groupByStem(listing.entries));
    const name = path.basename(target).toLowerCase();
    return [...new Set([name, stemOf(name)])].flatMap((stem) => byStem.get(stem) ?? []);
  }

  realPathOf(directory: string): string {
    const listing = this.#listingOf(directory);
    return listing ? (listing.realPath ??= fs.realpathSync.native(directory)) : directory;
  }

  #listingOf(directory: string): Listing | undefined {
    if (!this.#listings.has(directory)) this.#listings.set(directory, read(directory));
    return this.#listings.get(directory);
  }
}

function read(directory: string): Listing | undefined {
  try {
    // Most that are asked for are missing, and an exception is slow.
    if (!fs.existsSync(directory)) return undefined;
    return { entries: fs.readdirSync(directory, { withFileTypes: true }) };
  } catch {
    return undefined;
  }
}

/** In lower case, for the file systems that disregard it. */
function stemOf(name: string): string {
  return name.toLowerCase().replace(EXTENSION, '');
}

function groupByStem(entries: readonly fs.Dirent[]): Map<string, fs.Dirent[]> {
  const groups = new Map<string, fs.Dirent[]>();
  for (const entry of entries) {
    const stem = stemOf(entry.name);
    groups.set(stem, [...(groups.get(stem) ?? []), entry]);
  }
  return groups;
}

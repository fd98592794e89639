import fs from 'node:fs';
import path from 'node:path';

import type { DiskAccess } from '../service/observer';

/** A write in the same clock tick as the one before leaves the timestamps as they were. */
const CLOCK_TICK_MS = 20;
/** A compiler's own libraries change only with the compiler. */
const STANDARD_LIBRARY = /\/typescript[\w-]*\/lib\/lib\.[\w.]*d\.ts$/;

/** A file or folder whose timestamps change whenever one of some answers can. */
interface Guard {
  /** Undefined while the timestamps are too young to be trusted. */
  stamp: string | undefined;
  readonly answers: Map<string, Answer>;
}

interface Answer {
  readonly access: DiskAccess;
  readonly path: string;
  value: string | undefined;
}

interface DiskChanges {
  /** Files that still exist, with what may be another text. */
  readonly edited: string[];
  /** Whether anything appeared, went or now leads elsewhere. */
  hasMoved: boolean;
}

/**
 * Notices when the disk would answer a compiler differently: about a file that it read, a folder
 * that it listed, or a path where it looked for a module and found none. A folder that has not
 * changed vouches for all that was looked for in it, so a check costs one `stat` for each.
 */
export class DiskWatch {
  readonly #guards = new Map<string, Guard>();

  /** How many paths a full check looks at. */
  get size(): number {
    return this.#guards.size;
  }

  /** Call it before the compiler reads, so that a change in between is not missed. */
  readonly note = (access: DiskAccess, subject: string): void => {
    if (STANDARD_LIBRARY.test(subject)) return;
    const guardPath = guardOf(access, subject);
    let guard = this.#guards.get(guardPath);
    if (!guard) {
      guard = { stamp: trustedStampOf(statOf(guardPath)), answers: new Map() };
      this.#guards.set(guardPath, guard);
    }
    const key = `${access} ${subject}`;
    if (guard.answers.has(key)) return;
    guard.answers.set(key, { access, path: subject, value: answerTo(access, subject, guard) });
  };

  /** What has changed since it was noted or last reported: anywhere, or in `only` one file. */
  changes(only?: string): DiskChanges {
    const changes: DiskChanges = { edited: [], hasMoved: false };
    for (const guardPath of only === undefined ? this.#guards.keys() : [only]) {
      const guard = this.#guards.get(guardPath);
      if (!guard) continue;
      const stats = statOf(guardPath);
      if (stampOf(stats) === guard.stamp) continue;
      const wasTrusted = guard.stamp !== undefined;
      const wasMissing = guard.stamp === stampOf(undefined);
      guard.stamp = trustedStampOf(stats);
      for (const answer of guard.answers.values()) {
        const isText = answer.access === 'content';
        const before = answer.value;
        answer.value = answerTo(answer.access, answer.path, guard);
        const now = isText && !wasTrusted ? textOf(answer.path) : answer.value;
        if (now === before && !(isText && wasTrusted)) continue;
        if (isText && !wasMissing && stats?.isFile() === true) changes.edited.push(answer.path);
        else changes.hasMoved = true;
      }
    }
    return changes;
  }
}

function guardOf(access: DiskAccess, subject: string): string {
  if (access === 'content' || access === 'entries') return subject;
  // What a link leads to can come and go while the folder that holds the link stays as it is.
  const isLink = attempt(() => fs.lstatSync(subject, { throwIfNoEntry: false }))?.isSymbolicLink();
  return isLink === true ? subject : path.dirname(subject);
}

function answerTo(access: DiskAccess, subject: string, guard: Guard): string | undefined {
  switch (access) {
    case 'content':
      // Where timestamps can be trusted, they stand in for the text.
      return guard.stamp === undefined ? textOf(subject) : undefined;
    case 'entries':
      return attempt(() => fs.readdirSync(subject).filter(isListed).join('/'));
    case 'kind':
      return statOf(subject)?.isDirectory().toString();
    case 'realpath':
      return attempt(() => fs.realpathSync.native(subject));
  }
}

/** Editors make and remove such files all the time, and no compiler lists them. */
function isListed(name: string): boolean {
  return !/^\.#|~$|\.sw[a-z]$|^\.DS_Store$/.test(name);
}

function textOf(fileName: string): string | undefined {
  return attempt(() => fs.readFileSync(fileName, 'latin1'));
}

function statOf(subject: string): fs.Stats | undefined {
  return attempt(() => fs.statSync(subject, { throwIfNoEntry: false }));
}

function stampOf(stats: fs.Stats | undefined): string {
  return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : 'missing';
}

function trustedStampOf(stats: fs.Stats | undefined): string | undefined {
  return stats && Date.now() - stats.ctimeMs < CLOCK_TICK_MS ? undefined : stampOf(stats);
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

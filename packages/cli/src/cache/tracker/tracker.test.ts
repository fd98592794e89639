import fs from 'node:fs';

import { recordedBy } from '../recorder';
import { Tracker } from './tracker';

function readsOf(work: () => unknown): string[] {
  const reads: string[] = [];
  recordedBy(
    { read: (kind, subject) => reads.push(`${kind} ${subject}`), escaped: jest.fn() },
    work,
  );
  return reads;
}

test('it hears of reads while it is installed, and leaves nothing behind', () => {
  const originals = () => [fs.readFileSync, fs.realpathSync.native, process.env, process.argv];
  const before = originals();
  const work = () => [fs.existsSync(__filename), process.env.SOME, process.argv.includes('--fix')];
  const tracker = new Tracker();
  tracker.install();
  try {
    expect(readsOf(work)).toEqual([`kind ${__filename}`, 'variable SOME', 'argument --fix']);
    // On Windows, to ask about the compiler's pipe would take its one connection.
    expect(readsOf(() => fs.existsSync('//./pipe/tsgo-1'))).toEqual([]);
  } finally {
    tracker.remove();
  }
  expect(readsOf(work)).toEqual([]);
  expect(originals().map((each, index) => each === before[index])).not.toContain(false);
});

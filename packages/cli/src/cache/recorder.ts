import type { ProbeKind } from './probes';

/** Hears of everything that code in this process reads. */
export interface Recorder {
  read(kind: ProbeKind, subject: string): void;
  /** Something ran whose reads cannot be seen from here. */
  escaped(through: string): void;
  /** While files are being found, it gets the reads that decide only which are linted. */
  readonly forListing?: Recorder;
}

let current: Recorder | undefined;

export function currentRecorder(): Recorder | undefined {
  return current;
}

export function setRecorder(recorder: Recorder | undefined): void {
  current = recorder;
}

export function recordedBy<Result>(recorder: Recorder | undefined, work: () => Result): Result {
  const before = current;
  current = recorder;
  try {
    return work();
  } finally {
    current = before;
  }
}

/** For the command's own reads and writes, which no finding depends on. */
export function unrecorded<Result>(work: () => Result): Result {
  return recordedBy(undefined, work);
}

export function readForListing<Result>(work: () => Result): Result {
  return recordedBy(current?.forListing ?? current, work);
}

import type { ProbeKind } from './probes';

/** Hears what some code reads, for as long as it is the current one. */
export interface Recorder {
  read(kind: ProbeKind, subject: string): void;
  /** Something ran whose reads cannot be seen from here, such as a child process. */
  escaped(through: string): void;
}

/** One for the whole thread, because the functions that the tracker replaces are. */
let current: Recorder | undefined;

export function currentRecorder(): Recorder | undefined {
  return current;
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

/** The same for asynchronous work, beside which no other may run. */
export async function recordedWhile<Result>(
  recorder: Recorder | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  const before = current;
  current = recorder;
  try {
    return await work();
  } finally {
    current = before;
  }
}

export function unrecorded<Result>(work: () => Result): Result {
  return recordedBy(undefined, work);
}

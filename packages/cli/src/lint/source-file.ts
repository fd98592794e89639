import fs from 'node:fs';

import { digestOf } from '../cache/probes';
import { describeError } from '../command-error';

const MAX_MEGABYTES = 10;

export interface SourceFile {
  readonly file: string;
  readonly text: string;
  readonly digest: string;
}

/** A file to lint, or the reason why it cannot be. */
export function readSourceFile(file: string): SourceFile | string {
  try {
    if (fs.statSync(file).size > MAX_MEGABYTES * 2 ** 20) {
      return `The file is larger than ${String(MAX_MEGABYTES)} MB, which is the limit. Split it, or ignore it.`;
    }
    const bytes = fs.readFileSync(file);
    return { file, text: bytes.toString('utf8'), digest: digestOf(bytes) };
  } catch (error) {
    return `The file cannot be read: ${describeError(error)}`;
  }
}

import fs from 'node:fs';

import type { Overlay } from '../compiler';
import type { ProgramFile } from '../driver';
import type { Host } from '../service/host';

/** The files of a program and of its successors. A file keeps its identity while its text stays. */
export class ProgramFiles {
  readonly #onDisk = new Map<string, ProgramFile>();
  readonly #overlaid = new Map<string, ProgramFile>();
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  forget(fileNames: Iterable<string>): void {
    for (const fileName of fileNames) this.#onDisk.delete(fileName);
  }

  list(fileNames: readonly string[], overlay: Overlay): ProgramFile[] {
    return fileNames.map((fileName) => {
      const text = overlay.get(fileName);
      const files = text === undefined ? this.#onDisk : this.#overlaid;
      let file = files.get(fileName);
      if (!file || (text !== undefined && file.text !== text)) {
        file = text === undefined ? fileOnDisk(fileName, this.#host) : { fileName, text };
        files.set(fileName, file);
      }
      return file;
    });
  }
}

function fileOnDisk(fileName: string, host: Host): ProgramFile {
  return {
    fileName,
    get text() {
      const text = host.observed(() => readBytes(fileName));
      // The compiler can read UTF-16, and we cannot.
      return text?.includes('\0') ? undefined : text;
    },
  };
}

/** Only ASCII is looked for, so the megabytes of the standard library need no decoding. */
function readBytes(fileName: string): string | undefined {
  try {
    return fs.readFileSync(fileName, 'latin1');
  } catch {
    return undefined;
  }
}

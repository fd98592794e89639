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
      return text === undefined ? this.#fromDisk(fileName) : this.#fromOverlay(fileName, text);
    });
  }

  #fromDisk(fileName: string): ProgramFile {
    let file = this.#onDisk.get(fileName);
    if (!file) this.#onDisk.set(fileName, (file = fileOnDisk(fileName, this.#host)));
    return file;
  }

  #fromOverlay(fileName: string, text: string): ProgramFile {
    let file = this.#overlaid.get(fileName);
    if (file?.text !== text) this.#overlaid.set(fileName, (file = { fileName, text }));
    return file;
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

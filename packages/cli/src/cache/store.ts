import fs from 'node:fs';
import path from 'node:path';

import { findUp } from '../paths';
import { digestOf } from './probes';

/** A file in `node_modules/.cache` that holds some bytes, whole or not at all. */
export class Store {
  readonly #file: string;

  constructor(root: string, key: unknown) {
    const manifest = findUp(root, ['package.json']);
    const packages =
      findUp(root, ['node_modules']) ??
      path.join(manifest === undefined ? root : path.dirname(manifest), 'node_modules');
    const name = Buffer.from(digestOf(JSON.stringify([root, key])), 'base64').toString('hex');
    this.#file = path.join(packages, '.cache', 'veritype', `${name}.cache`);
  }

  /** Makes the folder, so that its appearing is no change to the project later. */
  prepare(): boolean {
    try {
      fs.mkdirSync(path.dirname(this.#file), { recursive: true });
      return true;
    } catch {
      return false;
    }
  }

  /** Undefined if there is none, or if it is damaged or of another format. */
  read(format: string): Buffer | undefined {
    try {
      const bytes = fs.readFileSync(this.#file);
      const end = bytes.indexOf('\n');
      const body = bytes.subarray(end + 1);
      return bytes.toString('utf8', 0, end) === headerOf(format, body) ? body : undefined;
    } catch {
      return undefined;
    }
  }

  /** Of two runs at once the later one wins. A cache that cannot be written costs only time. */
  write(format: string, body: Buffer): void {
    const draft = `${this.#file}.${String(process.pid)}.tmp`;
    try {
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(`${headerOf(format, body)}\n`), body]));
      fs.renameSync(draft, this.#file);
    } catch {
      if (fs.existsSync(draft)) fs.rmSync(draft);
    }
  }
}

function headerOf(format: string, body: Buffer): string {
  return `${digestOf(format)} ${digestOf(body)}`;
}

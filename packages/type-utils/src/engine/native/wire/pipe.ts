import fs from 'node:fs';

import { compilerDeath } from '../compiler-death';
import type { CompilerProcess } from './process';

/** A message is a MessagePack array of three: its kind, a method's name, and a payload. */
const ARRAY_OF_THREE = 0x93;
const UINT_8 = 0xcc;
const BINARY_8 = 0xc4;
const BINARY_32 = 0xc6;
const BUFFER_SIZE = 1 << 18;
const BROKEN_PIPE = new Set(['ECONNRESET', 'ENOTCONN', 'EOF', 'EPIPE']);

export interface Message {
  readonly kind: number;
  readonly method: string;
  /** Valid until the next read. */
  readonly payload: Buffer;
}

/** Writes and reads the compiler's messages. */
export class Pipe {
  readonly #process: CompilerProcess;
  readonly #output = Buffer.allocUnsafe(BUFFER_SIZE);
  readonly #input = Buffer.allocUnsafe(BUFFER_SIZE);
  /** Whether the other end has gone. */
  isBroken = false;
  #start = 0;
  #end = 0;

  constructor(process: CompilerProcess) {
    this.#process = process;
  }

  write(kind: number, method: string, payload: string): void {
    const headerSize = method.length + 9;
    const fits = headerSize + payload.length * 3 <= BUFFER_SIZE;
    const output = fits
      ? this.#output
      : Buffer.allocUnsafe(headerSize + Buffer.byteLength(payload));
    const payloadSize = output.write(payload, headerSize);
    output[0] = ARRAY_OF_THREE;
    output[1] = kind;
    output[2] = BINARY_8;
    output[3] = output.write(method, 4, 'latin1');
    output[headerSize - 5] = BINARY_32;
    output.writeUInt32BE(payloadSize, headerSize - 4);
    for (let at = 0, end = headerSize + payloadSize; at < end;) {
      at += this.#transfer(() => fs.writeSync(this.#process.writeFd, output, at, end - at));
    }
  }

  /** Whether a message has begun to arrive. False where that cannot be told without waiting. */
  hasInput(): boolean {
    if (this.#start < this.#end) return true;
    const handle = this.#process.child.stdout?._handle;
    if (!handle?.setBlocking) return false;
    handle.setBlocking(false);
    try {
      this.#end = fs.readSync(this.#process.readFd, this.#input, 0, BUFFER_SIZE, null);
      this.#start = 0;
      return true;
    } catch {
      return false;
    } finally {
      handle.setBlocking(true);
    }
  }

  read(): Message {
    if (this.#byte() !== ARRAY_OF_THREE) throw new Error('TypeScript 7 sent a malformed message.');
    const first = this.#byte();
    const kind = first === UINT_8 ? this.#byte() : first;
    return { kind, method: this.#binary().toString('latin1'), payload: this.#binary() };
  }

  #byte(): number {
    if (this.#start === this.#end) {
      this.#end = this.#readInto(this.#input, 0);
      this.#start = 0;
    }
    return this.#input[this.#start++] ?? 0;
  }

  #binary(): Buffer {
    let size = 0;
    for (let digits = 1 << (this.#byte() - BINARY_8); digits > 0; digits--) {
      size = size * 256 + this.#byte();
    }
    const start = this.#start;
    this.#start = Math.min(start + size, this.#end);
    if (this.#start === start + size) return this.#input.subarray(start, this.#start);
    const whole = Buffer.allocUnsafe(size);
    let filled = this.#input.copy(whole, 0, start, this.#end);
    while (filled < size) filled += this.#readInto(whole, filled);
    return whole;
  }

  #readInto(buffer: Buffer, at: number): number {
    const { readFd } = this.#process;
    return this.#transfer(() => fs.readSync(readFd, buffer, at, buffer.length - at, null));
  }

  #transfer(move: () => number): number {
    const count = patiently(move);
    if (count > 0) return count;
    this.isBroken = true;
    throw compilerDeath();
  }
}

/** The number of bytes moved, or 0 once the other end has gone. Not every system lets a pipe block. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (BROKEN_PIPE.has(code)) return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

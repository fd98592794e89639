import type { SyncTransport } from '@typescript/native/sync/transport';

import { compilerDeath } from '../compiler-death';
import { Pipe } from './pipe';
import type { CompilerProcess } from './process';
import { withoutLoneSurrogates } from './surrogates';

const REQUEST = 1;
const CALL_RESPONSE = 2;
const RESPONSE = 4;
const CALL = 6;

/** Takes a response, whose bytes are only lent, or the compiler's complaint. */
type Receiver = (response: Buffer | Error) => void;

/**
 * The line to the compiler, for us and for TypeScript's own client. Unlike that client, it can send
 * a request and collect the response later, so that both processes work at once. Only one request
 * is ever under way: with more, each side could wait for the other to empty a full pipe.
 */
export class Connection implements SyncTransport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #process: CompilerProcess;
  readonly #pipe: Pipe;
  #isClosed = false;
  #underWay?: Receiver;
  #foreseen?: { readonly method: string; readonly params: string; readonly response: Buffer };

  constructor(process: CompilerProcess) {
    this.#process = process;
    this.#pipe = new Pipe(process);
  }

  get hasEnded(): boolean {
    const { exitCode, signalCode } = this.#process.child;
    return this.#pipe.isBroken || exitCode !== null || signalCode !== null;
  }

  /** Makes a round trip, after which `hasEnded` is certain. */
  probe(): void {
    try {
      if (!this.hasEnded) this.#request('initialize', 'null');
    } catch (error) {
      if (!this.#pipe.isBroken) throw error;
    }
  }

  /** Whether `collect` would have to wait for the compiler. */
  isBusy(): boolean {
    return this.#underWay !== undefined && !this.#pipe.hasInput();
  }

  post(method: string, params: string, receive: Receiver): void {
    // The numbers of a closed pipe may have gone to another file.
    if (this.#isClosed) throw new Error('The connection to TypeScript 7 is closed.');
    if (this.hasEnded) throw compilerDeath();
    this.collect();
    this.#pipe.write(REQUEST, method, withoutLoneSurrogates(params));
    this.#underWay = receive;
  }

  /** Waits for the request that is under way, if any. */
  collect(): void {
    const receive = this.#underWay;
    if (!receive) return;
    this.#underWay = undefined;
    let message = this.#pipe.read();
    for (; message.kind === CALL; message = this.#pipe.read()) {
      const { method, payload } = message;
      const result = this.#process.callbacks.get(method)?.(method, payload.toString());
      this.#pipe.write(CALL_RESPONSE, method, result ?? '');
    }
    receive(message.kind === RESPONSE ? message.payload : new Error(message.payload.toString()));
  }

  /** Sends a request that TypeScript's client is likely to make next. */
  foresee(method: string, params: string): void {
    this.post(method, params, (response) => {
      if (Buffer.isBuffer(response)) this.#foreseen = { method, params, response: owned(response) };
    });
  }

  /** Drops the response to a request that was foreseen, and not made. */
  forget(): void {
    this.collect();
    this.#foreseen = undefined;
  }

  requestSync(method: string, params: string): string {
    return (this.#takeForeseen(method, params) ?? this.#request(method, params)).toString();
  }

  requestBinarySync(method: string, bytes: Uint8Array): Uint8Array {
    const params = new TextDecoder().decode(bytes);
    return this.#takeForeseen(method, params) ?? owned(this.#request(method, params));
  }

  close(): void {
    this.#isClosed = true;
    this.#underWay = undefined;
    // The client's own signal is one that a busy compiler ignores.
    this.#process.child.kill('SIGKILL');
    this.#process.close();
  }

  #takeForeseen(method: string, params: string): Buffer | undefined {
    this.collect();
    const foreseen = this.#foreseen;
    this.#foreseen = undefined;
    return foreseen?.method === method && foreseen.params === params
      ? foreseen.response
      : undefined;
  }

  #request(method: string, params: string): Buffer {
    let outcome: Buffer | Error | undefined;
    this.post(method, params, (response) => (outcome = response));
    this.collect();
    if (!Buffer.isBuffer(outcome)) throw outcome as Error;
    return outcome;
  }
}

/** A copy in memory of its own, unless the bytes have that already. */
function owned(bytes: Buffer): Buffer {
  if (bytes.byteLength === bytes.buffer.byteLength) return bytes;
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(copy);
  return copy;
}

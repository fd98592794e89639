import { randomUUID } from 'node:crypto';
import workerThreads from 'node:worker_threads';

import type { ProbeKind } from '../probes';
import { currentRecorder, type Recorder, unrecorded } from '../recorder';
import { isPureHelper } from './escapes';
import type { Patches } from './patches';

const CHANNEL_KEY = 'veritype:reads';

type Message = { kind: ProbeKind; subject: string } | { escapedThrough: string };

/**
 * Follows the worker threads that a plugin starts, as eslint-plugin-prettier does. Each installs a
 * tracker of its own before any other code, and sends what it reads to the recorder that started it.
 */
export class Threads {
  readonly #channels = new Map<workerThreads.BroadcastChannel, Recorder>();

  /** @param preload The module that calls `recorderOfThread` in a new thread. */
  track(patches: Patches, preload: () => string): void {
    patches.intercept(workerThreads, 'Worker', {
      construct: (target, args: unknown[], newTarget) => {
        const start = (given: unknown[]): object =>
          Reflect.construct(target, given, newTarget) as object;
        const recorder = currentRecorder();
        const [script, options] = args as [unknown, workerThreads.WorkerOptions | undefined];
        if (!recorder || isPureHelper(script)) return start(args);
        try {
          workerThreads.setEnvironmentData(CHANNEL_KEY, this.#listenFor(recorder));
          const execArgv = [
            '--require',
            unrecorded(preload),
            ...(options?.execArgv ?? process.execArgv),
          ];
          return start([script, { ...options, execArgv }]);
        } catch {
          // A thread inherits flags of the process that it refuses to be given.
          recorder.escaped('a worker thread');
          return start(args);
        }
      },
    });
    patches.onUndo(() => {
      for (const channel of this.#channels.keys()) channel.close();
      this.#channels.clear();
    });
  }

  /** Takes in what the threads have sent so far, without waiting for the event loop. */
  collect(): void {
    for (const [channel, recorder] of this.#channels) {
      const next = () =>
        workerThreads.receiveMessageOnPort(channel as unknown as workerThreads.MessagePort);
      for (let received = next(); received; received = next()) {
        deliver(received.message as Message, recorder);
      }
    }
  }

  #listenFor(recorder: Recorder): string {
    const channel = new workerThreads.BroadcastChannel(randomUUID());
    channel.onmessage = (event) => {
      deliver((event as { data: Message }).data, recorder);
    };
    channel.unref();
    this.#channels.set(channel, recorder);
    return channel.name;
  }
}

function deliver(message: Message, recorder: Recorder): void {
  if ('escapedThrough' in message) recorder.escaped(message.escapedThrough);
  else recorder.read(message.kind, message.subject);
}

/** In a followed thread, the recorder that sends to its parent. */
export function recorderOfThread(): Recorder {
  const name = workerThreads.getEnvironmentData(CHANNEL_KEY) as string;
  const channel = new workerThreads.BroadcastChannel(name);
  channel.unref();
  const sent = new Set<string>();
  const send = (message: Message): void => {
    const key = Object.values(message).join();
    if (!sent.has(key)) channel.postMessage(message);
    sent.add(key);
  };
  return {
    read: (kind, subject) => {
      send({ kind, subject });
    },
    escaped: (escapedThrough) => {
      send({ escapedThrough });
    },
  };
}

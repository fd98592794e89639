import type * as Api from '@typescript/native/sync';

import { type DiskAccess, engineObserver } from '../../project/observer';
import type { NativeModule } from '../load';

interface StreamHandle {
  setBlocking?(isBlocking: boolean): void;
  readStop?(): void;
}

/** The pipes of the compiler's process, as TypeScript's client holds them. */
export interface CompilerProcess {
  readonly readFd: number;
  readonly writeFd: number;
  readonly child: {
    readonly exitCode: number | null;
    readonly signalCode: unknown;
    /** Null on Windows, where the pipe is a named one. */
    readonly stdout: { readonly _handle?: StreamHandle } | null;
  };
  readonly callbacks: ReadonlyMap<string, (name: string, payload: string) => string>;
  close(): void;
}

/** TypeScript's client finds the binary, starts it, and sees to it that it ends when we do. */
export function startProcess({ api, fs }: NativeModule): CompilerProcess {
  const starter = new api.API({ cwd: process.cwd(), fs: announcingReads(fs) });
  const { channel } = (starter as unknown as { client: { channel: CompilerProcess } }).client;
  // Even a paused stream reads on, and would take a response that comes while the event loop turns.
  channel.child.stdout?._handle?.readStop?.();
  return channel;
}

/** Tells an observer of each read before the compiler makes it. */
function announcingReads({ serverFS }: NativeModule['fs']): Api.APIOptions['fs'] {
  const accessing = engineObserver()?.accessing;
  if (!accessing) return undefined;
  const announce =
    (access: DiskAccess) =>
    (path: string): typeof serverFS.useOS => {
      accessing(access, path);
      return serverFS.useOS;
    };
  return {
    directoryExists: announce('kind'),
    fileExists: announce('kind'),
    stat: announce('kind'),
    getAccessibleEntries: announce('entries'),
    readFile: announce('content'),
    realpath: announce('realpath'),
    writeFile: serverFS.useOS,
    removeFile: serverFS.useOS,
  };
}

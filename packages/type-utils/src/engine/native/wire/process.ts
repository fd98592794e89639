import type { ChildProcess } from 'node:child_process';

import type * as Api from '@typescript/native/sync';

import type { DiskAccess, DiskListener } from '../../service/observer';
import type { NativeModule } from '../load';
import { endWithThisProcess } from './watchdog';

interface StreamHandle {
  setBlocking?(isBlocking: boolean): void;
  readStop?(): void;
}

/** The pipes of the compiler's process, as TypeScript's client holds them. */
export interface CompilerProcess {
  readonly readFd: number;
  readonly writeFd: number;
  readonly child: Pick<ChildProcess, 'exitCode' | 'kill' | 'on' | 'pid' | 'signalCode'> & {
    /** Null on Windows, where the pipe is a named one. */
    readonly stdout: { readonly _handle?: StreamHandle } | null;
  };
  readonly callbacks: ReadonlyMap<string, (name: string, payload: string) => string>;
  close(): void;
}

interface Listening {
  readonly onRead: DiskListener;
  readonly accesses: readonly DiskAccess[];
}

/**
 * TypeScript's client finds the binary and starts it.
 *
 * @param listening Hears of each read before the compiler makes it, at the cost of a round trip.
 */
export function startProcess(
  { api, fs }: NativeModule,
  cwd: string,
  listening?: Listening,
  runExternalCode = false,
): CompilerProcess {
  const starter = new api.API({
    cwd,
    runExternalCode,
    fs: listening && announcingReads(fs, listening),
  });
  const { channel } = (starter as unknown as { client: { channel: CompilerProcess } }).client;
  const { child } = channel;
  if (child.pid === undefined) {
    child.on('error', () => undefined);
    // The client signals its children on exit, and with no id Node would signal our whole group.
    child.kill = () => false;
    channel.close();
    throw new Error('Its program cannot be run.');
  }
  // Even a paused stream reads on, and would take a response that comes while the event loop turns.
  child.stdout?._handle?.readStop?.();
  endWithThisProcess(child.pid);
  return channel;
}

function announcingReads(
  { serverFS }: NativeModule['fs'],
  { onRead, accesses }: Listening,
): Api.APIOptions['fs'] {
  type UseOs = typeof serverFS.useOS;
  const announce = (access: DiskAccess): UseOs | ((path: string) => UseOs) => {
    if (!accesses.includes(access)) return serverFS.useOS;
    return (path) => {
      onRead(access, path);
      return serverFS.useOS;
    };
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

import type * as Api from '@typescript/native/sync';

import { type DiskAccess, engineObserver } from '../project/observer';
import type { NativeModule } from './load';

/** Starts the compiler's process, which tells an observer of each read before it makes it. */
export function startProcess({ api, fs }: NativeModule): Api.API {
  const cwd = process.cwd();
  const accessing = engineObserver()?.accessing;
  if (!accessing) return new api.API({ cwd });
  const announce =
    (access: DiskAccess) =>
    (path: string): typeof fs.serverFS.useOS => {
      accessing(access, path);
      return fs.serverFS.useOS;
    };
  return new api.API({
    cwd,
    fs: {
      directoryExists: announce('kind'),
      fileExists: announce('kind'),
      stat: announce('kind'),
      getAccessibleEntries: announce('entries'),
      readFile: announce('content'),
      realpath: announce('realpath'),
      writeFile: fs.serverFS.useOS,
      removeFile: fs.serverFS.useOS,
    },
  });
}

interface Connected {
  readonly client?: { channel?: { child?: { exitCode: number | null; signalCode: unknown } } };
}

/** The API has no public way to ask, short of a request that fails. */
export function hasEnded(api: Api.API): boolean {
  const child = (api as unknown as Connected).client?.channel?.child;
  return child !== undefined && (child.exitCode !== null || child.signalCode !== null);
}

import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';

const ROLE_VARIABLE = 'VERITYPE_INTERNAL_ROLE';

export type Role = 'watcher' | 'worker';

/** Starts the command again for a part of its work. A config may read the arguments, so they stay. */
export function startChild(role: Role, args: readonly string[]): ChildProcess {
  return fork(createRequire(__filename).resolve('./child'), args, {
    env: { ...process.env, [ROLE_VARIABLE]: role },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    serialization: 'advanced',
  });
}

/** The part that this process was started for, if any. What it starts in turn does not inherit it. */
export function takeRole(): Role | undefined {
  const role = process.env[ROLE_VARIABLE] as Role | undefined;
  Reflect.deleteProperty(process.env, ROLE_VARIABLE);
  return role;
}

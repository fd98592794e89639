import { spawnSync } from 'node:child_process';

/** It outlasts the signals that end a whole process group, and leaves once either process has. */
const SCRIPT = `(
  trap '' HUP INT TERM
  while kill -0 "$1"; do kill -0 "$2" || exit; sleep 1; done
  kill -KILL "$2"
) &`;

/**
 * Sees to it that a process ends when this one does. We wait for the compiler in a blocking read,
 * where no signal handler can run, and a busy compiler does not notice that its pipe has closed.
 */
export function endWithThisProcess(pid: number): void {
  // On Windows, Node puts its children in a job that ends with it.
  if (process.platform === 'win32') return;
  const args = ['-c', SCRIPT, 'veritype-watchdog', String(process.pid), String(pid)];
  spawnSync('/bin/sh', args, { stdio: 'ignore', cwd: '/' });
}

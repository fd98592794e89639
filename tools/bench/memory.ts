import fs from 'node:fs';

/** `VmHWM` is the most that a process has held so far, and `VmRSS` what it holds now. */
type Gauge = 'VmHWM' | 'VmRSS';

/** The resident megabytes of a process and of all that descend from it, from Linux's `/proc`. */
export function megabytesOfTree(pid: number, gauge: Gauge): number {
  try {
    const status = fs.readFileSync(`/proc/${String(pid)}/status`, 'utf8');
    const kilobytes = Number(new RegExp(`${gauge}:\\s*(\\d+)`).exec(status)?.[1] ?? 0);
    return childrenOf(pid).reduce(
      (sum, child) => sum + megabytesOfTree(child, gauge),
      kilobytes / 1024,
    );
  } catch {
    // It ended while it was being read.
    return 0;
  }
}

function childrenOf(pid: number): number[] {
  const threads = `/proc/${String(pid)}/task`;
  return fs
    .readdirSync(threads)
    .flatMap((thread) => fs.readFileSync(`${threads}/${thread}/children`, 'utf8').split(' '))
    .filter(Boolean)
    .map(Number);
}

export function assertMemoryIsReadable(): void {
  if (megabytesOfTree(process.pid, 'VmRSS') > 0) return;
  throw new Error('The benchmark reads memory use from /proc. Run it on Linux, or in a container.');
}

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

const TICKS_PER_SECOND = 100;

/** The CPU seconds that a process has used itself, and those of the children that it has waited for. */
export function cpuSecondsOf(pid: number): { own: number; children: number } {
  const stat = fs.readFileSync(`/proc/${String(pid)}/stat`, 'utf8');
  // The fields after the name, which can hold spaces.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const sum = (index: number): number =>
    (Number(fields[index]) + Number(fields[index + 1])) / TICKS_PER_SECOND;
  return { own: sum(11), children: sum(13) };
}

/** Notes the CPU seconds that a process and each of its descendants have used so far. */
export function sampleCpu(pid: number, secondsByPid: Map<number, number>): void {
  try {
    secondsByPid.set(pid, cpuSecondsOf(pid).own);
    for (const child of childrenOf(pid)) sampleCpu(child, secondsByPid);
  } catch {
    // It ended while it was being read.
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

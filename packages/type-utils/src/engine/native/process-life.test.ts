import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

import { ServedProject, tsconfig } from '../../../test/served-project';
import { getTypes } from '../get-types';

const FILES = { 'tsconfig.json': tsconfig(), 'a.ts': '[1].length;' };
const onLinux = process.platform === 'linux' ? describe : describe.skip;

/** The live compiler processes of a project. One that has ended has no command line. */
function compilersOf({ root }: ServedProject): number[] {
  const commandOf = (pid: number) => {
    try {
      return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8');
    } catch {
      return '';
    }
  };
  const pids = fs.readdirSync('/proc').map(Number).filter(Number.isInteger);
  return pids.filter((pid) => commandOf(pid).includes(`--cwd\0${root}\0`));
}

function killCompilerOf(project: ServedProject): void {
  const found = compilersOf(project);
  expect(found).toHaveLength(1);
  process.kill(found[0]!, 'SIGKILL');
}

onLinux('the process of TypeScript 7', () => {
  it('is replaced if it was killed between two files, before the event loop turns', () => {
    using project = new ServedProject(FILES);
    // The second lint shows that the linter stays, for which it starts the compiler anew.
    project.typeIn('a.ts');
    project.typeIn('a.ts');
    killCompilerOf(project);
    expect([project.typeIn('a.ts'), project.engineIn('a.ts')]).toEqual(['number', 'native']);
  });

  it('leaves a clear error if it was killed during a file, and the next file works', () => {
    using project = new ServedProject(FILES);
    const lint = () =>
      project.ask('a.ts', (context, last) => {
        const types = getTypes(context);
        killCompilerOf(project);
        return types.typeOf(last).text;
      });
    expect(lint).toThrow(/^The process of TypeScript 7 ended .* killed, or ran out of memory/);
    expect(project.typeIn('a.ts')).toBe('number');
  });

  it('ends with a linter that is terminated, even if it heeds neither its pipe nor a signal', async () => {
    using project = new ServedProject(FILES);
    const script = `
      const { TypeService } = require(${JSON.stringify(require.resolve('../service/type-service'))});
      new TypeService({ cwd: process.env.PROJECT }).hasNative(process.env.PROJECT);
      require('fs').writeSync(1, 'started');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60000);`;
    const linter = spawn(
      process.execPath,
      ['--require', require.resolve('tsx/cjs'), '-e', script],
      {
        env: { ...process.env, PROJECT: project.root },
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    await once(linter.stdout, 'data');
    const compilers = () => compilersOf(project);
    // A stopped process stands in for one that is lost in a type.
    process.kill(compilers()[0]!, 'SIGSTOP');
    linter.kill('SIGTERM');
    for (let waits = 0; waits < 100 && compilers().length > 0; waits++) await sleep(200);
    const survivors = compilers();
    for (const pid of survivors) process.kill(pid, 'SIGKILL');
    expect(survivors).toEqual([]);
  });
});

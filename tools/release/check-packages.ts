// Checks each built package as a registry would get it. npm puts both tools on the PATH.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { packageDirectories, standInDirectories } from './packages';

const CHECKS = ['publint --strict --pack npm', 'attw --pack --no-definitely-typed --format ascii'];

for (const cwd of [...packageDirectories(), ...standInDirectories()]) {
  const problems = CHECKS.map((check) => spawnSync(check, { cwd, shell: true, encoding: 'utf8' }))
    .filter(({ status }) => status !== 0)
    .map(({ stdout, stderr }) => stdout + stderr);
  if (!fs.existsSync(path.join(cwd, 'README.md'))) problems.push('It has no README.md.');
  console.log(`${path.basename(cwd)}: ${problems.join('\n') || 'ok'}`);
  if (problems.length > 0) process.exitCode = 1;
}

import fs from 'node:fs';
import path from 'node:path';

import { bundle } from './bundle';
import { copyClassicCompiler } from './classic-compiler';
import { writeDeclarations } from './declarations';
import { writeLicences } from './licences';
import { copyRulePages } from './rule-pages';

async function buildPackage(directory: string): Promise<void> {
  const dist = path.join(directory, 'dist');
  fs.rmSync(dist, { recursive: true, force: true });
  const inputs = await bundle(directory);
  const vendored = process.argv.includes('--no-types') ? [] : writeDeclarations(directory);
  if (path.basename(directory) === 'eslint-plugin') copyRulePages(path.join(dist, 'rules'));
  if (path.basename(directory) === 'type-utils') vendored.push(...copyClassicCompiler(dist));
  writeLicences(dist, [...inputs, ...vendored]);
}

buildPackage(process.cwd()).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});

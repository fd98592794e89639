import fs from 'node:fs';
import path from 'node:path';

import { readManifest, REPOSITORY } from './manifest';

/** Writes our licence, and that of every package whose files are in the build. */
export function writeLicences(dist: string, inputs: readonly string[]): void {
  const packages = new Set(
    inputs.flatMap((input) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(input) ?? []),
  );
  fs.copyFileSync(path.join(REPOSITORY, 'LICENSE'), path.join(dist, 'LICENSE'));
  if (packages.size === 0) return;
  const notices = [...packages].sort().map((directory) => {
    const { name, version, license } = readManifest(directory);
    const file = fs.readdirSync(directory).find((each) => /^licen[cs]e/i.test(each));
    const text = file === undefined ? license : fs.readFileSync(path.join(directory, file), 'utf8');
    return `${name} ${version}\n\n${String(text).trim()}\n`;
  });
  fs.writeFileSync(path.join(dist, 'THIRD-PARTY-LICENSES'), notices.join('\n---\n\n'));
}

import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import { globSync } from 'tinyglobby';

import { REPOSITORY } from '../build/manifest';
import { CORPUS, corpusDirectory, isCorpusName } from '../corpus/packages';
import { compareParsers, type Parse } from './compare';

const BUILT_PARSER = path.join(REPOSITORY, 'packages/parser/dist/index.js');

/** Compares oxc's trees with the converter's in a corpus package or a folder. True if all agree. */
function check(target: string, built: Parse): boolean {
  const cwd = isCorpusName(target) ? corpusDirectory(target) : target;
  const files = globSync('**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}', { cwd, absolute: true });
  if (files.length === 0) {
    console.error(`${target} has no source. Name a folder, or ${Object.keys(CORPUS).join(', ')}.`);
    return false;
  }
  const counts = { same: 0, declined: 0, different: 0 };
  for (const file of files) {
    const comparison = compareParsers(fs.readFileSync(file, 'utf8'), file, {}, built);
    if (typeof comparison === 'string') counts[comparison]++;
    else counts.different++;
    if (comparison === 'declined') console.log(`${file}: left to the converter`);
    else if (comparison !== 'same') console.log(`${file}: ${comparison.difference.slice(-200)}`);
  }
  console.log(target, counts);
  return counts.different === 0 && counts.same > 0;
}

const targets = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CORPUS);
if (fs.existsSync(BUILT_PARSER)) {
  const { parseForESLint } = createRequire(__filename)(BUILT_PARSER) as { parseForESLint: Parse };
  if (!targets.map((target) => check(target, parseForESLint)).every(Boolean)) process.exitCode = 1;
} else {
  console.error('The packages are not built. Run `npm run build`.');
  process.exitCode = 1;
}

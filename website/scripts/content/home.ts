import fs from 'node:fs';
import path from 'node:path';

import { rules } from '@veritype/eslint-plugin';

import { FOUND, LEFT_ALONE } from '../../playground/samples';
import { stateOf } from '../../playground/state';
import type { Benchmark, HomeData, LintedExample } from '../../src/page-data';
import { lintState } from './examples';
import { DOCS } from './guides';

export function homeData(): HomeData {
  const benchmark = path.join(DOCS, 'benchmark.json');
  return {
    ruleCount: Object.keys(rules).length,
    installCommand: installCommand(),
    found: showpiece('incorrect', FOUND),
    leftAlone: showpiece('correct', LEFT_ALONE),
    benchmark: JSON.parse(fs.readFileSync(benchmark, 'utf8')) as Benchmark,
  };
}

function installCommand(): string {
  const guide = fs.readFileSync(path.join(DOCS, 'getting-started.md'), 'utf8');
  const command = /^npm i(nstall)? .*/m.exec(guide)?.[0];
  if (command === undefined) {
    throw new Error('docs/getting-started.md needs an `npm i` line, which the home page shows.');
  }
  return command;
}

function showpiece(kind: LintedExample['kind'], code: string): LintedExample {
  const linted = lintState(stateOf([{ name: 'index.ts', code }]));
  if (linted.findings.length > 0 !== (kind === 'incorrect')) {
    throw new Error(`The rules no longer find this example of the home page ${kind}:\n${code}`);
  }
  return { ...linted, kind, settings: [] };
}

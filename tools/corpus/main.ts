import path from 'node:path';
import { parseArgs } from 'node:util';

import { rules as ourRules } from '@veritype/eslint-plugin';

import { byLine, exactly, isUnderExpectedError, printFindings, without } from './differences';
import { faultsOfFixes } from './fix-check';
import { type Finding, lint, type RuleSet, type Tool } from './lint';
import { CORPUS, corpusDirectory, isCorpusName } from './packages';
import { peerHasRule, savedPeerFindings, strictOptionsOf } from './peer';

const USAGE = `Usage: npm run corpus -- [rxjs|zod|effect|DIRECTORY]... [options]

Compares the two engines with each other and with typescript-eslint, and checks the autofixes.
A directory must have a tsconfig.json. By default: every package and every rule.

  --rules A,B       only these rules
  --options JSON    their options, as in a config; by default those of strictTypeChecked
  --engine NAME     only native or only classic
  --list WHAT       print "differences" from typescript-eslint, or "all" findings
  --no-fixes        do not apply and check the autofixes`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rules: { type: 'string' },
    options: { type: 'string' },
    engine: { type: 'string' },
    list: { type: 'string' },
    'no-fixes': { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

function chosenRules(): RuleSet {
  const names = values.rules?.split(',') ?? Object.keys(ourRules);
  const unknown = names.find((name) => !(name in ourRules));
  if (unknown !== undefined) throw new Error(`There is no rule "${unknown}".\n\n${USAGE}`);
  const given =
    values.options === undefined ? undefined : (JSON.parse(values.options) as unknown[]);
  return Object.fromEntries(names.map((name) => [name, given ?? strictOptionsOf(name)]));
}

function printTable(rules: RuleSet, ours: Finding[], theirs: Finding[]): void {
  const columns = [ours, theirs, without(ours, theirs, byLine), without(theirs, ours, byLine)];
  const row = (name: string, cells: readonly (number | string)[]): string =>
    `  ${name.padEnd(44)}${cells.map((cell) => String(cell).padStart(11)).join('')}`;
  console.log(row('rule', ['ours', 'peer', 'only ours', 'only peer']));
  for (const name of Object.keys(rules)) {
    const counts = columns.map((findings) => findings.filter(({ rule }) => rule === name).length);
    if (counts.every((count) => count === 0)) continue;
    console.log(row(name, peerHasRule(name) ? counts : counts.slice(0, 1)));
  }
}

/** @returns The number of faults: crashes, disagreements between the engines, and bad fixes. */
function compare(target: string, rules: RuleSet): number {
  console.log(`\n${target}`);
  const isPinned = isCorpusName(target);
  const directory = isPinned ? corpusDirectory(target) : path.resolve(target);
  const tool: Tool = values.engine === 'classic' ? 'classic' : 'native';
  const ours = lint({ tool, directory, rules });
  const classic = values.engine === undefined ? lint({ tool: 'classic', directory, rules }) : ours;
  const theirs = isPinned
    ? savedPeerFindings(directory, rules)
    : lint({ tool: 'peer', directory, rules });
  printTable(rules, ours, theirs);

  if (values.list === 'all') printFindings('Ours', directory, ours);
  if (values.list !== undefined) {
    const shared = ours.filter(({ rule }) => peerHasRule(rule));
    printFindings('Only ours', directory, without(shared, theirs, byLine));
    printFindings('Only typescript-eslint', directory, without(theirs, ours, byLine));
  }

  const [onlyNative, onlyClassic] = [
    without(ours, classic, exactly),
    without(classic, ours, exactly),
  ];
  // The compilers recover from an error in different ways.
  const compiles = (finding: Finding): boolean => !isUnderExpectedError(directory, finding);
  const excused = [...onlyNative, ...onlyClassic].filter((finding) => !compiles(finding));
  printFindings('On one engine only, on a line that does not compile', directory, excused);

  const faults = {
    'Did not parse': ours.filter(({ rule }) => rule === 'fatal'),
    'Only the native engine': onlyNative.filter(compiles),
    'Only the classic engine': onlyClassic.filter(compiles),
  };
  for (const [title, findings] of Object.entries(faults)) printFindings(title, directory, findings);

  const fixing = Object.entries(rules).filter(([name]) =>
    ours.some(({ rule, fix }) => rule === name && fix !== undefined),
  );
  const skipsFixes = values['no-fixes'] === true || fixing.length === 0;
  const badFixes = skipsFixes ? [] : faultsOfFixes(directory, tool, Object.fromEntries(fixing));
  for (const fault of badFixes) console.log(`    ${fault}`);
  return Object.values(faults).flat().length + badFixes.length;
}

try {
  if (values.help === true) console.log(USAGE);
  else {
    const rules = chosenRules();
    const targets = positionals.length > 0 ? positionals : Object.keys(CORPUS);
    const faults = targets.reduce((sum, target) => sum + compare(target, rules), 0);
    console.log(`\n${String(faults)} faults (crashes, engines that disagree, bad fixes)`);
    process.exitCode = faults > 0 ? 1 : 0;
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}

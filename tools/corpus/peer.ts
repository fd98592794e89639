import fs from 'node:fs';
import path from 'node:path';

import peer from 'typescript-eslint';

import { type Finding, lint, type RuleSet } from './lint';

const PREFIX = '@typescript-eslint/';

const plugin = peer.plugin as unknown as { meta: { version: string }; rules: object };
const strictSettings = (peer.configs.strictTypeChecked.at(-1)?.rules ?? {}) as Readonly<
  Record<string, unknown>
>;

export function peerHasRule(name: string): boolean {
  return name in plugin.rules;
}

/** The options that `strictTypeChecked` gives a rule. Both tools run with these. */
export function strictOptionsOf(name: string): readonly unknown[] {
  const setting = strictSettings[PREFIX + name];
  return Array.isArray(setting) ? setting.slice(1) : [];
}

/** typescript-eslint's findings on a corpus package. Both are pinned, so each rule runs once. */
export function savedPeerFindings(directory: string, rules: RuleSet): Finding[] {
  const store = path.join(directory, `.peer-${plugin.meta.version}.json`);
  const read = (): Partial<Record<string, Finding[]>> =>
    fs.existsSync(store)
      ? (JSON.parse(fs.readFileSync(store, 'utf8')) as Record<string, Finding[]>)
      : {};
  const keyOf = ([name, options]: [string, readonly unknown[]]): string =>
    name + JSON.stringify(options);

  const wanted = Object.entries(rules).filter(([name]) => peerHasRule(name));
  let saved = read();
  const missing = wanted.filter((rule) => !saved[keyOf(rule)]);
  if (missing.length > 0) {
    const findings = lint({ tool: 'peer', directory, rules: Object.fromEntries(missing) });
    saved = read();
    for (const rule of missing)
      saved[keyOf(rule)] = findings.filter((each) => each.rule === rule[0]);
    const draft = `${store}.${String(process.pid)}`;
    fs.writeFileSync(draft, JSON.stringify(saved));
    fs.renameSync(draft, store);
  }
  return wanted.flatMap((rule) => saved[keyOf(rule)] ?? []);
}

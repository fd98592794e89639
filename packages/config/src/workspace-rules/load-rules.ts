import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import { VeritypeError } from '@veritype/type-utils';
import type { Rule } from 'eslint';
import type * as Jiti from 'jiti';

type Rules = Record<string, Rule.RuleModule>;
type Exports = Readonly<Record<string, unknown>>;

const SCRIPT = /^[^.].*\.[cm]?[jt]s$/;
const NOT_A_RULE = /\.(test|spec|config|d)\.[cm]?[jt]s$/;

/** The rules that a folder's index lists, or else the default export of each of its files. */
export function loadRules(folder: string): Rules {
  const files = fs
    .readdirSync(folder)
    .filter((name) => SCRIPT.test(name) && !NOT_A_RULE.test(name))
    .sort()
    .map((name) => path.join(folder, name));
  const index = files.find((file) => path.parse(file).name === 'index');
  if (index !== undefined) return rulesOfIndex(index);

  const rules = new Map<string, Rule.RuleModule>();
  for (const file of files) {
    const { name } = path.parse(file);
    const rule = ruleOfFile(file);
    if (!rule) continue;
    if (rules.has(name)) throw broken(file, `another file has the name \`${name}\`. Remove one.`);
    rules.set(name, rule);
  }
  return Object.fromEntries(rules);
}

function rulesOfIndex(file: string): Rules {
  const exported = load(file);
  const rules = exported.rules ?? (Object(exported.default) as Exports).rules;
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    throw broken(file, 'it must export `rules`, an object with each rule under its name.');
  }
  for (const [name, rule] of Object.entries(rules)) {
    if (!isRule(rule))
      throw broken(file, `\`${name}\` is not a rule: give it a \`create\` function.`);
  }
  return { ...rules };
}

/** Undefined for a module that only holds code for the rules to share. */
function ruleOfFile(file: string): Rule.RuleModule | undefined {
  const exported = load(file);
  const rule = exported.default ?? exported;
  if (isRule(rule)) return rule;
  if ('default' in exported) {
    throw broken(file, 'its default export is not a rule: give it a `create` function.');
  }
  const named = Object.keys(exported).find((name) => isRule(exported[name]));
  if (named !== undefined) throw broken(file, `make \`${named}\` its default export.`);
  return undefined;
}

function isRule(value: unknown): value is Rule.RuleModule {
  return typeof (Object(value) as Exports).create === 'function';
}

function load(file: string): Exports {
  const { createJiti } = createRequire(__filename)('jiti') as typeof Jiti;
  // A transpiled second copy of our packages would start a second compiler.
  const nativeModules = ['veritype', '@veritype', 'eslint'];
  // ESLint's config API is synchronous, and this is the only synchronous form of jiti.
  const require: (id: string) => unknown = createJiti(file, {
    interopDefault: false,
    nativeModules,
  });
  try {
    return Object(require(file)) as Exports;
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw broken(file, message.replace(/\nRequire stack:[^]*/, '').replace(/\s*\n\s*/g, ' '));
  }
}

function broken(file: string, reason: string): VeritypeError {
  return new VeritypeError(`Cannot load ${path.relative(process.cwd(), file)}: ${reason}`);
}

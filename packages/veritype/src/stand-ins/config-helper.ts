import type { TSESLint } from '@veritype/type-utils/eslint';
import type { Linter } from 'eslint';

/** Plugins type their configs with either ESLint's declarations or typescript-eslint's. */
type AnyFlatConfig = Linter.Config | TSESLint.FlatConfig.Config;

export interface ConfigWithExtends extends TSESLint.FlatConfig.Config {
  /** Configs that apply to this one's `files`, before it. */
  extends?: InfiniteDepthConfigWithExtends[];
}

export type InfiniteDepthConfigWithExtends =
  AnyFlatConfig | ConfigWithExtends | InfiniteDepthConfigWithExtends[];

export type ConfigArray = TSESLint.FlatConfig.ConfigArray;

type FlatConfig = TSESLint.FlatConfig.Config;

/** Flattens lists of configs, and puts what a config `extends` before it. */
export function config(...configs: InfiniteDepthConfigWithExtends[]): ConfigArray {
  return flatten(configs).flatMap((each, index) => {
    if (!isObject(each) || !('extends' in each)) return [each as FlatConfig];
    const { extends: extended, ...own } = each as ConfigWithExtends;
    if (extended == null) return [own];
    const subject = `Config ${own.name === undefined ? String(index) : `"${own.name}"`}`;
    const inherited = checked(extended, subject).map((parent) => limitedTo(own, parent));
    // Left alone with `ignores`, it would hide those files from every other config.
    return saysOnlyWhatToIgnore(own) ? inherited : [...inherited, own];
  });
}

function limitedTo({ name, basePath, files, ignores }: FlatConfig, parent: FlatConfig): FlatConfig {
  const joinedName = [name, parent.name].filter(Boolean).join('__');
  const scope = saysOnlyWhatToIgnore(parent) ? {} : { basePath, files, ignores };
  const given = Object.entries({ ...scope, name: joinedName }).filter(([, value]) => value);
  return { ...parent, ...Object.fromEntries(given) };
}

function checked(extended: unknown, subject: string): FlatConfig[] {
  const refuse = (problem: string): never => {
    throw new TypeError(`${subject} in \`config(…)\` ${problem}`);
  };
  if (!Array.isArray(extended)) return refuse('has an `extends` that is no list. Put it in `[ ]`.');
  return flatten(extended).map((parent) => {
    if (typeof parent === 'string') {
      refuse(`extends the name "${parent}". Pass the config itself, or use ESLint's defineConfig.`);
    }
    if (!isObject(parent)) {
      return refuse(`extends ${String(parent)}, which is no config. Check the preset's name.`);
    }
    const nested = ['extends', 'basePath'].find((key) => key in parent);
    if (nested !== undefined) {
      refuse(`extends a config with its own \`${nested}\`. Make that a config of its own.`);
    }
    return parent;
  });
}

function saysOnlyWhatToIgnore(each: FlatConfig): boolean {
  return Object.keys(each).every((key) => ['name', 'ignores', 'basePath'].includes(key));
}

function flatten(list: readonly unknown[]): unknown[] {
  return list.flat(Infinity);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

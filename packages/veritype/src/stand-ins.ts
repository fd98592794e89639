// What the stand-ins for typescript-eslint's three packages export. They only forward to this entry,
// so that a project has one plugin object and one version of the rules, whichever it imports.
import { meta as ownMeta, type Rule, rules as ownRules } from '@veritype/eslint-plugin';
import { parseForESLint } from '@veritype/parser';
import type { ESLint, Linter } from 'eslint';

import { PEER_RULES, PEER_VERSION } from './stand-ins/peer-rules';
import { byPluginName, eslintrcPresets, type FlatPresets, flatPresets } from './stand-ins/presets';

export {
  clearCaches,
  createProgram,
  parse,
  parseForESLint,
  type ParserOptions,
  withoutProjectParserOptions,
} from '@veritype/parser';
export type { ParserServices } from '@veritype/type-utils/eslint';
export type * as FlatConfig from './stand-ins/flat-config';
export {
  config,
  type ConfigArray,
  type ConfigWithExtends,
  type InfiniteDepthConfigWithExtends,
} from './stand-ins/config-helper';

export { PEER_VERSION as peerVersion };

/** Other tools compare the first part with what they need. ESLint's cache notices the second. */
export const version = `${PEER_VERSION}+veritype.${ownMeta.version}`;

/** Svelte's parser, among others, knows a TypeScript parser by exactly this name. */
export const parserMeta = { name: 'typescript-eslint/parser', version };

export const parser = { meta: parserMeta, parseForESLint } as unknown as Linter.Parser;

/**
 * Every rule of ours. Only typescript-eslint's are enumerable, so that a config which turns on each
 * rule of the plugin gains none.
 */
export const rules: Readonly<Record<string, Rule>> = {};
const peerNames = new Set(PEER_RULES.map(({ name }) => name));
for (const name of Object.keys(ownRules)) {
  Object.defineProperty(rules, name, {
    enumerable: peerNames.has(name),
    get: () => ownRules[name],
  });
}

export const plugin = {
  meta: { name: '@veritype/stand-in-eslint-plugin', namespace: '@typescript-eslint', version },
  rules,
  configs: {},
} as unknown as Required<Pick<ESLint.Plugin, 'configs' | 'meta' | 'rules'>>;

export const configs: FlatPresets = flatPresets(plugin, parser);
export const flatConfigs = byPluginName(configs);
Object.assign(plugin.configs, eslintrcPresets(), flatConfigs);

const js = ['mjs', 'js', 'cjs', 'jsx'];
const ts = ['mts', 'ts', 'cts', 'tsx'];
const globOf = (endings: readonly string[]): string => `**/*.{${endings.join()}}`;

export const extensions = { js, ts, jsts: [...js, ...ts] };

export const globs = {
  js: globOf(js),
  ts: globOf(ts),
  jsts: globOf(extensions.jsts),
  tsDeclaration: globOf(['d.ts', 'd.*.ts']),
};

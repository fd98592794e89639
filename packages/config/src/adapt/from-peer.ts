import { rules } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

import { parser, plugin } from '../base';

const PEER = '@typescript-eslint';

/** The same config with typescript-eslint's plugin, parser and rules replaced by ours. */
export function fromPeer(config: Linter.Config): Linter.Config {
  const result = { ...config };
  if (config.plugins && PEER in config.plugins) {
    const others = Object.entries(config.plugins).filter(([name]) => name !== PEER);
    result.plugins = { ...Object.fromEntries(others), '@veritype': plugin };
  }
  if (config.languageOptions) result.languageOptions = withOurParser(config.languageOptions);
  if (config.rules) {
    const settings = Object.entries(config.rules).flatMap(([id, setting]) => {
      if (isLacking(id)) return [];
      return [[id.startsWith(`${PEER}/`) ? id.replace(PEER, '@veritype') : id, setting] as const];
    });
    result.rules = Object.fromEntries(settings);
  }
  return result;
}

/** The rules under typescript-eslint's prefix that we lack, and that are on for some file. */
export function lackingRules(configs: readonly Linter.Config[]): string[] {
  const scopesById = new Map<string, Set<string>>();
  const everywhere = scopeOf({});
  for (const config of configs) {
    const scope = scopeOf(config);
    for (const [id, setting] of Object.entries(config.rules ?? {})) {
      if (!isLacking(id)) continue;
      const scopes = scopesById.get(id) ?? new Set();
      scopesById.set(id, scopes);
      if (!isOff(setting)) scopes.add(scope);
      else if (scope === everywhere) scopes.clear();
      else scopes.delete(scope);
    }
  }
  return [...scopesById].filter(([, { size }]) => size > 0).map(([id]) => id);
}

function withOurParser(options: Linter.LanguageOptions): Linter.LanguageOptions {
  const result = { ...options, ...(isPeerParser(options.parser) && { parser }) };
  // The parsers of Vue, Svelte and Astro hand scripts to this one, or to one for each language.
  const inner: unknown = options.parserOptions?.parser;
  if (inner === undefined) return result;
  const swapped = (each: unknown): unknown => (isPeerParser(each) ? parser : each);
  const isByLanguage =
    typeof inner === 'object' &&
    !isPeerParser(inner) &&
    Object.values(inner ?? {}).some(isPeerParser);
  const ours = isByLanguage
    ? Object.fromEntries(Object.entries(inner ?? {}).map(([key, each]) => [key, swapped(each)]))
    : swapped(inner);
  return { ...result, parserOptions: { ...options.parserOptions, parser: ours } };
}

/** By its name or path, or as an object. */
function isPeerParser(given: unknown): boolean {
  const name = typeof given === 'string' ? given : (given as Linter.Parser | null)?.meta?.name;
  return /typescript-eslint[\\/]parser/.test(name ?? '');
}

function isLacking(id: string): boolean {
  return id.startsWith(`${PEER}/`) && !Object.hasOwn(rules, id.slice(PEER.length + 1));
}

function scopeOf({ basePath, files, ignores }: Linter.Config): string {
  return [basePath, files, ignores].map(String).join('\n');
}

function isOff(setting: Linter.RuleEntry | undefined): boolean {
  const severity = Array.isArray(setting) ? setting[0] : setting;
  return severity === 'off' || severity === 0;
}

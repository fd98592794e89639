import { internalPresetTable as table } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

import { parser, plugin, WITH_TYPES } from '../base';
import { importSettings } from '../import-settings';
import { swapsFor } from './core-rule-swaps';
import { fromEslintrc, isEslintrc } from './from-eslintrc';
import { fromPeer, lackingRules } from './from-peer';

/** A flat config, an `.eslintrc` object, or a list of them. */
export type AnyConfig = Linter.Config | Linter.LegacyConfig | readonly AnyConfig[];

export interface AdaptOptions {
  /** Gets the typescript-eslint rules and presets that we lack. By default they are named in a warning. */
  readonly onMissing?: (names: string[]) => void;
}

/**
 * Makes any config work on TypeScript files: with our parser, our versions of ESLint's rules, our
 * rules in place of typescript-eslint's, and nothing that the compiler checks already.
 *
 * @example
 * export default veritype.adapt([airbnb, { rules: { '@typescript-eslint/no-explicit-any': 'warn' } }]);
 */
export function adapt(config: AnyConfig, options?: AdaptOptions): Linter.Config[];
/** For a config that is made asynchronously, as Nuxt's is. */
export function adapt(
  config: PromiseLike<AnyConfig>,
  options?: AdaptOptions,
): Promise<Linter.Config[]>;
export function adapt(
  config: AnyConfig | PromiseLike<AnyConfig>,
  { onMissing = warn }: AdaptOptions = {},
): Linter.Config[] | Promise<Linter.Config[]> {
  if ('then' in config) return Promise.resolve(config).then((each) => adapt(each, { onMissing }));
  const missing = new Set<string>();
  const flat = flatten(config, missing);
  for (const id of lackingRules(flat)) missing.add(id);
  const given = flat.map(fromPeer);
  if (missing.size > 0) onMissing([...missing]);

  const chosen = new Set<string>();
  const adapted = given.flatMap((each) => {
    for (const id of Object.keys(each.rules ?? {})) chosen.add(id);
    return [each, ...swapsFor(each, chosen)];
  });
  const files = table.typeScriptFiles;
  const checkedByTheCompiler = Object.entries(table.coreRulesInTypeScript).filter(
    ([, setting]) => setting === 'off',
  );
  const importPlugins = (['import', 'import-x'] as const).filter((name) =>
    given.some(({ plugins = {} }) => name in plugins),
  );
  return [
    { name: 'veritype/plugin', plugins: { '@veritype': plugin } },
    // Before the given configs, so that one of them can still turn types off.
    { name: 'veritype/types', files, languageOptions: WITH_TYPES },
    ...adapted,
    {
      name: 'veritype/typescript-files',
      files,
      languageOptions: { parser },
      rules: Object.fromEntries(checkedByTheCompiler),
    },
    ...importPlugins.map((name) => ({
      name: `veritype/${name}`,
      files,
      settings: importSettings(name, 'A config with import rules'),
      rules: { [`${name}/named`]: 'off' as const },
    })),
  ];
}

function flatten(config: AnyConfig, missing: Set<string>): Linter.Config[] {
  if (isList(config)) return config.flatMap((each) => flatten(each, missing));
  return isEslintrc(config) ? fromEslintrc(config, missing) : [config];
}

function isList(config: AnyConfig): config is readonly AnyConfig[] {
  return Array.isArray(config);
}

/** The packages of a workspace often adapt the same shared config. */
const warnedOf = new Set<string>();

function warn(names: string[]): void {
  const news = names.filter((name) => !warnedOf.has(name));
  if (news.length === 0) return;
  for (const name of news) warnedOf.add(name);
  console.warn(`Veritype has no counterpart of these, so they are left out: ${news.join(', ')}`);
}

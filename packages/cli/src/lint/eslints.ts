import fs from 'node:fs';
import path from 'node:path';

import { ESLint, type Linter } from 'eslint';

import { CONFIG_NAMES } from '../config-names';
import { overrideOptions, type OverrideOptions } from './override-options';
import { presetName, standaloneConfig } from './presets';
import { SingleRule } from './single-rule';
import type { Setup } from './target';

/**
 * ESLint cannot be asked whether it ignores a folder. But it cannot be made to lint a file in such a
 * folder either, so we exempt one file name from all patterns, and ask about that.
 */
const PROBE = '.veritype-probe.js';
const EXEMPT_PROBE: Linter.Config = { ignores: [`!**/${PROBE}`] };

/** An instance of ESLint for the files of some configs. */
export interface Instance {
  readonly eslint: ESLint;
  readonly singleRule: SingleRule | undefined;
}

/** Gives each file its nearest config, as ESLint 10 does, on any version. */
export class ESLints {
  readonly #setup: Setup;
  readonly #overrides: OverrideOptions;
  readonly #configFiles = new Map<string, string | undefined>();
  readonly #instances = new Map<string, Instance>();
  readonly #pinned = new Map<string, ESLint>();
  /** Narrows the rules that run, for as long as it is set. */
  onlyRules: ((ruleId: string) => boolean) | undefined;

  constructor(setup: Setup) {
    this.#setup = setup;
    this.#overrides = overrideOptions(setup.overrides);
  }

  /** The config of the files in a folder. Undefined where a preset stands in. */
  configFileIn(directory: string): string | undefined {
    if (!this.#setup.looksUpConfigs) return this.#setup.configFile;
    if (!this.#configFiles.has(directory)) {
      const parent = path.dirname(directory);
      const own = CONFIG_NAMES.map((name) => path.join(directory, name)).find(fs.existsSync);
      const found = own ?? (parent === directory ? undefined : this.configFileIn(parent));
      this.#configFiles.set(directory, found);
    }
    return this.#configFiles.get(directory);
  }

  /** The path of a file's config, or the name of its preset. */
  originOf(file: string): string {
    return this.configFileIn(path.dirname(file)) ?? presetName(this.#setup.preset);
  }

  instanceIn(directory: string): Instance {
    const configFile = this.configFileIn(directory);
    const isShared = configFile !== undefined && lookupFlags() !== undefined;
    const key = isShared ? 'any config' : (configFile ?? 'no config');
    let instance = this.#instances.get(key);
    if (!instance) {
      const { rule } = this.#setup;
      const options = this.#optionsFor(configFile);
      const singleRule =
        rule === undefined ? undefined : new SingleRule(rule, options, configFile !== undefined);
      this.#instances.set(key, (instance = { eslint: new ESLint(options), singleRule }));
    }
    return instance;
  }

  /** A folder with a config of its own is still ignored if the config around it says so. */
  async ignoresDirectory(directory: string): Promise<boolean> {
    const parent = path.dirname(directory);
    const outer = this.configFileIn(parent);
    if (outer !== this.configFileIn(directory)) {
      const eslint = outer === undefined ? this.instanceIn(parent).eslint : this.#pinnedTo(outer);
      if (await ignoresProbe(eslint, directory)) return true;
    }
    return await ignoresProbe(this.instanceIn(directory).eslint, directory);
  }

  #optionsFor(configFile: string | undefined): ESLint.Options {
    const { root, preset, looksUpConfigs } = this.#setup;
    const base = configFile === undefined ? standaloneConfig(preset) : [];
    const options: ESLint.Options = {
      ...this.#overrides,
      cwd: root,
      overrideConfig: [...base, ...this.#overrides.overrideConfig, EXEMPT_PROBE],
      ruleFilter: ({ ruleId }) => this.onlyRules?.(ruleId) ?? true,
    };
    if (configFile === undefined) return { ...options, overrideConfigFile: true };
    if (!looksUpConfigs) return { ...options, overrideConfigFile: configFile };
    const flags = lookupFlags();
    return flags
      ? { ...options, flags: [...this.#overrides.flags, ...flags] }
      : { ...options, ...this.#pinning(configFile) };
  }

  #pinnedTo(configFile: string): ESLint {
    let eslint = this.#pinned.get(configFile);
    if (!eslint) {
      eslint = new ESLint({ ...this.#optionsFor(configFile), ...this.#pinning(configFile) });
      this.#pinned.set(configFile, eslint);
    }
    return eslint;
  }

  /** A named config's patterns start at the working directory, and so do the command line's. */
  #pinning(configFile: string): ESLint.Options {
    const cwd = path.dirname(configFile);
    const from = (pattern: string): string => {
      const [, negation = '', rest = ''] = /^(!?)(.*)$/s.exec(pattern) ?? [];
      if (rest.startsWith('**')) return pattern;
      const relative = path.relative(cwd, this.#setup.root).replaceAll(path.sep, '/');
      return negation + path.posix.join(relative, rest);
    };
    const ignorePatterns = this.#overrides.ignorePatterns?.map(from) ?? null;
    return { cwd, overrideConfigFile: configFile, ignorePatterns };
  }
}

/** The feature flags with which this ESLint finds each file's config. Undefined if it cannot. */
function lookupFlags(): string[] | undefined {
  const [major = 0, minor = 0] = ESLint.version.split('.').map(Number);
  if (major >= 10) return [];
  if (minor >= 30) return ['v10_config_lookup_from_file'];
  return minor >= 12 ? ['unstable_config_lookup_from_file'] : undefined;
}

/** A config that is broken, or is so for JavaScript, is reported when a real file needs it. */
async function ignoresProbe(eslint: ESLint, directory: string): Promise<boolean> {
  return await eslint.isPathIgnored(path.join(directory, PROBE)).catch(() => false);
}

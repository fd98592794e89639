import fs from 'node:fs';
import path from 'node:path';

import { ESLint, type Linter } from 'eslint';
import { minimatch } from 'minimatch';

import { CONFIG_NAMES } from '../config-names';
import { isWithin, relativePath } from '../paths';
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
    const base = configFile === undefined ? standaloneConfig(root, preset) : [];
    const options: ESLint.Options = {
      ...this.#overrides,
      cwd: root,
      overrideConfig: [...base, ...this.#overrides.overrideConfig, EXEMPT_PROBE],
      ruleFilter: ({ ruleId }) => this.onlyRules?.(ruleId) ?? true,
    };
    if (configFile === undefined) return { ...options, overrideConfigFile: true };
    if (!looksUpConfigs) return { ...options, overrideConfigFile: configFile };
    const flags = lookupFlags();
    if (flags) return { ...options, flags: [...(options.flags ?? []), ...flags] };
    return configFile === this.configFileIn(root)
      ? options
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
    const patterns = this.#overrides.ignorePatterns?.flatMap((each) =>
      rebased(each, this.#setup.root, cwd),
    );
    return {
      cwd,
      overrideConfigFile: configFile,
      ignorePatterns: patterns?.length ? patterns : null,
    };
  }
}

/** The feature flags with which this ESLint finds each file's config. Undefined if it cannot. */
function lookupFlags(): string[] | undefined {
  const [major = 0, minor = 0] = ESLint.version.split('.').map(Number);
  if (major >= 10) return [];
  return minor >= 30 ? ['v10_config_lookup_from_file'] : undefined;
}

/** A pattern as it reads from another folder. Nothing if it matches nothing inside that one. */
function rebased(pattern: string, from: string, to: string): string[] {
  const negation = pattern.startsWith('!') ? '!' : '';
  const glob = path.posix.normalize(pattern.slice(negation.length));
  if (isWithin(to, from)) return [negation + path.posix.join(relativePath(from, to), glob)];
  const segments = glob.split('/');
  for (const name of relativePath(to, from).split('/')) {
    if (segments[0] === '**') break;
    if (!minimatch(name, segments.shift() ?? '', { dot: true })) return [];
  }
  return segments.join('') === '' ? [] : [negation + segments.join('/')];
}

/** A config that is broken, or is so for JavaScript, is reported when a real file needs it. */
async function ignoresProbe(eslint: ESLint, directory: string): Promise<boolean> {
  return await eslint.isPathIgnored(path.join(directory, PROBE)).catch(() => false);
}

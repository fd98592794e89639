import fs from 'node:fs';
import path from 'node:path';

import type { Linter, Rule } from 'eslint';

import { pluginOf } from '../lint/plugin-name';
import { isOn, isOurPlugin, ruleIn } from '../lint/rule-lookup';
import { digestOf } from './probes';
import { recordedBy, type Recorder } from './recorder';
import type { Recording } from './recording';

/** Plugins that follow imports through resolvers and caches that they share with each other. */
const IMPORT_PLUGIN = /^(eslint-plugin-)?(import|import-x|i|boundaries|canonical)$/;

export interface ConfigDescription {
  /** The path of the config, or the name of the preset. */
  readonly origin: string;
  /** The plugins other than ours that have a rule on. */
  readonly plugins: readonly string[];
  /** Stands for all that ESLint's rules and ours see of the config. Undefined if nothing can. */
  readonly digest: string | undefined;
}

/** Tells the cache about each config, and has the reads of its other plugins recorded as theirs. */
export class ConfigDescriber {
  readonly #recording: Recording | undefined;
  readonly #descriptions = new WeakMap<Linter.Config, ConfigDescription>();
  readonly #recorders = new Map<string, Recorder>();
  readonly #wrapped = new WeakSet<Rule.RuleModule>();

  constructor(recording: Recording | undefined) {
    this.#recording = recording;
  }

  describe(config: Linter.Config | undefined, origin: string): ConfigDescription {
    const recording = this.#recording;
    if (!config || !recording) return { origin, plugins: [], digest: undefined };
    let description = this.#descriptions.get(config);
    if (!description) {
      const plugins = this.#followPlugins(config, recording);
      if (plugins.length > 0) recording.dependOnDate();
      if (path.isAbsolute(origin)) recording.expectRead(fs.realpathSync(origin));
      description = { origin, plugins, digest: digestOfConfig(config, origin) };
      this.#descriptions.set(config, description);
    }
    return description;
  }

  #followPlugins(config: Linter.Config, recording: Recording): string[] {
    const plugins = new Set<string>();
    for (const [id, setting] of Object.entries(config.rules ?? {})) {
      const plugin = pluginOf(id);
      if (plugin === undefined || !isOn(setting)) continue;
      const names = [plugin, config.plugins?.[plugin]?.meta?.name ?? ''];
      const rule = isOurPlugin(config, plugin) ? undefined : ruleIn(config, id);
      if (!rule) continue;
      const followsImports = names.some((name) => IMPORT_PLUGIN.test(name));
      this.#recorders.set(id, recording.forPlugin(plugin, followsImports));
      this.#wrap(rule);
      plugins.add(plugin);
    }
    return [...plugins];
  }

  /** If a rule is frozen, its reads count as ESLint's own, which costs time but misses nothing. */
  #wrap(rule: Rule.RuleModule): void {
    if (this.#wrapped.has(rule) || typeof rule.create !== 'function') return;
    this.#wrapped.add(rule);
    const create = rule.create.bind(rule);
    Reflect.set(rule, 'create', (context: Rule.RuleContext, ...rest: []): Rule.RuleListener => {
      // A plugin can offer a rule that also runs under its own name.
      const recorder = this.#recorders.get(context.id);
      if (!recorder) return create(context, ...rest);
      return recordedListeners(
        recorder,
        recordedBy(recorder, () => create(context, ...rest)),
      );
    });
  }
}

function recordedListeners(recorder: Recorder, listeners: unknown): Rule.RuleListener {
  // ESLint has its own words for a rule that returns something else.
  if (typeof listeners !== 'object' || listeners === null) return listeners as Rule.RuleListener;
  const recorded = (listener: unknown): unknown =>
    typeof listener === 'function'
      ? (...args: unknown[]) =>
          recordedBy(recorder, (): unknown => Reflect.apply(listener, undefined, args))
      : listener;
  const entries = Object.entries(listeners).map(([name, listener]) => [name, recorded(listener)]);
  return Object.fromEntries(entries) as Rule.RuleListener;
}

/** Another parser or a processor is code that may hold whatever the config read. */
function digestOfConfig(config: Linter.Config, origin: string): string | undefined {
  const { rules, linterOptions, settings, processor, languageOptions = {} } = config;
  const { parser, ...language } = languageOptions;
  const { meta, name = meta?.name } = Object(parser) as { meta?: { name?: string }; name?: string };
  const isKnownParser = name === 'espree' || name?.startsWith('@veritype/') === true;
  if (processor !== undefined || !isKnownParser) return undefined;
  const plain = (_: string, value: unknown): unknown =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  try {
    const described = [origin, name, rules, linterOptions, settings, { ...language, toJSON: 0 }];
    return digestOf(JSON.stringify(described, plain));
  } catch {
    // It holds a cycle, as a `ts.Program` does.
    return undefined;
  }
}

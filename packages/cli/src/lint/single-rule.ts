import * as veritype from '@veritype/config';
import { isScript } from '@veritype/type-utils/internal';
import { ESLint, type Linter } from 'eslint';
import * as eslintInternals from 'eslint/use-at-your-own-risk';

import { CommandError, didYouMean } from '../command-error';
import { typedConfigWithoutRules } from './presets';

const { builtinRules } = eslintInternals as unknown as { builtinRules: Map<string, unknown> };

/** Runs one rule: as the project has it where it is on there, and with its defaults elsewhere. */
export class SingleRule {
  readonly #id: string;
  readonly #ownRules: ReadonlySet<string>;
  readonly #asConfigured: ESLint;
  readonly #turnedOn: ESLint;
  readonly #standalone: ESLint;

  constructor(name: string, options: ESLint.Options, hasConfig: boolean) {
    const own = [...typedConfigWithoutRules(), ...workspaceRules(name)];
    this.#ownRules = new Set(own.flatMap(rulesOf));
    const id = idOf(name, this.#ownRules, hasConfig);
    const only = { ...options, ruleFilter: ({ ruleId }: { ruleId: string }) => ruleId === id };
    const base = [options.overrideConfig ?? []].flat();
    const quiet: Linter.Config = { linterOptions: { reportUnusedDisableDirectives: 'off' } };
    const on: Linter.Config = { ...quiet, rules: { [id]: 'error' } };
    this.#id = id;
    this.#asConfigured = new ESLint({ ...only, overrideConfig: [...base, quiet] });
    this.#turnedOn = new ESLint({ ...only, overrideConfig: [...base, on] });
    this.#standalone = new ESLint({
      ...only,
      overrideConfigFile: true,
      overrideConfig: [...own, on],
    });
  }

  /** Undefined for a file whose config has no such rule. */
  async eslintFor(file: string): Promise<ESLint | undefined> {
    const config = await configFor(this.#asConfigured, file);
    if (isOn(config.rules?.[this.#id])) return this.#asConfigured;
    if (this.#ownRules.has(this.#id)) return isScript(file) ? this.#standalone : undefined;
    if (builtinRules.has(this.#id)) return isScript(file) ? this.#turnedOn : undefined;
    return rulesOf(config).includes(this.#id) ? this.#turnedOn : undefined;
  }

  async assertKnownIn(files: readonly string[]): Promise<void> {
    const known = new Set([...this.#ownRules, ...builtinRules.keys()]);
    for (const file of files) {
      if (known.has(this.#id)) return;
      for (const id of rulesOf(await configFor(this.#asConfigured, file))) known.add(id);
    }
    if (known.has(this.#id)) return;
    const names = [...known].flatMap((id) => [id, id.replace(/^@veritype\//, '')]);
    const hint = didYouMean(this.#id, names) || ' `veritype explain` lists ours.';
    throw new CommandError(`Unknown rule \`${this.#id}\`.${hint}`);
  }
}

function idOf(name: string, own: ReadonlySet<string>, hasConfig: boolean): string {
  const bare = hasConfig ? name : name.replace(/^@typescript-eslint\//, '');
  return [`@veritype/${bare}`, `workspace/${bare}`].find((id) => own.has(id)) ?? name;
}

/** Loaded only if the name can mean one of them, so that a broken one stops no other rule. */
function workspaceRules(name: string): Linter.Config[] {
  const isAnother = name.includes('/')
    ? !name.startsWith('workspace/')
    : builtinRules.has(name) || Object.hasOwn(veritype.plugin.rules ?? {}, name);
  return isAnother ? [] : veritype.workspaceRules();
}

export async function configFor(eslint: ESLint, file: string): Promise<Linter.Config> {
  return ((await eslint.calculateConfigForFile(file)) as Linter.Config | undefined) ?? {};
}

export function isOn(setting: Linter.RuleEntry | undefined): boolean {
  return Array.isArray(setting) && setting[0] !== 0;
}

function rulesOf({ plugins = {} }: Linter.Config): string[] {
  return Object.entries(plugins).flatMap(([prefix, { rules = {} }]) =>
    prefix === '@' ? [] : Object.keys(rules).map((name) => `${prefix}/${name}`),
  );
}

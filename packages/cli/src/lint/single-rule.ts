import * as veritype from '@veritype/config';
import { isScript } from '@veritype/type-utils/internal';
import { ESLint, type Linter } from 'eslint';

import { CommandError, didYouMean } from '../command-error';
import { componentParsersIn } from './component-parsers';
import { typedConfigWithoutRules } from './presets';
import { builtinRules, configFor, isOn, isOurPlugin } from './rule-lookup';

/** The name that our rules go by where the stand-ins replace typescript-eslint. */
const PEER = '@typescript-eslint';

/** Runs one rule: as the project has it where it is on there, and with its defaults elsewhere. */
export class SingleRule {
  readonly id: string;
  readonly #standInId: string;
  /** Whether the config of the file in hand does. */
  #usesStandIn = false;
  readonly #ownRules: ReadonlySet<string>;
  /** The extensions of the components that can be parsed without the project's config. */
  readonly #components: readonly string[];
  readonly #asConfigured: ESLint;
  readonly #turnedOn: ESLint;
  readonly #standalone: ESLint;

  constructor(name: string, options: ESLint.Options, hasConfig: boolean) {
    const root = options.cwd ?? process.cwd();
    this.#components = [...componentParsersIn(root).keys()];
    const own = [...typedConfigWithoutRules(root), ...workspaceRules(name)];
    this.#ownRules = new Set(own.flatMap(rulesOf));
    const id = idOf(name, this.#ownRules, hasConfig);
    this.#standInId = id.replace(/^@veritype(?=\/)/, PEER);
    const isIt = (ruleId: string): boolean =>
      ruleId === id || (this.#usesStandIn && ruleId === this.#standInId);
    const only: ESLint.Options = { ...options, ruleFilter: ({ ruleId }) => isIt(ruleId) };
    const base = [options.overrideConfig ?? []].flat();
    const quiet: Linter.Config = { linterOptions: { reportUnusedDisableDirectives: 'off' } };
    const on: Linter.Config = { ...quiet, rules: { [id]: 'error' } };
    this.id = id;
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
    const config = (await configFor(this.#asConfigured, file)) ?? {};
    this.#usesStandIn = isOurPlugin(config, PEER) && !isOn(config.rules?.[this.id]);
    if (isOn(config.rules?.[this.#usesStandIn ? this.#standInId : this.id]))
      return this.#asConfigured;
    const canParse = isScript(file) || this.#components.some((each) => file.endsWith(each));
    if (this.#ownRules.has(this.id)) return canParse ? this.#standalone : undefined;
    if (builtinRules.has(this.id)) return isScript(file) ? this.#turnedOn : undefined;
    return rulesOf(config).includes(this.id) ? this.#turnedOn : undefined;
  }

  /** The rules that could be run on a file. */
  async rulesFor(file: string): Promise<string[]> {
    const config = (await configFor(this.#asConfigured, file)) ?? {};
    return [...this.#ownRules, ...builtinRules.keys(), ...rulesOf(config)];
  }
}

/** Fails unless the rule exists for one of the files. */
export async function assertRuleIsKnown(
  files: readonly string[],
  ruleFor: (file: string) => SingleRule | undefined,
): Promise<void> {
  const known = new Set<string>();
  let id: string | undefined;
  for (const file of files) {
    const rule = ruleFor(file);
    if (!rule) return;
    ({ id } = rule);
    for (const each of await rule.rulesFor(file)) known.add(each);
    if (known.has(id)) return;
  }
  if (id === undefined) return;
  const names = [...known].flatMap((each) => [each, each.replace(/^@veritype\//, '')]);
  const hint = didYouMean(id, names) || ' `veritype explain` lists ours.';
  throw new CommandError(`Unknown rule \`${id}\`.${hint}`);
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

function rulesOf({ plugins = {} }: Linter.Config): string[] {
  return Object.entries(plugins).flatMap(([prefix, { rules = {} }]) =>
    prefix === '@' ? [] : Object.keys(rules).map((name) => `${prefix}/${name}`),
  );
}

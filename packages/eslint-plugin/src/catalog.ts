// The build replaces this module with one that loads each rule on first use.
import type { Rule, RuleDocs } from './create-rule';
import * as ruleModules from './rules';

/** What the presets need to know of a rule, as plain data. */
export interface RuleDeclaration extends RuleDocs {
  readonly name: string;
  readonly isDeprecated: boolean;
}

export const rules: Readonly<Record<string, Rule>> = { ...ruleModules };

export const declarations: readonly RuleDeclaration[] = Object.entries(rules).map(
  ([name, { meta }]) => ({
    ...meta.docs,
    url: undefined,
    name,
    isDeprecated: Boolean(meta.deprecated),
  }),
);

import { ESLintUtils, type TSESLint } from '@veritype/type-utils/eslint';

import { ruleUrl } from './rule-url';

/** What a rule declares about itself. Presets, tables and pages are derived from it. */
export interface RuleDocs {
  /** The mildest preset that has the rule; a typed rule joins only its `TypeChecked` form. */
  readonly preset?: 'recommended' | 'strict';
  /** The options that the strict presets give it, where they are not its defaults. */
  readonly strictOptions?: readonly unknown[];
  readonly requiresTypeChecking?: true;
  /** The rule of ESLint's own that presets turn off in its favour. */
  readonly replaces?: string;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], RuleDocs>;

export const createRule = ESLintUtils.RuleCreator<RuleDocs>(ruleUrl);

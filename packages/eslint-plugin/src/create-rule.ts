import { normalizeTree, skippingUntypedCode, survivingStackOverflow } from '@veritype/type-utils';
import { ESLintUtils, type TSESLint } from '@veritype/type-utils/eslint';

import { presentListeners } from './present-listeners';
import { ruleUrl } from './rule-url';

/** What a rule declares about itself. Presets, tables and pages are derived from it. */
export interface RuleDocs {
  /** The mildest preset that has the rule; a typed rule joins only its `TypeChecked` form. */
  readonly preset?: 'recommended' | 'strict' | 'stylistic';
  /** The options that the recommended presets give it, where they are not its defaults. */
  readonly recommendedOptions?: readonly unknown[];
  /** The options that the strict presets give it, where they are not its defaults. */
  readonly strictOptions?: readonly unknown[];
  /** The options that `all` gives it, so that it leaves to another rule what both would report. */
  readonly allOptions?: readonly unknown[];
  /** Puts it in `likelyBugs`, with these options. Most of what it then reports should be defects. */
  readonly likelyBugsOptions?: readonly unknown[];
  readonly requiresTypeChecking?: true;
  /** The rule of ESLint's own that presets turn off in its favour. */
  readonly replaces?: string;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], RuleDocs>;

const withDocs = ESLintUtils.RuleCreator<RuleDocs>(ruleUrl);

/** Files share their options, so the defaults are filled in only when those change. */
export const createRule: typeof withDocs = (definition) => {
  const { create, meta } = definition;
  type Options = Parameters<typeof create>[1];
  const defaults = (meta.defaultOptions ?? []) as Options;
  let latest: { given: readonly unknown[]; filled: Options } | undefined;
  return {
    ...withDocs(definition),
    create(context) {
      normalizeTree(context);
      const given = context.options;
      if (!latest || !isSameList(latest.given, given)) {
        latest = { given, filled: ESLintUtils.applyDefault(defaults, given) };
      }
      const own = meta.docs.requiresTypeChecking ? skippingUntypedCode(context) : context;
      const listeners = presentListeners(create(own, latest.filled), context.sourceCode);
      return survivingStackOverflow(context, listeners);
    },
  };
};

function isSameList(left: readonly unknown[], right: readonly unknown[]): boolean {
  return left.length === right.length && left.every((each, index) => each === right[index]);
}

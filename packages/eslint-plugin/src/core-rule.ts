import { VeritypeError } from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { builtinRules } from 'eslint/use-at-your-own-risk';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/**
 * Gives a test of whether one of ESLint's own rules reports a node, for a rule that judges each
 * node by itself. The caller reports and fixes, so that messages and fixes are the same on every
 * version of ESLint. Early versions of ESLint 9 know no TypeScript: keep its syntax from them.
 */
export function coreRuleTest(
  name: string,
  context: Context,
  options: readonly unknown[] = [],
): (node: TSESTree.Node) => boolean {
  // eslint-disable-next-line @veritype/no-deprecated -- ESLint offers no other way to its rules
  const rule = builtinRules.get(name) as
    { create(context: Context): TSESLint.RuleListener } | undefined;
  if (!rule) {
    throw new VeritypeError(
      `This version of ESLint has no rule \`${name}\` to build on. Use ESLint 9 or 10.`,
    );
  }
  let reports = 0;
  const listeners = rule.create(
    Object.create(context, {
      options: { value: options },
      report: { value: () => reports++ },
    }) as Context,
  ) as Record<string, ((node: TSESTree.Node) => void) | undefined>;
  return (node) => {
    const before = reports;
    listeners[node.type]?.(node);
    return reports > before;
  };
}

// Runs ESLint's own rules inside ours. They only find: our rules report, so that messages, places
// and fixes are the same on every version of ESLint. Early versions of ESLint 9 know no TypeScript,
// so keep its syntax from them, and pass every option, because later ones fill in no defaults.
import { VeritypeError } from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { builtinRules } from 'eslint/use-at-your-own-risk';

import { deprecatedFor } from './deprecation';

export type CoreContext = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** What one of ESLint's rules passes to `context.report`. */
export interface CoreReport {
  readonly node: TSESTree.Node;
  readonly loc?: TSESTree.SourceLocation;
  readonly messageId: string;
  readonly data?: Readonly<Record<string, string | undefined>>;
  readonly fix?: TSESLint.ReportFixFunction | null;
}

export type CoreListeners = Record<string, ((...parameters: unknown[]) => void) | undefined>;

/** The listeners of one of ESLint's rules. Return them all, so that it can keep its state. */
export function coreRuleListeners(
  name: string,
  context: CoreContext,
  options: readonly unknown[],
  onReport: (report: CoreReport) => void,
): CoreListeners {
  // eslint-disable-next-line @veritype/no-deprecated -- ESLint offers no other way to its rules
  const rule = builtinRules.get(name) as
    { create(context: CoreContext): CoreListeners } | undefined;
  if (!rule) {
    throw new VeritypeError(
      `This version of ESLint has no rule \`${name}\` to build on. Use ESLint 9 or 10.`,
    );
  }
  return rule.create(
    Object.create(context, {
      options: { value: options },
      report: { value: onReport },
    }) as CoreContext,
  );
}

/** Gives what one of ESLint's rules reports for a node, if it judges each node by itself. */
export function coreRuleReports(
  name: string,
  context: CoreContext,
  options: readonly unknown[] = [],
): (node: TSESTree.Node, selector?: string) => CoreReport[] {
  const reports: CoreReport[] = [];
  let listeners: CoreListeners | undefined;
  return (node, selector = node.type) => {
    listeners ??= coreRuleListeners(name, context, options, (report) => reports.push(report));
    listeners[selector]?.(node);
    return reports.splice(0);
  };
}

/** Gives a test of whether such a rule reports a node. */
export function coreRuleTest(
  name: string,
  context: CoreContext,
  options: readonly unknown[] = [],
): (node: TSESTree.Node) => boolean {
  const reportsOf = coreRuleReports(name, context, options);
  return (node) => reportsOf(node).length > 0;
}

/** A node with some of its fields replaced, to show to one of ESLint's rules. */
export function standIn(node: TSESTree.Node, fields: object): TSESTree.Node {
  return { ...node, parent: node.parent, ...fields } as TSESTree.Node;
}

/** The `meta` of a rule whose work ESLint's own rule of the same name now does. */
export function deprecatedForCoreRule(name: string): ReturnType<typeof deprecatedFor> {
  return deprecatedFor("ESLint's own rule knows TypeScript in its recent versions.", name);
}

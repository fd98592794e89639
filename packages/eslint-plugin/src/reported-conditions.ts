import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { isFunctionNode } from '@veritype/type-utils/syntax';

/**
 * Three rules can find the same constant condition, and the first of these that does reports it.
 * The typed rule leads because users' disable comments name it.
 */
const PRECEDENCE = [
  'no-unnecessary-condition',
  'no-constant-binary-expression',
  'no-constant-condition',
] as const;

type ConditionRule = (typeof PRECEDENCE)[number];
type SourceCode = Readonly<TSESLint.SourceCode>;

const ranksByFile = new WeakMap<SourceCode, Map<TSESTree.Node, number>>();

/** Records that a rule has found `node` constant. That also explains the operators around it. */
export function claimCondition(
  sourceCode: SourceCode,
  rule: ConditionRule,
  node: TSESTree.Node,
): void {
  const ranks = ranksByFile.get(sourceCode) ?? new Map<TSESTree.Node, number>();
  ranksByFile.set(sourceCode, ranks);
  const rank = PRECEDENCE.indexOf(rule);
  for (let at = node; rank < (ranks.get(at) ?? Infinity); at = at.parent) {
    ranks.set(at, rank);
    if (!at.parent?.type.endsWith('Expression') || isFunctionNode(at.parent)) break;
  }
}

/** Whether an earlier rule reports this spot. Ask when the whole file has been visited. */
export function isClaimedAbove(
  sourceCode: SourceCode,
  rule: ConditionRule,
  node: TSESTree.Node,
): boolean {
  return (ranksByFile.get(sourceCode)?.get(node) ?? Infinity) < PRECEDENCE.indexOf(rule);
}

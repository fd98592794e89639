import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  eitherOf,
  isSameReference,
  nullishComparisonOf,
  type NullishValues,
} from '@veritype/type-utils/syntax';

/** A condition that asks whether one value is there. */
export interface PresenceTest {
  readonly subject: TSESTree.Expression;
  /** Whether the condition holds when the value is absent. */
  readonly holdsIfAbsent: boolean;
  /** What counts as absent; undefined for a truthiness test. */
  readonly finds?: NullishValues;
}

export function presenceTestOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  test: TSESTree.Expression,
): PresenceTest | undefined {
  const comparisonOf = (node: TSESTree.Node): Required<PresenceTest> | undefined => {
    const comparison = nullishComparisonOf(sourceCode, node);
    // `typeof` can read a global that does not exist, and `??` cannot.
    if (!comparison || comparison.usesTypeof) return undefined;
    return { ...comparison, holdsIfAbsent: comparison.isEquality };
  };
  switch (test.type) {
    case AST_NODE_TYPES.BinaryExpression:
      return comparisonOf(test);
    case AST_NODE_TYPES.LogicalExpression: {
      const [left, right] = [comparisonOf(test.left), comparisonOf(test.right)];
      if (!left || !right || left.holdsIfAbsent !== right.holdsIfAbsent) return undefined;
      const isOneTest =
        test.operator === (left.holdsIfAbsent ? '||' : '&&') &&
        isSameReference(sourceCode, left.subject, right.subject);
      return isOneTest ? { ...left, finds: eitherOf(left.finds, right.finds) } : undefined;
    }
    case AST_NODE_TYPES.UnaryExpression:
      return test.operator === '!' ? { subject: test.argument, holdsIfAbsent: true } : undefined;
    default:
      return { subject: test, holdsIfAbsent: false };
  }
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isEqualityTest,
  nullishComparisonOf,
  type NullishValues,
} from '@veritype/type-utils/syntax';

import { type AccessPath, accessPathOf } from './access-path';

type SourceCode = Readonly<TSESLint.SourceCode>;

export type ChainOperator = '&&' | '||';

/**
 * One operand of `&&` or `||`, read as a test of a subject that lets the chain go on. For `&&`
 * these are `a`, `a != null` and `a === value`; for `||` they are `!a`, `a == null` and `a !== value`.
 */
export type Operand = {
  readonly node: TSESTree.Expression;
  readonly subject: TSESTree.Expression;
  readonly path: AccessPath;
} & (
  | { readonly test: 'truthy' }
  | { readonly test: 'present'; readonly stopsAt: NullishValues; readonly usesTypeof: boolean }
  | { readonly test: 'equal'; readonly value: TSESTree.Expression; readonly isLoose: boolean }
);

/** The operands of `a && (b && c)`, in order. */
export function flatten(chain: TSESTree.LogicalExpression): TSESTree.Expression[] {
  const operands: TSESTree.Expression[] = [];
  const pending: TSESTree.Expression[] = [chain];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === AST_NODE_TYPES.LogicalExpression && node.operator === chain.operator) {
      pending.push(node.right, node.left);
    } else operands.push(node);
  }
  return operands;
}

/** The ways to read an operand: `a.b === c.d` can be about either side. */
export function readingsOf(
  sourceCode: SourceCode,
  node: TSESTree.Expression,
  operator: ChainOperator,
): Operand[] {
  const about = (subject: TSESTree.Expression) => ({
    node,
    subject,
    path: accessPathOf(sourceCode, subject),
  });
  if (isEqualityTest(node)) {
    const goesOnIfEqual = node.operator.startsWith('=') === (operator === '&&');
    if (goesOnIfEqual) {
      const isLoose = node.operator.length === 2;
      return [
        { ...about(node.left), test: 'equal', value: node.right, isLoose },
        { ...about(node.right), test: 'equal', value: node.left, isLoose },
      ];
    }
    const comparison = nullishComparisonOf(sourceCode, node);
    if (!comparison) return [];
    const { subject, finds, usesTypeof } = comparison;
    return [{ ...about(subject), test: 'present', stopsAt: finds, usesTypeof }];
  }
  if (operator === '&&') return [{ ...about(node), test: 'truthy' }];
  const isNegation = node.type === AST_NODE_TYPES.UnaryExpression && node.operator === '!';
  return isNegation ? [{ ...about(node.argument), test: 'truthy' }] : [];
}

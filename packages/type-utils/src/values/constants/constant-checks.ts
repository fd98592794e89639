import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isProbe } from '../purpose/probe';
import { comparesFixedly, isNewObject, syntacticNullishness } from './fixed-equality';
import { hasFixedTruthiness, isFixed } from './fixed-expression';
import { syntacticTruthiness } from './syntactic-value';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * The operand that makes a comparison or a short circuit constant, and how.
 *
 * @example
 * const found: ConstantOperation | undefined = constantOperationOf(sourceCode, logical);
 */
export interface ConstantOperation {
  /** For a range check between fixed values, the whole operation. */
  readonly operand: TSESTree.Node;
  readonly kind: 'comparison' | 'newObject' | 'nullishness' | 'range' | 'truthiness';
  /** Whether the left of a short circuit is always truthy or nullish, or never, if that is known. */
  readonly outcome?: boolean;
}

/**
 * Whether its syntax alone makes a test come out the same every time. It needs no types. A test
 * that is run to see whether it throws does not count.
 *
 * @example
 * isConstantTest(sourceCode, test); // true for `kind === 'a' || 'b'`
 */
export function isConstantTest(sourceCode: SourceCode, test: TSESTree.Node): boolean {
  return hasFixedTruthiness(sourceCode, test) && !isProbe(test);
}

/**
 * How its syntax alone makes a comparison or a short circuit constant, if it does. It needs no types.
 *
 * @example
 * constantOperationOf(sourceCode, logical)?.kind; // 'nullishness' for `a + b ?? c`
 */
export function constantOperationOf(
  sourceCode: SourceCode,
  node: TSESTree.BinaryExpression | TSESTree.LogicalExpression,
): ConstantOperation | undefined {
  const found =
    node.type === AST_NODE_TYPES.LogicalExpression
      ? constantShortCircuit(sourceCode, node)
      : constantComparison(sourceCode, node);
  return found && !isProbe(node.left) ? found : undefined;
}

function constantShortCircuit(
  sourceCode: SourceCode,
  { left: operand, operator }: TSESTree.LogicalExpression,
): ConstantOperation | undefined {
  if (operator === '??') {
    const outcome = syntacticNullishness(sourceCode, operand);
    return outcome === undefined ? undefined : { operand, kind: 'nullishness', outcome };
  }
  if (!hasFixedTruthiness(sourceCode, operand)) return undefined;
  return { operand, kind: 'truthiness', outcome: syntacticTruthiness(sourceCode, operand) };
}

function constantComparison(
  sourceCode: SourceCode,
  operation: TSESTree.BinaryExpression,
): ConstantOperation | undefined {
  const { left, operator, right } = operation;
  if (['<', '<=', '>', '>='].includes(operator)) {
    const isConstant = isFixed(sourceCode, left) && isFixed(sourceCode, right);
    return isConstant ? { operand: operation, kind: 'range' } : undefined;
  }
  if (!['==', '!=', '===', '!=='].includes(operator)) return undefined;
  const isStrict = operator.length === 3;
  if (comparesFixedly(sourceCode, right, left, isStrict))
    return { operand: right, kind: 'comparison' };
  if (comparesFixedly(sourceCode, left, right, isStrict))
    return { operand: left, kind: 'comparison' };
  // With `==`, a new object can still equal a primitive; and `(a = []) === a` holds.
  const [operand, second] = [left, right].filter((side) => isNewObject(sourceCode, side));
  const isNamed =
    operand === left &&
    left.type === AST_NODE_TYPES.AssignmentExpression &&
    sourceCode.getText(left.left) === sourceCode.getText(right);
  return operand && (second || (isStrict && !isNamed)) ? { operand, kind: 'newObject' } : undefined;
}

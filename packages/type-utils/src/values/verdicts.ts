import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import { isNullishType } from '../kinds/possible-types';
import { unwrap } from '../syntax/unwrap';
import { groundsOf } from './basis/grounds';
import { mayHaveBeenTested, type Proof, prove } from './basis/proof';
import { comparison, isComparison } from './comparison';
import { initializerOfConstant } from './constant-bindings';
import { judge, type Verdict, verdictOf } from './judge';
import { statedTypeText, statedValuesOf } from './stated-values';
import { nullishnessOfAlternatives, truthinessOfAlternatives } from './type-facts';
import { NULLISH, TRUTHY } from './value-classes';

/**
 * Whether an expression is truthy. Where the code contradicts its type, the answer is `'sometimes'`.
 *
 * @example
 * const { verdict, because } = truthiness(types, test);
 * if (verdict === 'always') context.report({ node: test, messageId: 'truthy', data: { because } });
 */
export function truthiness(types: Types, node: TSESTree.Node): Verdict {
  if (isComparison(node)) return comparison(types, node);
  if (node.type === AST_NODE_TYPES.UnaryExpression && node.operator === '!')
    return negated(truthiness(types, node.argument));
  const claim = { subject: node, classes: TRUTHY };
  const mayBeTested = mayHaveBeenTested(types, node);
  const answer = judge(types, {
    node,
    kind: 'truthiness',
    subjects: [node],
    decide: ([values = []]) => truthinessOfAlternatives(types.checker, values),
    because: () => `its type is \`${statedTypeText(types, node)}\``,
    prove: (isTruthy) => prove(types, claim, isTruthy),
    // Where the compiler still sees `undefined`, the code needs the check to compile.
    proveBeyondTypes: (isTruthy) =>
      mayBeTested && !(isTruthy && statedValuesOf(types, node).some(isNullishType))
        ? prove(types, claim, isTruthy, true)
        : undefined,
  });
  if (answer.verdict !== 'sometimes' || !holdsObjectLiteral(types, node)) return answer;
  const because = (): string => 'it holds an object literal';
  return verdictOf('always', because, () => groundsOf(types, [], because, (): Proof => ({})));
}

function negated(operand: Verdict): Verdict {
  const opposite = { always: 'never', never: 'always', sometimes: 'sometimes' } as const;
  return verdictOf(
    opposite[operand.verdict],
    () => operand.because,
    () => operand,
    () => operand.purpose,
  );
}

/**
 * Whether an expression is `null` or `undefined`. For a link inside an optional chain, an earlier
 * short circuit does not count.
 *
 * @example
 * if (nullishness(types, logical.left).verdict === 'never') context.report({ node, messageId: 'needless' });
 */
export function nullishness(types: Types, node: TSESTree.Node): Verdict {
  const claim = { subject: node, classes: NULLISH };
  return judge(types, {
    node,
    kind: 'nullishness',
    subjects: [node],
    decide: ([values = []]) => nullishnessOfAlternatives(values),
    because: () => `its type is \`${statedTypeText(types, node)}\``,
    prove: (isNullish) => prove(types, claim, isNullish),
    // Any other type that the compiler has not narrowed needs the check to compile.
    proveBeyondTypes: (isNullish) =>
      types.typeOf(node).kind === 'any' && mayHaveBeenTested(types, node)
        ? prove(types, claim, isNullish, true)
        : undefined,
  });
}

function holdsObjectLiteral({ sourceCode }: Types, node: TSESTree.Node): boolean {
  const seen = new Set<TSESTree.Node>();
  let value: TSESTree.Node | undefined = unwrap(node);
  while (value?.type === AST_NODE_TYPES.Identifier && !seen.has(value)) {
    seen.add(value);
    const initializer = initializerOfConstant(sourceCode, value);
    value = initializer && unwrap(initializer);
  }
  return value?.type === AST_NODE_TYPES.ObjectExpression;
}

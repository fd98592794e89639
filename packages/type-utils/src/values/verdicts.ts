import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { unwrap } from '../syntax/unwrap';
import { initializerOfConstant } from './constant-bindings';
import { hiddenValuesOf } from './hidden-values';
import { statedValuesOf } from './stated-values';
import { type Certainty, nullishnessOfAlternatives, truthinessOfAlternatives } from './type-facts';

/**
 * An answer, with its reason.
 *
 * @example
 * const { verdict, because } = truthiness(types, node);
 */
export interface Verdict {
  readonly verdict: Certainty;
  /** A clause for a message, such as "its type is `string[]`". It is worded only when read. */
  readonly because: string;
}

/**
 * What an expression can be at run time.
 *
 * @example
 * const { types: alternatives, doubt } = possibleValues(types, node);
 */
export interface PossibleValues {
  /** None of them is a union. The list is empty for `never`. */
  readonly types: readonly Type[];
  /** Why there are more of them than the compiler has, if there are. */
  readonly doubt?: string;
}

/**
 * What an expression can really be: its type, plus `undefined` where it may be missing, and its
 * declared type where narrowing may be stale.
 *
 * @example
 * possibleValues(types, node); // for `names[0]`: string and undefined
 */
export function possibleValues(types: Types, node: TSESTree.Node): PossibleValues {
  const stated = statedValuesOf(types, node);
  if (stated.some(({ kind }) => kind === 'any')) return { types: stated };
  const known = new Set(stated.map(identityOf));
  const extra = hiddenValuesOf(types, node).filter(({ type }) => !known.has(identityOf(type)));
  return { types: [...stated, ...extra.map(({ type }) => type)], doubt: extra[0]?.reason };
}

/** The compiler has several objects for `undefined`, and two for each literal. */
function identityOf(type: Type): unknown {
  if (type.kind === 'undefined') return undefined;
  return type.isEnum ? type.regular : (type.value ?? type);
}

/**
 * Why an expression can be `undefined` although its type says that it cannot, if it can.
 *
 * @example
 * mayBeMissing(types, node); // for `names[0]`: 'it is read through an index signature'
 */
export function mayBeMissing(types: Types, node: TSESTree.Node): string | undefined {
  if (statedValuesOf(types, node).some(({ kind }) => kind === 'undefined' || kind === 'any'))
    return undefined;
  return hiddenValuesOf(types, node).find(({ type }) => type.kind === 'undefined')?.reason;
}

/**
 * Whether an expression is truthy. Where the compiler is too optimistic, the answer is `'sometimes'`.
 *
 * @example
 * const { verdict, because } = truthiness(types, test);
 * if (verdict === 'always') context.report({ node: test, messageId: 'truthy', data: { because } });
 */
export function truthiness(types: Types, node: TSESTree.Node): Verdict {
  const byType = judge(types, node, (values) => truthinessOfAlternatives(types.checker, values));
  if (byType.verdict !== 'sometimes' || !holdsObjectLiteral(types, node)) return byType;
  return { verdict: 'always', because: 'it holds an object literal' };
}

/**
 * Whether an expression is `null` or `undefined`. For a link inside an optional chain, an earlier
 * short circuit does not count.
 *
 * @example
 * if (nullishness(types, logical.left).verdict === 'never') context.report({ node, messageId: 'needless' });
 */
export function nullishness(types: Types, node: TSESTree.Node): Verdict {
  return judge(types, node, nullishnessOfAlternatives);
}

function judge(
  types: Types,
  node: TSESTree.Node,
  decide: (values: readonly Type[]) => Certainty,
): Verdict {
  const stated = statedValuesOf(types, node);
  const byType = decide(stated);
  if (byType !== 'sometimes') {
    const { types: values, doubt } = possibleValues(types, node);
    // With no stated value, the compiler is simply wrong that the code cannot be reached.
    if (doubt !== undefined && (stated.length === 0 || decide(values) !== byType)) {
      return { verdict: 'sometimes', because: doubt };
    }
  }
  return {
    verdict: byType,
    get because() {
      return `its type is \`${statedTypeText(types, node)}\``;
    },
  };
}

/** The type of an expression for a message, without the `undefined` of an earlier short circuit. */
export function statedTypeText(types: Types, node: TSESTree.Node): string {
  const type = types.typeOf(node);
  const isPresent = nullishnessOfAlternatives(statedValuesOf(types, node)) === 'never';
  return (isPresent && type.kind === 'union' ? type.nonNullable : type).text;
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

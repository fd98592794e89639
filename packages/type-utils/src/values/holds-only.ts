import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { possibleTypes, primitiveOf } from '../kinds/possible-types';
import { contradicted, type Grounded, groundsOf } from './basis/grounds';
import { possibilitiesOf } from './constants/syntactic-value';
import { possibleValues } from './possible-values';
import { statedTypeText } from './stated-values';

const NEVER_NULLISH = new Set([
  AST_NODE_TYPES.BinaryExpression,
  AST_NODE_TYPES.Literal,
  AST_NODE_TYPES.TemplateLiteral,
  AST_NODE_TYPES.UnaryExpression,
]);

/**
 * Whether all that an expression can be passes a test, with the values that its type leaves out.
 *
 * @example
 * const isText = holdsOnly(types, node, (each) => primitiveOf(each) === 'string');
 */
export function holdsOnly(
  types: Types,
  node: TSESTree.Node,
  passes: (type: Type) => boolean,
): boolean {
  if (!possibleTypes(types.typeOf(node)).every(passes)) return false;
  const hidesNullish = !types.settings.strictNullChecks && !NEVER_NULLISH.has(node.type);
  if (hidesNullish && !passes(types.checker.intrinsic('undefined'))) return false;
  return possibleValues(types, node).types.every(passes);
}

/**
 * What it rests on that an expression has its type: the code, a declaration, or nothing. For a
 * binding with a default, the question is about the value that it is given.
 *
 * @example
 * basisOf(types, node).grounds; // 'its type is `string`, by the declaration of `User.name` (src/user.ts:3)'
 */
export function basisOf(types: Types, node: TSESTree.Node): Grounded {
  if (node.type === AST_NODE_TYPES.AssignmentPattern) {
    const because = (): string => `its type is \`${types.typeOf(node.left).text}\``;
    return groundsOf(types, [node], because, () => undefined);
  }
  const { types: values, doubt } = possibleValues(types, node);
  if (doubt !== undefined) return contradicted(doubt);
  const fits = ({ kind }: { kind: string }): boolean =>
    values.some((each) => (primitiveOf(each) ?? 'object') === kind);
  return groundsOf(
    types,
    [node],
    () => `its type is \`${statedTypeText(types, node)}\``,
    () => (possibilitiesOf(types.sourceCode, node).every(fits) ? {} : undefined),
  );
}

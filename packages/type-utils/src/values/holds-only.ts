import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { possibleTypes } from '../kinds/possible-types';
import { possibleValues } from './verdicts';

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
  // `value as string` may only be there to quiet the compiler.
  const isAsserted =
    node.type === AST_NODE_TYPES.TSAsExpression || node.type === AST_NODE_TYPES.TSTypeAssertion;
  if (isAsserted) return holdsOnly(types, node.expression, passes);
  const hidesNullish = !types.settings.strictNullChecks && !NEVER_NULLISH.has(node.type);
  if (hidesNullish && !passes(types.checker.intrinsic('undefined'))) return false;
  return possibleValues(types, node).types.every(passes);
}

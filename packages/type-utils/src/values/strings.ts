import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { possibleTypes, primitiveOf } from '../kinds/possible-types';
import { holdsOnly } from './holds-only';
import type { Certainty } from './type-facts';

/**
 * Whether an expression is a string. `'sometimes'` means that its type says so, but the value may
 * be missing or asserted; `'never'` means that its type allows something else.
 *
 * @example
 * const canCallStringMethod = stringCertainty(types, argument) === 'always';
 */
export function stringCertainty(types: Types, node: TSESTree.Node): Certainty {
  const isString = (type: Type): boolean => primitiveOf(type) === 'string';
  if (!possibleTypes(types.typeOf(node)).every(isString)) return 'never';
  const value = node.type === AST_NODE_TYPES.TSNonNullExpression ? node.expression : node;
  return holdsOnly(types, value, isString) ? 'always' : 'sometimes';
}

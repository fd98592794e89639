import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isTopType, primitiveOf } from '../kinds/possible-types';
import { alternativesOf } from './type-facts';
import { possibleValues } from './possible-values';

type Nullish = 'null' | 'undefined';

/**
 * Whether a value of the type can be this one: `any`, `unknown` and a bare type parameter can.
 *
 * @example
 * const mayUseDefault = typeAdmits(type, 'undefined');
 */
export function typeAdmits(type: Type, value: Nullish): boolean {
  return alternativesOf(type).some(
    (each) => isTopType(each) || each.upperBound !== each || primitiveOf(each) === value,
  );
}

/**
 * Whether an expression can really be this value, whatever its narrowed type says.
 *
 * @example
 * mayEvaluateTo(types, node, 'undefined'); // true for `rows[0]`
 */
export function mayEvaluateTo(types: Types, node: TSESTree.Node, value: Nullish): boolean {
  // Without `strictNullChecks`, every type leaves out that it can be nullish.
  if (!types.settings.strictNullChecks && node.type !== AST_NODE_TYPES.Literal) return true;
  return possibleValues(types, node).types.some((each) => typeAdmits(each, value));
}

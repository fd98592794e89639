import type { TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { primitiveOf } from '../kinds/possible-types';
import { isVisibleOutside } from '../syntax/holders';

/**
 * * Whether a declaration file needs the `written` type at this node, though it is identical to the
 * `inferred` one: under `isolatedDeclarations`, or as the other may have no name that it can reach.
 *
 * @example
 * if (isNeededByDeclarationFile(types, declarator, expected, given)) return;
 */
export function isNeededByDeclarationFile(
  { settings, sourceCode }: Types,
  node: TSESTree.Node,
  written: Type,
  inferred: Type,
): boolean {
  const emitsDeclarations = settings.raw.declaration === true || settings.raw.composite === true;
  const isRenamed = written !== inferred && primitiveOf(inferred) === undefined;
  const isNeeded = settings.isolatedDeclarations || (emitsDeclarations && isRenamed);
  return isNeeded && isVisibleOutside(sourceCode, node);
}

/**
 * * Whether a place accepts `current` and would refuse `next`. That happens even between identical
 * types: only an object literal's type, not an interface, passes for a `Record`.
 *
 * @example
 * if (tellsApart(types, assertion, types.typeOf(assertion), types.typeOf(assertion.expression))) return;
 */
export function tellsApart(types: Types, place: TSESTree.Node, current: Type, next: Type): boolean {
  if (current === next) return false;
  const expected = types.contextualTypeOf(place as TSESTree.Expression);
  return !!expected && current.isAssignableTo(expected) && !next.isAssignableTo(expected);
}

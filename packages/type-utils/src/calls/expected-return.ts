import { AST_NODE_TYPES } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { possibleTypes } from '../kinds/possible-types';
import type { FunctionNode } from '../syntax/functions';
import { expectedTypesOf } from './expected-types';

/**
 * * What a function's `return` statements must give: by its annotation, or else by each signature
 * that its place expects. For an async function that is the type inside the promise.
 *
 * @example
 * const mayReturnAnything = expectedReturnValueTypes(types, fn).some(isTopType);
 */
export function expectedReturnValueTypes(types: Types, fn: FunctionNode): readonly Type[] {
  const results = fn.returnType
    ? [types.typeOf(fn.returnType)]
    : expectedFunctionTypes(types, fn).flatMap(({ callSignatures }) =>
        callSignatures.map(({ returnType }) => returnType),
      );
  return results.map((result) => {
    if (fn.generator) return result.typeArguments[1] ?? result;
    return fn.async ? (result.awaited ?? result) : result;
  });
}

function expectedFunctionTypes(types: Types, fn: FunctionNode): readonly Type[] {
  if (fn.type === AST_NODE_TYPES.FunctionDeclaration) return [];
  if (fn.parent.type === AST_NODE_TYPES.Property && fn.parent.kind !== 'init') return [];
  return expectedTypesOf(types, fn).flatMap(possibleTypes);
}

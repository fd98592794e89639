import { AST_NODE_TYPES } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import type { FunctionNode } from '../syntax/functions';
import { staticKeyOf } from '../syntax/names';
import { possibleTypes } from './possible-types';

/**
 * What a function's `return` statements must give: by its annotation, or else by each signature
 * that its place expects. For an async function that is the type inside the promise.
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
  const { parent } = fn;
  if (fn.type === AST_NODE_TYPES.FunctionDeclaration) return [];
  if (parent.type === AST_NODE_TYPES.MethodDefinition) return [];
  if (parent.type === AST_NODE_TYPES.Property && (parent.method || parent.kind !== 'init')) {
    const key = staticKeyOf(parent);
    if (!parent.method || key === undefined) return [];
    if (parent.parent.type !== AST_NODE_TYPES.ObjectExpression) return [];
    return alternativesOf(types.contextualTypeOf(parent.parent)).flatMap((holder) =>
      alternativesOf(holder.property(key)?.type),
    );
  }
  return alternativesOf(types.contextualTypeOf(fn));
}

function alternativesOf(type: Type | undefined): readonly Type[] {
  return type ? possibleTypes(type) : [];
}

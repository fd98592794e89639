import type { TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../../engine/model/type';
import type { Types } from '../../engine/types';
import { primitiveOf } from '../../kinds/possible-types';
import { callsGlobalMethod } from '../../syntax/global-methods';
import { alternativesOf, isOpaque } from '../type-facts';
import { hiddenUndefined, type HiddenValue } from './hidden-value';

/** What a built-in function returns although the compiler's own declaration of it leaves that out. */
export function hiddenByLibrary(types: Types, call: TSESTree.CallExpression): HiddenValue[] {
  const [value] = call.arguments;
  if (!value || !callsGlobalMethod(types.sourceCode, call, 'JSON', 'stringify')) return [];
  return alternativesOf(types.typeOf(value)).some(hasNoJson)
    ? hiddenUndefined(types, '`JSON.stringify` has no text for `undefined` or a function')
    : [];
}

function hasNoJson(type: Type): boolean {
  const primitive = primitiveOf(type);
  if (primitive) return primitive === 'undefined' || primitive === 'symbol';
  return isOpaque(type) || type.callSignatures.length > 0;
}

import type { TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../../engine/model/type';
import { isFunctionNode } from '../../syntax/functions';
import { NULLISH } from '../value-classes';
import {
  type HiddenValue,
  hiddenWhenStored,
  isDoubt,
  madeBy,
  type Tracer,
  within,
} from './hidden-value';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Arguments that are never missing, and so need no question to the compiler. */
const PRESENT = /^(?:Literal|TemplateLiteral|(?:Array|Object|New|Binary)Expression|SpreadElement)$/;

/**
 * `$derived(rows[index])` and `useMemo(() => rows[index])`: a generic function can only return as `T`
 * what it was given as `T`. One that returns something else, as `computed` does, may hold it.
 */
export function passedThrough(tracer: Tracer, call: TSESTree.CallExpression): HiddenValue[] {
  const missing = missingValuesGivenTo(tracer, call);
  if (missing.length === 0) return [];
  const generic = tracer.types.signatureOf(call)?.generic;
  const returnsIt = generic?.typeParameters.some((each) => each === generic.returnType);
  return returnsIt === true ? missing : madeBy(tracer.types, call);
}

/** The `null` or `undefined` that a call's first argument hides from its only type parameter. */
export function missingValuesGivenTo(tracer: Tracer, call: Call): HiddenValue[] {
  const { types } = tracer;
  const [given] = call.arguments;
  if (!given || PRESENT.test(given.type)) return [];
  const generic = types.signatureOf(call)?.generic;
  const [parameter, other] = generic?.typeParameters ?? [];
  const slot = parameter && !other ? generic?.parameterTypes[0] : undefined;
  if (!slot) return [];
  const isParameter = (type: Type): boolean => type === parameter;
  let hidden: readonly HiddenValue[] = [];
  if (!isFunctionNode(given)) hidden = isParameter(slot) ? hiddenWhenStored(tracer, given) : [];
  else if (!given.async && slot.callSignatures.some(({ returnType }) => isParameter(returnType))) {
    hidden = tracer.returnedBy(given);
  }
  return within(types, hidden.filter(isDoubt), NULLISH);
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { passedValuesOf } from '../calls/parameters';
import type { Signature } from '../engine/model/signature';
import type { Types } from '../engine/types';
import { maximumArgumentCount, parameterTypeAt } from '../kinds/signatures';
import { parameterListOf } from '../relations/parameter-list';
import type { CallWithArguments } from '../syntax/calls';
import { mentionsTypeParameter } from './constituents';

/**
 * The overloads that a call could resolve to if its type arguments or the `changed` argument were
 * different: those that its number of arguments and its other, literal arguments allow.
 */
function possibleOverloadsOf(
  types: Types,
  call: CallWithArguments,
  changed?: TSESTree.Node,
): readonly Signature[] {
  const callee = call.type === AST_NODE_TYPES.TaggedTemplateExpression ? call.tag : call.callee;
  const { apparent } = types.typeOf(callee).nonNullable;
  const constructs =
    call.type === AST_NODE_TYPES.NewExpression || callee.type === AST_NODE_TYPES.Super;
  const overloads = constructs ? apparent.constructSignatures : apparent.callSignatures;
  if (overloads.length <= 1) return overloads;

  const values = passedValuesOf(types, call);
  if (values.some(({ spreadType }) => spreadType)) return overloads;
  const count = values.length + (call.type === AST_NODE_TYPES.TaggedTemplateExpression ? 1 : 0);
  return overloads.filter(
    (overload) =>
      count <= maximumArgumentCount(overload) &&
      values.every(({ node, position }) => {
        if (node === changed || node.type !== AST_NODE_TYPES.Literal) return true;
        const expected = parameterTypeAt(overload, position);
        return (
          !expected ||
          mentionsTypeParameter(expected, overload.typeParameters) ||
          types.typeOf(node).isAssignableTo(expected)
        );
      }) &&
      parameterListOf(overload)[count]?.kind !== 'required',
  );
}

/**
 * The possible overloads that the compiler tries before the one that the call resolves to.
 *
 * @example
 * const mayPickAnother = earlierOverloadsOf(types, call).length > 0;
 */
export function earlierOverloadsOf(
  types: Types,
  call: CallWithArguments,
  changed?: TSESTree.Node,
): readonly Signature[] {
  const overloads = possibleOverloadsOf(types, call, changed);
  if (overloads.length <= 1) return [];
  const chosen = types.signatureOf(call)?.declaration;
  const index = overloads.findIndex(({ declaration }) => chosen && declaration?.isSameAs(chosen));
  return index === -1 ? overloads : overloads.slice(0, index);
}

/** Whether the type of this argument can decide between overloads. */
export function choosesOverload(
  types: Types,
  call: CallWithArguments,
  argument: TSESTree.Node,
): boolean {
  const overloads = possibleOverloadsOf(types, call, argument);
  if (overloads.length <= 1) return false;
  const value = passedValuesOf(types, call).find(({ node }) => node === argument);
  if (!value) return true;
  return new Set(overloads.map((overload) => parameterTypeAt(overload, value.position))).size > 1;
}

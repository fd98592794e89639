import {
  expectedTypesOf,
  isVoidLike,
  possibleCallSignatures,
  type Type,
  type Types,
  voidResultOf,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { type FunctionNode, returnStatementsOf } from '@veritype/type-utils/syntax';

import { isResultIgnored } from './ignored-result';

/** Whether a function's annotation, or else its place, has `void` among its results. */
export function isMeantToReturnVoid(types: Types, node: FunctionNode): boolean {
  if (node.returnType) return includesVoid(types.typeOf(node.returnType));
  if (node.type === AST_NODE_TYPES.FunctionDeclaration) return false;
  return expectedTypesOf(types, node)
    .flatMap(possibleCallSignatures)
    .some(({ returnType }) => includesVoid(returnType));
}

/** Whether nothing changes at run time if the function stops handing this value on. */
export function isNothingLost(types: Types, owner: FunctionNode, value: TSESTree.Node): boolean {
  return isResultIgnored(types, owner) || voidResultOf(types, value) === 'undefined';
}

/**
 * How safely a function can stop returning one of its results: `'fix'` if its type and its
 * behaviour stay the same, `'suggest'` if either can change, and undefined if it would not compile.
 */
export function safetyOfDropping(
  types: Types,
  node: FunctionNode,
  result: TSESTree.Expression,
): 'fix' | 'suggest' | undefined {
  const type = types.typeOf(result);
  const isGetter = 'kind' in node.parent && node.parent.kind === 'get';
  if (isGetter || !isVoidLike(type)) return undefined;
  if (node.returnType) {
    const declared = types.typeOf(node.returnType);
    const settled = node.async ? (declared.awaited ?? declared) : declared;
    const isOptional = settled.kind === 'any' || settled.kind === 'undefined';
    if (!isOptional && !includesVoid(settled)) return undefined;
  } else if (returnsValues(types, node) || !includesVoid(type)) {
    return types.settings.noImplicitReturns && returnsValues(types, node) ? undefined : 'suggest';
  }
  // As a statement of its own, a call that asserts starts to narrow.
  const asserts =
    result.type === AST_NODE_TYPES.CallExpression && types.signatureOf(result)?.predicate?.asserts;
  return !asserts && isNothingLost(types, node, result) ? 'fix' : 'suggest';
}

function includesVoid(type: Type): boolean {
  return type.unionMembers.some(({ kind }) => kind === 'void');
}

const knownToReturnValues = new WeakMap<FunctionNode, boolean>();

function returnsValues(types: Types, node: FunctionNode): boolean {
  let verdict = knownToReturnValues.get(node);
  if (verdict === undefined) {
    verdict = returnStatementsOf(types.sourceCode, node).some(
      ({ argument }) => argument && !includesVoid(types.typeOf(argument)),
    );
    knownToReturnValues.set(node, verdict);
  }
  return verdict;
}

import {
  expectedTypesOf,
  isVoidLike,
  possibleCallSignatures,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { type FunctionNode, returnStatementsOf } from '@veritype/type-utils/syntax';

/** Whether a function's annotation, or else its place, has `void` among its results. */
export function isMeantToReturnVoid(types: Types, node: FunctionNode): boolean {
  if (node.returnType) return includesVoid(types.typeOf(node.returnType));
  if (node.type === AST_NODE_TYPES.FunctionDeclaration) return false;
  return expectedTypesOf(types, node)
    .flatMap(possibleCallSignatures)
    .some(({ returnType }) => includesVoid(returnType));
}

/**
 * How safely a function can stop returning one of its results: `'fix'` if its type stays the same,
 * `'suggest'` if that can change, and undefined if the result can be a value or is required.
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
    return isOptional || includesVoid(settled) ? 'fix' : undefined;
  }
  if (types.settings.noImplicitReturns && returnsValues(types, node)) return undefined;
  return includesVoid(type) ? 'fix' : 'suggest';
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

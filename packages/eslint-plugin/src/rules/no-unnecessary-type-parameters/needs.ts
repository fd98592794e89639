import { contractsOf, mentionsTypeParameter, type Type, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { forEachNode, implementsOverloads, isFunctionNode } from '@veritype/type-utils/syntax';

/** Whether the code would not compile with the constraint in the type parameter's place. */
export function isNeededToCompile(types: Types, node: TSESTree.TSTypeParameter): boolean {
  const owner = node.parent.parent;
  const mustBeGeneric =
    isFunctionNode(owner) &&
    !implementsOverloads(types.sourceCode, owner) &&
    contractsOf(types, owner).some((signatures) =>
      signatures.every(({ typeParameters, returnType }) =>
        mentionsTypeParameter(returnType, typeParameters),
      ),
    );
  if (mustBeGeneric) return true;

  const parameter = types.typeOf(node);
  const constraint = parameter.declaredConstraint;
  const isChoice = constraint?.kind === 'union';
  const body = 'body' in owner && !Array.isArray(owner.body) ? owner.body : undefined;
  let isNeeded = false;
  if (body && (isChoice || !constraint)) {
    forEachNode(types.sourceCode, body, (each) => {
      isNeeded ||= isChoice
        ? correlates(types, each, parameter)
        : listsKeys(types, each, parameter);
      return isNeeded ? 'skip' : undefined;
    });
  }
  return isNeeded;
}

/** In `handlers[kind](latest[kind])`, only `K` says that both are of the same member of the union. */
function correlates(types: Types, node: TSESTree.Node, parameter: Type): boolean {
  const { parent } = node;
  const isGiven =
    (!!parent && 'arguments' in parent && parent.arguments.some((each) => each === node)) ||
    (parent?.type === AST_NODE_TYPES.AssignmentExpression && parent.right === node);
  const expected = isGiven ? types.contextualTypeOf(node as TSESTree.Expression) : undefined;
  return !!expected && expected !== parameter && mentionsTypeParameter(expected, [parameter]);
}

/** A bare `T` can be spread and looped over with `for…in`, and `unknown` cannot. */
function listsKeys(types: Types, node: TSESTree.Node, parameter: Type): boolean {
  if (node.type === AST_NODE_TYPES.ForInStatement) return types.typeOf(node.right) === parameter;
  return node.type === AST_NODE_TYPES.SpreadElement && types.typeOf(node.argument) === parameter;
}

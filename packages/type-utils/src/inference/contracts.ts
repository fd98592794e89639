import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { expectedTypesOf, inheritedTypesOf } from '../calls/expected-types';
import type { Signature } from '../engine/model/signature';
import type { Types } from '../engine/types';
import { possibleCallSignatures } from '../kinds/signatures';
import type { FunctionNode } from '../syntax/functions';
import { implementsOverloads } from '../syntax/overloads';
import { destinationOf, hasFixedType } from './destination';

/**
 * The contracts that a function has to keep, each as the signatures of which it must fit one: those
 * of its place, of the members that it overrides or implements, of its overloads, and of the places
 * where the file uses its name. A type that is only inferred from the function is no contract.
 *
 * @example
 * const mustBeGeneric = contractsOf(types, fn).some((signatures) =>
 *   signatures.every(({ typeParameters }) => typeParameters.length > 0),
 * );
 */
export function contractsOf(types: Types, node: FunctionNode): (readonly Signature[])[] {
  const { parent } = node;
  const isMember =
    parent.type === AST_NODE_TYPES.MethodDefinition ||
    parent.type === AST_NODE_TYPES.PropertyDefinition;
  const inherited = isMember ? inheritedTypesOf(types, parent) : [];
  const overloads = implementsOverloads(types.sourceCode, node)
    ? possibleCallSignatures(types.typeOf(node))
    : [];
  return [
    ...inherited.map(possibleCallSignatures),
    ...overloads.map((overload) => [overload]),
    ...placesOf(types, node).map((place) => signaturesRequiredAt(types, place, node)),
  ].filter((signatures) => signatures.length > 0);
}

function placesOf({ sourceCode }: Types, node: FunctionNode): TSESTree.Expression[] {
  const isDeclaration = node.type === AST_NODE_TYPES.FunctionDeclaration;
  const named = isDeclaration ? node : node.parent;
  const hasName = isDeclaration ? node.id : named.type === AST_NODE_TYPES.VariableDeclarator;
  const references = hasName ? sourceCode.getDeclaredVariables(named)[0]?.references : undefined;
  const uses = (references ?? [])
    .filter((reference) => reference.isRead())
    .flatMap(({ identifier }) => (identifier.type === AST_NODE_TYPES.Identifier ? identifier : []))
    .filter((name) => !('callee' in name.parent) || name.parent.callee !== name);
  return isDeclaration ? uses : [node, ...uses];
}

function signaturesRequiredAt(
  types: Types,
  place: TSESTree.Expression,
  node: FunctionNode,
): readonly Signature[] {
  const expected = expectedTypesOf(types, place).flatMap(possibleCallSignatures);
  if (expected.length === 0 || hasFixedType(types, destinationOf(place))) return expected;
  // In `run<T>(work: () => T)` the result is the function's own, and in `keep<F>(f: F)` all of it.
  const own = possibleCallSignatures(types.typeOf(node));
  const isEcho = ({ declaration }: Signature): boolean =>
    !declaration ||
    own.some((each) => each.declaration?.isSameAs(declaration)) ||
    (declaration.signature?.returnType.unionMembers ?? []).some(
      ({ kind }) => kind === 'typeParameter',
    );
  return expected.some(isEcho) ? [] : expected;
}

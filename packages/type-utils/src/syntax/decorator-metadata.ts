import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { staticKeyOf } from './names';

/**
 * Whether `emitDecoratorMetadata` turns this type, or this name in a type, into a value at run time.
 *
 * @example
 * const mayChangeBehaviour = types.settings.emitDecoratorMetadata && isEmittedAsMetadata(annotation);
 */
export function isEmittedAsMetadata(name: TSESTree.Node): boolean {
  let isElement = false;
  let at = name.parent;
  for (; at && at.type !== AST_NODE_TYPES.TSTypeAnnotation; at = at.parent) {
    if (
      at.type === AST_NODE_TYPES.TSArrayType ||
      at.type === AST_NODE_TYPES.TSTypeParameterInstantiation
    )
      isElement = true;
    else if (!SEEN_THROUGH.has(at.type)) return false;
  }
  const annotated = at?.parent;
  // The type of a rest parameter is recorded by its element; any other array is just `Array`.
  if (!annotated || (isElement && annotated.type !== AST_NODE_TYPES.RestElement)) return false;
  return hasMetadata(annotated);
}

const SEEN_THROUGH = new Set([
  AST_NODE_TYPES.TSConditionalType,
  AST_NODE_TYPES.TSIntersectionType,
  AST_NODE_TYPES.TSQualifiedName,
  AST_NODE_TYPES.TSTypeOperator,
  AST_NODE_TYPES.TSTypeReference,
  AST_NODE_TYPES.TSUnionType,
]);

/** Whether a property, a parameter or a function with a return type belongs to a decorated member. */
function hasMetadata(node: TSESTree.Node): boolean {
  switch (node.type) {
    case AST_NODE_TYPES.AccessorProperty:
    case AST_NODE_TYPES.PropertyDefinition:
    case AST_NODE_TYPES.TSAbstractAccessorProperty:
    case AST_NODE_TYPES.TSAbstractPropertyDefinition:
      return node.decorators.length > 0;
    case AST_NODE_TYPES.ArrayPattern:
    case AST_NODE_TYPES.AssignmentPattern:
    case AST_NODE_TYPES.Identifier:
    case AST_NODE_TYPES.ObjectPattern:
    case AST_NODE_TYPES.RestElement:
    case AST_NODE_TYPES.TSParameterProperty:
      return hasMetadata(node.parent);
    case AST_NODE_TYPES.FunctionExpression:
      return node.parent.type === AST_NODE_TYPES.MethodDefinition && methodHasMetadata(node.parent);
    default:
      return false;
  }
}

function methodHasMetadata(method: TSESTree.MethodDefinition): boolean {
  const { body, parent: owner } = method.parent;
  if (isDecorated(method)) return true;
  if (method.kind === 'constructor') return owner.decorators.length > 0;
  // A getter and its setter share one type, whichever of them has the decorator.
  return (
    method.kind !== 'method' &&
    body.some(
      (each) =>
        each.type === AST_NODE_TYPES.MethodDefinition &&
        isDecorated(each) &&
        staticKeyOf(each) === staticKeyOf(method),
    )
  );
}

function isDecorated(method: TSESTree.MethodDefinition): boolean {
  return [method, ...method.value.params].some(({ decorators }) => decorators.length > 0);
}

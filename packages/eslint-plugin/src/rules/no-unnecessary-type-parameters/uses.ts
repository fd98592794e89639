import type { Type, Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isFunctionNode } from '@veritype/type-utils/syntax';

import { countUsesOfTypeParameter } from './count-uses';

export interface TypeParameter {
  readonly node: TSESTree.TSTypeParameter;
  /** The function, signature or class that declares it. */
  readonly owner: TSESTree.Node;
  readonly references: readonly TSESTree.Node[];
  readonly isSingular: ((type: Type) => boolean) | undefined;
}

const MANY = 2;

/** How often the type of its owner uses a type parameter, counted up to two. */
export function countUses(types: Types, parameter: TypeParameter): number {
  const { node, owner, references, isSingular = () => false } = parameter;
  let uses = 0;
  for (const reference of references) {
    uses += weightOf(types, reference, parameter);
    if (uses >= MANY) return uses;
  }
  for (const inferred of inferredTypesOf(types, owner)) {
    uses += countUsesOfTypeParameter(inferred, types.typeOf(node), isSingular);
    if (uses >= MANY) break;
  }
  return uses;
}

/** A written use counts for nothing in code, and twice where it can both take and give a value. */
function weightOf(
  types: Types,
  reference: TSESTree.Node,
  { owner, isSingular }: TypeParameter,
): number {
  let isShared = false;
  let isInMutableArray = false;
  let isInParameter = false;
  for (let at = reference; at !== owner && at.parent; at = at.parent) {
    const { parent } = at;
    if (isCode(at, parent)) return 0;
    if ('params' in parent && parent.params.some((each) => each === at) && 'returnType' in parent) {
      // The outermost signature decides, as it is the last one on the way up.
      isInParameter = true;
      isShared ||= isConstructor(parent) || isQueried(types, at);
    } else if ('returnType' in parent && parent.returnType === at) {
      isInParameter = false;
    }
    switch (parent.type) {
      case AST_NODE_TYPES.TSArrayType:
        isInMutableArray ||= !isReadonly(parent.parent);
        break;
      case AST_NODE_TYPES.TSIndexSignature:
        isShared = true;
        break;
      case AST_NODE_TYPES.TSMappedType:
        isShared ||= parent.constraint === at && usesItsKey(types, parent);
        break;
      case AST_NODE_TYPES.TSTypeParameterInstantiation: {
        const name = arrayNameOf(parent.parent);
        isInMutableArray ||= name === 'Array';
        isShared ||= !name && !isSingular?.(types.typeOf(parent.parent));
        break;
      }
      default:
    }
  }
  return isShared || (isInMutableArray && !isInParameter) ? MANY : 1;
}

/** Bodies and initializers are no part of a type; what is inferred from them is counted apart. */
function isCode(node: TSESTree.Node, parent: TSESTree.Node): boolean {
  if (isFunctionNode(parent)) return parent.body === node;
  switch (parent.type) {
    case AST_NODE_TYPES.AccessorProperty:
    case AST_NODE_TYPES.PropertyDefinition:
      return parent.value === node;
    case AST_NODE_TYPES.AssignmentPattern:
      return parent.right === node;
    default:
      return false;
  }
}

/** A constructor's parameter relates to the instance that it makes. */
function isConstructor({ parent }: TSESTree.Node): boolean {
  return parent?.type === AST_NODE_TYPES.MethodDefinition && parent.kind === 'constructor';
}

/** Whether `typeof parameter` elsewhere in the signature uses the parameter's type again. */
function isQueried({ sourceCode }: Types, parameter: TSESTree.Node): boolean {
  const signature = parameter.parent;
  if (!signature || parameter.type !== AST_NODE_TYPES.Identifier) return false;
  const end = isFunctionNode(signature) ? signature.body.range[0] : signature.range[1];
  const references = sourceCode.getScope(parameter).set.get(parameter.name)?.references ?? [];
  return references.some(
    ({ identifier: { parent, range } }) =>
      range[0] < end &&
      (parent.type === AST_NODE_TYPES.TSTypeQuery ||
        parent.type === AST_NODE_TYPES.TSQualifiedName),
  );
}

function isReadonly(node: TSESTree.Node): boolean {
  return node.type === AST_NODE_TYPES.TSTypeOperator && node.operator === 'readonly';
}

function usesItsKey({ sourceCode }: Types, mapped: TSESTree.TSMappedType): boolean {
  const key = sourceCode.getScope(mapped).set.get(mapped.key.name);
  return key !== undefined && key.references.length > 0;
}

function arrayNameOf(node: TSESTree.Node): string | undefined {
  if (node.type !== AST_NODE_TYPES.TSTypeReference) return undefined;
  const name = node.typeName.type === AST_NODE_TYPES.Identifier ? node.typeName.name : undefined;
  return name === 'Array' || name === 'ReadonlyArray' ? name : undefined;
}

/** The parts of the owner's type that have no annotation. */
function* inferredTypesOf(types: Types, owner: TSESTree.Node): Generator<Type> {
  if (isFunctionNode(owner)) {
    for (const parameter of owner.params) {
      const name = parameter.type === AST_NODE_TYPES.AssignmentPattern ? parameter.left : parameter;
      if ('typeAnnotation' in name && !name.typeAnnotation) yield types.typeOf(name);
    }
    if (owner.returnType || isConstructor(owner)) return;
    const declared = owner.parent.type === AST_NODE_TYPES.MethodDefinition || isObjectMethod(owner);
    const signature = types.declarationOf(declared ? owner.parent : owner)?.signature;
    if (signature) yield signature.predicate?.type ?? signature.returnType;
  } else if ('body' in owner && owner.body && 'type' in owner.body) {
    if (owner.body.type !== AST_NODE_TYPES.ClassBody) return;
    for (const member of owner.body.body) {
      if (member.type === AST_NODE_TYPES.MethodDefinition) {
        yield* inferredTypesOf(types, member.value);
      } else if ('key' in member && 'typeAnnotation' in member && !member.typeAnnotation) {
        yield types.typeOf(member);
      }
    }
  }
}

function isObjectMethod({ parent }: TSESTree.Node): boolean {
  return parent?.type === AST_NODE_TYPES.Property && (parent.method || parent.kind !== 'init');
}

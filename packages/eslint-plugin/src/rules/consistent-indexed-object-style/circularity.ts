import { type Certainty, isNameableElsewhere, type TypedContext } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, forEachNode, variableOf } from '@veritype/type-utils/syntax';

import { type Dictionary, indexSignatureIn } from './dictionary';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * Whether the dictionary would refer to itself too early as a `Record`. The compiler resolves the
 * arguments of a `Record` at once, and the members of an object type only when it needs them.
 */
export function circularityAsRecord(
  context: TypedContext,
  node: TSESTree.Node,
  { key, value }: Dictionary,
): Certainty {
  const { sourceCode } = context;
  const owner = declarationResolving(node);
  if (!owner) return 'never';

  let isInDoubt = false;
  const reached = new Set<TSESTree.Node>(value ? [key, value] : [key]);
  for (const type of reached) {
    for (const name of namesResolvedAtOnce(sourceCode, type)) {
      for (const definition of variableOf(sourceCode, name)?.defs ?? []) {
        if (definition.node === owner) return 'always';
        const body = bodyResolvedAtOnce(definition.node);
        if (body) reached.add(body);
        else if (definition.type === DefinitionType.Variable) isInDoubt = true;
        // Another file can lead back here.
        else if (definition.type === DefinitionType.ImportBinding) {
          isInDoubt ||= isNameableElsewhere(context, owner);
        }
      }
    }
  }
  return isInDoubt ? 'sometimes' : 'never';
}

/** The alias or interface that cannot be resolved before this type is. */
function declarationResolving(type: TSESTree.Node): TSESTree.Node | undefined {
  for (let at: TSESTree.Node | undefined = type; at?.type.startsWith('TS'); at = at.parent) {
    if (at.type === AST_NODE_TYPES.TSTypeAliasDeclaration) return at;
    if (at.type === AST_NODE_TYPES.TSInterfaceDeclaration) return at;
    if (at !== type && isDeferred(at)) return undefined;
  }
  return undefined;
}

/** Another dictionary does not count, since the same run may make it a `Record` too. */
function isDeferred(node: TSESTree.Node): boolean {
  switch (node.type) {
    case AST_NODE_TYPES.TSConstructorType:
    case AST_NODE_TYPES.TSFunctionType:
      return true;
    case AST_NODE_TYPES.TSInterfaceBody:
      return !indexSignatureIn(node.body);
    case AST_NODE_TYPES.TSTypeLiteral:
      return !indexSignatureIn(node.members);
    default:
      return false;
  }
}

function namesResolvedAtOnce(sourceCode: SourceCode, type: TSESTree.Node): TSESTree.Identifier[] {
  const names: TSESTree.Identifier[] = [];
  forEachNode(sourceCode, type, (node) => {
    if (node.type === AST_NODE_TYPES.Identifier && isReferenceName(node)) names.push(node);
    const isList =
      node.type === AST_NODE_TYPES.TSArrayType || node.type === AST_NODE_TYPES.TSTupleType;
    return isList || isDeferred(node) ? 'skip' : undefined;
  });
  return names;
}

function isReferenceName(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  return parent.type === AST_NODE_TYPES.TSQualifiedName
    ? parent.left === name
    : parent.type === AST_NODE_TYPES.TSTypeReference || parent.type === AST_NODE_TYPES.TSTypeQuery;
}

function bodyResolvedAtOnce(declaration: TSESTree.Node): TSESTree.Node | undefined {
  if (declaration.type === AST_NODE_TYPES.TSTypeAliasDeclaration) return declaration.typeAnnotation;
  return declaration.type === AST_NODE_TYPES.TSInterfaceDeclaration ? declaration.body : undefined;
}

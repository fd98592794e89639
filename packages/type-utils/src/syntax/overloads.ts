import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { memberNameOf } from './member-name';

/** The statements or members among which the overloads of one function stand. */
function membersOf(container: TSESTree.Node): readonly TSESTree.Node[] {
  if (container.type === AST_NODE_TYPES.TSTypeLiteral) return container.members;
  if (container.type === AST_NODE_TYPES.SwitchCase) return container.consequent;
  return 'body' in container && Array.isArray(container.body) ? container.body : [];
}

/**
 * A node that declares a signature, with or without a body.
 *
 * @example
 * const arityOf = ({ params }: SignatureNode) => params.length;
 */
export type SignatureNode =
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.TSCallSignatureDeclaration
  | TSESTree.TSConstructSignatureDeclaration
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression
  | TSESTree.TSMethodSignature;

/**
 * The signature that a statement or member declares, and a key that all its overloads share.
 *
 * @example
 * const keys = sourceCode.ast.body.map((each) => overloadOf(sourceCode, each)?.key);
 */
export function overloadOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  member: TSESTree.Node,
): { key: string; signature: SignatureNode } | undefined {
  switch (member.type) {
    case AST_NODE_TYPES.ExportDefaultDeclaration:
    case AST_NODE_TYPES.ExportNamedDeclaration:
      return member.declaration ? overloadOf(sourceCode, member.declaration) : undefined;
    case AST_NODE_TYPES.FunctionDeclaration:
    case AST_NODE_TYPES.TSDeclareFunction:
      return { key: member.id?.name ?? 'default', signature: member };
    case AST_NODE_TYPES.TSCallSignatureDeclaration:
    case AST_NODE_TYPES.TSConstructSignatureDeclaration:
      return { key: member.type, signature: member };
    case AST_NODE_TYPES.MethodDefinition:
    case AST_NODE_TYPES.TSAbstractMethodDefinition:
    case AST_NODE_TYPES.TSMethodSignature: {
      if (member.kind === 'get' || member.kind === 'set') return undefined;
      return {
        key: `${member.static ? 'static' : 'own'} ${memberNameOf(sourceCode, member)}`,
        signature: 'value' in member ? member.value : member,
      };
    }
    default:
      return undefined;
  }
}

/**
 * The statement or member that holds a signature, with its `export` and modifiers.
 *
 * @example
 * const before = sourceCode.getCommentsBefore(memberHolding(fn));
 */
export function memberHolding(signature: TSESTree.Node): TSESTree.Node {
  const { parent } = signature;
  return parent && (parent.type.startsWith('Export') || parent.type.endsWith('MethodDefinition'))
    ? parent
    : signature;
}

function hasBody(signature: SignatureNode): boolean {
  return (
    signature.type === AST_NODE_TYPES.FunctionDeclaration ||
    signature.type === AST_NODE_TYPES.FunctionExpression
  );
}

/**
 * Whether this is the function that stands behind one or more overload signatures.
 *
 * @example
 * if (implementsOverloads(sourceCode, fn)) return;
 */
export function implementsOverloads(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): boolean {
  const member = memberHolding(node);
  const own = overloadOf(sourceCode, member);
  if (!own || !member.parent || !hasBody(own.signature)) return false;
  const members = membersOf(member.parent);
  const previous = members[members.indexOf(member) - 1];
  return previous !== undefined && overloadOf(sourceCode, previous)?.key === own.key;
}

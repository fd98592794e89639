import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * The variable that a name refers to.
 *
 * @example
 * const uses = variableOf(sourceCode, identifier)?.references ?? [];
 */
export function variableOf(
  sourceCode: SourceCode,
  name: TSESTree.Identifier,
): TSESLint.Scope.Variable | undefined {
  return ASTUtils.findVariable(sourceCode.getScope(name), name.name) ?? undefined;
}

/**
 * The namespace around a scope. A name there can mean an export of its other blocks, which scopes
 * know nothing of.
 *
 * @example
 * const isInNamespace = enclosingNamespace(sourceCode.getScope(node)) !== undefined;
 */
export function enclosingNamespace(inner: TSESLint.Scope.Scope): TSESTree.Node | undefined {
  for (let scope: TSESLint.Scope.Scope | null = inner; scope; scope = scope.upper) {
    if (scope.block.type === AST_NODE_TYPES.TSModuleDeclaration) return scope.block;
  }
  return undefined;
}

import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** The variable that a name refers to. */
export function variableOf(
  sourceCode: SourceCode,
  name: TSESTree.Identifier,
): TSESLint.Scope.Variable | undefined {
  return ASTUtils.findVariable(sourceCode.getScope(name), name.name) ?? undefined;
}

/** A name in a namespace can mean an export of its other blocks, which scopes know nothing of. */
export function enclosingNamespace(inner: TSESLint.Scope.Scope): TSESTree.Node | undefined {
  for (let scope: TSESLint.Scope.Scope | null = inner; scope; scope = scope.upper) {
    if (scope.block.type === AST_NODE_TYPES.TSModuleDeclaration) return scope.block;
  }
  return undefined;
}

/** Whether the node is the global of this name, and not something that shadows it. */
export function isGlobal(sourceCode: SourceCode, node: TSESTree.Node, name: string): boolean {
  if (node.type !== AST_NODE_TYPES.Identifier || node.name !== name) return false;
  return (variableOf(sourceCode, node)?.defs.length ?? 0) === 0;
}

/** The key of `a.b`, `a['b']`, `a[0]`, `a.#b` or `{ b: … }`, if the syntax alone gives it. */
export function staticKeyOf(
  node:
    | TSESTree.AccessorProperty
    | TSESTree.MemberExpression
    | TSESTree.MethodDefinition
    | TSESTree.Property
    | TSESTree.PropertyDefinition
    | TSESTree.TSMethodSignature
    | TSESTree.TSPropertySignature,
): string | undefined {
  const key = node.type === AST_NODE_TYPES.MemberExpression ? node.property : node.key;
  if (key.type === AST_NODE_TYPES.PrivateIdentifier) return `#${key.name}`;
  if (key.type === AST_NODE_TYPES.Identifier) return node.computed ? undefined : key.name;
  if (key.type === AST_NODE_TYPES.Literal) return String(key.value);
  return key.type === AST_NODE_TYPES.TemplateLiteral && key.expressions.length === 0
    ? (key.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { forEachNode, variableOf } from '@veritype/type-utils/syntax';

/** The standard generics that are aliases. The others are interfaces. */
const STANDARD_ALIAS =
  /^(?:Awaited|Exclude|Extract|InstanceType|NonNullable|Omit|Partial|Pick|Readonly|Record|Required|ReturnType)$/;

/** The compiler reads what is inside these only when it is needed, so they end a cycle. */
const DEFERRED = new Set([
  AST_NODE_TYPES.TSArrayType,
  AST_NODE_TYPES.TSConstructorType,
  AST_NODE_TYPES.TSFunctionType,
  AST_NODE_TYPES.TSTupleType,
  AST_NODE_TYPES.TSTypeLiteral,
]);

/** Whether an alias would be circular, as for `interface Tree extends Record<string, Tree> {}`. */
export function endsCycle(
  sourceCode: Readonly<TSESLint.SourceCode>,
  declaration: TSESTree.TSInterfaceDeclaration,
): boolean {
  const reached = new Set<TSESTree.Node>(declaration.extends);
  const declarationsOf = (name: TSESTree.Node): TSESTree.Node[] | undefined =>
    name.type === AST_NODE_TYPES.Identifier
      ? (variableOf(sourceCode, name)?.defs ?? []).map(({ node }) => node)
      : undefined;

  function defersArguments(name: TSESTree.Node): boolean {
    const declarations = declarationsOf(name);
    if (declarations?.length === 0) return !STANDARD_ALIAS.test(sourceCode.getText(name));
    return declarations?.some(isInterfaceOrClass) === true;
  }

  for (const type of reached) {
    if (type === declaration) return true;
    if (isInterfaceOrClass(type)) continue;
    forEachNode(sourceCode, type, (node) => {
      for (const next of declarationsOf(node) ?? []) reached.add(next);
      // The type of a variable behind `typeof` is needed whole.
      if (type.type === AST_NODE_TYPES.VariableDeclarator) return undefined;
      const { parent } = node;
      const isDeferred =
        node.type === AST_NODE_TYPES.TSTypeParameterInstantiation
          ? (parent?.type === AST_NODE_TYPES.TSTypeReference && defersArguments(parent.typeName)) ||
            (parent?.type === AST_NODE_TYPES.TSInterfaceHeritage &&
              defersArguments(parent.expression))
          : DEFERRED.has(node.type);
      return isDeferred ? 'skip' : undefined;
    });
  }
  return false;
}

function isInterfaceOrClass({ type }: TSESTree.Node): boolean {
  return type === AST_NODE_TYPES.TSInterfaceDeclaration || type === AST_NODE_TYPES.ClassDeclaration;
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, isFunctionNode } from '@veritype/type-utils/syntax';

import { type AnyFunction, functionsReturnedBy } from '../../return-types';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** The functions that these exports give to other modules, as far as the syntax shows. */
export function exportedFunctions(
  sourceCode: SourceCode,
  exports: readonly TSESTree.Node[],
): AnyFunction[] {
  const reached = new Set(exports);
  // A set's iterator also visits what is added on the way.
  for (const node of reached)
    for (const part of exposedBy(sourceCode, node)) if (part) reached.add(part);
  return [...reached].filter(
    (node) => isFunctionNode(node) || node.type === AST_NODE_TYPES.TSEmptyBodyFunctionExpression,
  );
}

/** What other modules can reach through a node. */
function exposedBy(
  sourceCode: SourceCode,
  node: TSESTree.Node,
): readonly (TSESTree.Node | null | undefined)[] {
  switch (node.type) {
    case AST_NODE_TYPES.ExportNamedDeclaration:
      return node.source ? [] : [node.declaration, ...node.specifiers.map(({ local }) => local)];
    case AST_NODE_TYPES.ExportDefaultDeclaration:
      return [node.declaration];
    case AST_NODE_TYPES.TSExportAssignment:
      return [node.expression];
    case AST_NODE_TYPES.VariableDeclaration:
      return node.declarations.map(({ init }) => init);
    case AST_NODE_TYPES.Identifier: {
      const variable = sourceCode.getScope(node).set.get(node.name);
      if (!variable) return [];
      const declared = variable.defs.filter(
        ({ type }) => type === DefinitionType.FunctionName || type === DefinitionType.ClassName,
      );
      return [
        ...declared.map((each) => each.node),
        ...variable.references.map(({ writeExpr }) => writeExpr),
      ];
    }
    case AST_NODE_TYPES.ArrayExpression:
      return node.elements;
    case AST_NODE_TYPES.ObjectExpression:
      return node.properties.map((each) => ('value' in each ? each.value : undefined));
    case AST_NODE_TYPES.ClassDeclaration:
    case AST_NODE_TYPES.ClassExpression:
      return node.body.body.map((member) =>
        'value' in member &&
        member.accessibility !== 'private' &&
        member.key.type !== AST_NODE_TYPES.PrivateIdentifier
          ? member.value
          : undefined,
      );
    default:
      return isFunctionNode(node) ? functionsReturnedBy(sourceCode, node) : [];
  }
}

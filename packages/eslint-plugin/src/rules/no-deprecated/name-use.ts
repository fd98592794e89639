import type { CallLike } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { outermostWrapper } from '@veritype/type-utils/syntax';

import type { NameUse } from './deprecation';

/** The call, `new`, tagged template, decorator or JSX element that invokes an expression. */
export function invocationOf(expression: TSESTree.Node): CallLike | undefined {
  const callee = outermostWrapper(expression);
  const { parent } = callee;
  switch (parent?.type) {
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.NewExpression:
      return parent.callee === callee ? parent : undefined;
    case AST_NODE_TYPES.Decorator:
    case AST_NODE_TYPES.JSXOpeningElement:
    case AST_NODE_TYPES.TaggedTemplateExpression:
      return parent;
    default:
      return undefined;
  }
}

/** How a name, or the access that ends in it, is used. */
export function nameUseOf(expression: TSESTree.Node): NameUse {
  if (invocationOf(expression)) return 'call';
  let whole = outermostWrapper(expression);
  while (isQualifiedBy(whole.parent, whole)) whole = whole.parent;
  const { parent } = whole;
  switch (parent?.type) {
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.AssignmentPattern:
      return parent.left === whole ? 'write' : 'read';
    case AST_NODE_TYPES.UpdateExpression:
      return 'write';
    case AST_NODE_TYPES.TSImportType:
      return parent.parent.type === AST_NODE_TYPES.TSTypeQuery ? 'read' : 'type';
    case AST_NODE_TYPES.TSClassImplements:
    case AST_NODE_TYPES.TSInterfaceHeritage:
    case AST_NODE_TYPES.TSTypeReference:
      return 'type';
    case AST_NODE_TYPES.ExportDefaultDeclaration:
    case AST_NODE_TYPES.TSExportAssignment:
    case AST_NODE_TYPES.TSImportEqualsDeclaration:
      return 'any';
    default:
      return 'read';
  }
}

function isQualifiedBy(
  parent: TSESTree.Node | undefined,
  name: TSESTree.Node,
): parent is TSESTree.TSQualifiedName {
  return parent?.type === AST_NODE_TYPES.TSQualifiedName && parent.left === name;
}

export function isInClosingTag(name: TSESTree.Node): boolean {
  let { parent } = name;
  while (parent?.type === AST_NODE_TYPES.JSXMemberExpression) parent = parent.parent;
  return parent?.type === AST_NODE_TYPES.JSXClosingElement;
}

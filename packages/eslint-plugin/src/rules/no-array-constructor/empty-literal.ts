import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { enclosingFunction, isVisibleOutside, readsOfHolder } from '@veritype/type-utils/syntax';

/** `Array()` is an `any[]`, whereas `[]` must get its element type from the code around it. */
export function emptyLiteralCompiles(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.AssignmentExpression:
      return parent.left.type === AST_NODE_TYPES.MemberExpression;
    case AST_NODE_TYPES.ExpressionStatement:
      return true;
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
      // `[]` cannot be asserted to be a tuple, which any other type may stand for.
      return parent.typeAnnotation.type === AST_NODE_TYPES.TSArrayType;
    case AST_NODE_TYPES.ReturnStatement:
      return enclosingFunction(parent)?.returnType !== undefined;
    case AST_NODE_TYPES.PropertyDefinition:
      return parent.typeAnnotation !== undefined;
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.id.typeAnnotation !== undefined || isUnused(sourceCode, parent);
    default:
      return false;
  }
}

/** What is pushed to a local `[]` becomes its type, which the other uses of it may not accept. */
function isUnused(
  sourceCode: Readonly<TSESLint.SourceCode>,
  declarator: TSESTree.VariableDeclarator,
): boolean {
  return (
    !isVisibleOutside(sourceCode, declarator) && readsOfHolder(sourceCode, declarator).length === 0
  );
}

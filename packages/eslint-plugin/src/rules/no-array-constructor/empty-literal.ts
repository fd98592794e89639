import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { enclosingFunction } from '@veritype/type-utils/syntax';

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
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
      return true;
    case AST_NODE_TYPES.ReturnStatement:
      return enclosingFunction(parent)?.returnType !== undefined;
    case AST_NODE_TYPES.PropertyDefinition:
      return parent.typeAnnotation !== undefined;
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.id.typeAnnotation !== undefined || learnsTypeFromPush(sourceCode, parent);
    default:
      return false;
  }
}

/** The compiler follows what is pushed to a local `[]`, but not into other functions or files. */
function learnsTypeFromPush(
  sourceCode: Readonly<TSESLint.SourceCode>,
  declarator: TSESTree.VariableDeclarator,
): boolean {
  const [variable] = sourceCode.getDeclaredVariables(declarator);
  if (!variable || declarator.parent.parent.type === AST_NODE_TYPES.ExportNamedDeclaration)
    return false;
  const uses = variable.references.filter(({ init }) => !init);
  const first = uses[0]?.identifier.parent;
  const startsWithPush =
    first?.type === AST_NODE_TYPES.MemberExpression &&
    sourceCode.getText(first.property) === 'push';
  return (
    (!first || startsWithPush) &&
    uses.every(({ from }) => from.variableScope === variable.scope.variableScope)
  );
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { removeAssertion, variableOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-non-null-asserted-nullish-coalescing',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `!` on the left of `??`', preset: 'strict' },
    hasSuggestions: true,
    schema: [],
    messages: {
      contradiction:
        '`!` says that this is never nullish, and `??` that it may be. Remove the `!`.',
      remove: 'Remove the `!`.',
    },
  },
  create(context) {
    return {
      TSNonNullExpression(node) {
        const { parent, expression } = node;
        if (
          parent.type !== AST_NODE_TYPES.LogicalExpression ||
          parent.operator !== '??' ||
          parent.left !== node
        )
          return;
        const variable =
          expression.type === AST_NODE_TYPES.Identifier &&
          variableOf(context.sourceCode, expression);
        if (variable && mayBeUnassignedAt(variable, node)) return;
        context.report({
          node,
          messageId: 'contradiction',
          suggest: [{ messageId: 'remove', fix: (fixer) => removeAssertion(fixer, node) }],
        });
      },
    };
  },
});

/** There the `!` has another job: it lets the code read a variable before it is assigned. */
function mayBeUnassignedAt(
  { defs, references }: TSESLint.Scope.Variable,
  use: TSESTree.Node,
): boolean {
  const declarator = defs[0]?.node;
  if (declarator?.type !== AST_NODE_TYPES.VariableDeclarator) return false;
  if (declarator.init || declarator.definite || declarator.parent.declare) return false;
  const writes = references.filter(
    (each) => each.isWrite() && each.identifier.range[0] < use.range[0],
  );
  if (writes.length === 0) return true;
  const type = declarator.id.typeAnnotation?.typeAnnotation;
  return (
    type !== undefined &&
    !admitsUndefined(type) &&
    !writes.some(({ identifier }) => alwaysRunsBefore(identifier.parent, use))
  );
}

function admitsUndefined(type: TSESTree.TypeNode): boolean {
  if (type.type === AST_NODE_TYPES.TSUnionType) return type.types.some(admitsUndefined);
  return [
    AST_NODE_TYPES.TSAnyKeyword,
    AST_NODE_TYPES.TSUndefinedKeyword,
    AST_NODE_TYPES.TSUnknownKeyword,
  ].includes(type.type);
}

function alwaysRunsBefore({ parent: statement }: TSESTree.Node, use: TSESTree.Node): boolean {
  const block =
    statement?.type === AST_NODE_TYPES.ExpressionStatement ? statement.parent : undefined;
  return (
    (block?.type === AST_NODE_TYPES.BlockStatement || block?.type === AST_NODE_TYPES.Program) &&
    use.range[1] <= block.range[1]
  );
}

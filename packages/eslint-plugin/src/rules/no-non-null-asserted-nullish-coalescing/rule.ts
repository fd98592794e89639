import { mayBeUnassigned } from '@veritype/type-utils';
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
        if (
          expression.type === AST_NODE_TYPES.Identifier &&
          readsUnassigned(context.sourceCode, expression)
        )
          return;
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
function readsUnassigned(sourceCode: TSESLint.SourceCode, use: TSESTree.Identifier): boolean {
  const { defs = [], references = [] } = variableOf(sourceCode, use) ?? {};
  const declarator = defs[0]?.node;
  if (declarator?.type !== AST_NODE_TYPES.VariableDeclarator) return false;
  if (declarator.init || !mayBeUnassigned(sourceCode, use)) return false;
  const isWritten = references.some(
    (each) => each.isWrite() && each.identifier.range[0] < use.range[0],
  );
  const type = declarator.id.typeAnnotation?.typeAnnotation;
  return !isWritten || (type !== undefined && !admitsUndefined(type));
}

function admitsUndefined(type: TSESTree.TypeNode): boolean {
  if (type.type === AST_NODE_TYPES.TSUnionType) return type.types.some(admitsUndefined);
  return [
    AST_NODE_TYPES.TSAnyKeyword,
    AST_NODE_TYPES.TSUndefinedKeyword,
    AST_NODE_TYPES.TSUnknownKeyword,
  ].includes(type.type);
}

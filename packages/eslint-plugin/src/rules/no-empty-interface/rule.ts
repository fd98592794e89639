import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { variableOf, wouldLoseComments } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { deprecatedFor } from '../../deprecation';

export default createRule<[{ allowSingleExtends?: boolean }], 'empty' | 'sameAsBase' | 'useAlias'>({
  name: 'no-empty-interface',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow interfaces without members' },
    ...deprecatedFor('`no-empty-object-type` also finds `{}`.', '@veritype/no-empty-object-type'),
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowSingleExtends: {
            type: 'boolean',
            description: 'Allow an empty interface that extends one type.',
          },
        },
      },
    ],
    defaultOptions: [{ allowSingleExtends: false }],
    messages: {
      empty:
        '`{{name}}` has no members, so it accepts every value but `null` and `undefined`. Add members, or use `object` or `unknown`.',
      sameAsBase:
        '`{{name}}` adds nothing to the type that it extends. Use that type, or an alias of it.',
      useAlias: 'Declare it as a type alias.',
    },
  },
  create(context, [{ allowSingleExtends }]) {
    const { sourceCode } = context;

    function aliasInstead(
      node: TSESTree.TSInterfaceDeclaration,
      base: TSESTree.Node,
    ): TSESLint.ReportFixFunction | null {
      const { declare, id, parent, range, typeParameters } = node;
      const variable = variableOf(sourceCode, id);
      const isMerged = variable?.defs.length !== 1;
      const isRecursive = variable?.references.some(
        ({ identifier }) => range[0] < identifier.range[0] && identifier.range[1] < range[1],
      );
      if (isMerged || isRecursive || parent.type === AST_NODE_TYPES.ExportDefaultDeclaration)
        return null;
      if (wouldLoseComments(sourceCode, node, typeParameters ? [typeParameters, base] : [base]))
        return null;
      const head = `${declare ? 'declare ' : ''}type ${id.name}${typeParameters ? sourceCode.getText(typeParameters) : ''}`;
      return (fixer) => fixer.replaceText(node, `${head} = ${sourceCode.getText(base)};`);
    }

    return {
      TSInterfaceDeclaration(node) {
        const [base, secondBase] = node.extends;
        if (node.body.body.length > 0 || secondBase || (base && allowSingleExtends)) return;
        // A suggestion, because another file may merge with the interface or lead back to it.
        const fix = base && aliasInstead(node, base);
        context.report({
          node: node.id,
          messageId: base ? 'sameAsBase' : 'empty',
          data: { name: node.id.name },
          suggest: fix ? [{ messageId: 'useAlias', fix }] : [],
        });
      },
    };
  },
});

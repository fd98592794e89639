import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { wouldLoseComments } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Options = [{ fixToUnknown?: boolean; ignoreRestArgs?: boolean }];

export default createRule<Options, 'explicitAny' | 'replace'>({
  name: 'no-explicit-any',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow writing the type `any`', preset: 'recommended' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          fixToUnknown: {
            type: 'boolean',
            description:
              'Let `--fix` change `any` to `unknown`. The compiler then shows each use that needs a check.',
          },
          ignoreRestArgs: {
            type: 'boolean',
            description: 'Allows `...args: any[]`, and its other spellings.',
          },
        },
      },
    ],
    defaultOptions: [{ fixToUnknown: false, ignoreRestArgs: false }],
    messages: {
      explicitAny:
        '`any` turns off type checking for all that it touches. Name the real type, or use `unknown` and narrow it.',
      replace: 'Use `{{type}}` instead.',
    },
  },
  create(context, [{ fixToUnknown, ignoreRestArgs }]) {
    /** What can stand in place of an `any`, best first. */
    function replacementsFor(node: TSESTree.TSAnyKeyword): [TSESTree.Node, string][] {
      const { parent } = node;
      if (parent.type === AST_NODE_TYPES.TSTypeOperator && parent.operator === 'keyof') {
        return wouldLoseComments(context.sourceCode, parent) ? [] : [[parent, 'PropertyKey']];
      }
      return [
        [node, isTypeOfRestParameter(node) ? 'unknown[]' : 'unknown'],
        [node, 'never'],
      ];
    }

    return {
      TSAnyKeyword(node) {
        if (ignoreRestArgs && isElementOfRestParameter(node)) return;
        const suggest = replacementsFor(node).map(([target, type]) => ({
          messageId: 'replace' as const,
          data: { type },
          fix: (fixer: TSESLint.RuleFixer) => fixer.replaceText(target, type),
        }));
        context.report({
          node,
          messageId: 'explicitAny',
          fix: fixToUnknown ? suggest[0]?.fix : null,
          suggest,
        });
      },
    };
  },
});

function isTypeOfRestParameter({ parent }: TSESTree.Node): boolean {
  return (
    parent?.type === AST_NODE_TYPES.TSTypeAnnotation &&
    parent.parent.type === AST_NODE_TYPES.RestElement
  );
}

function isElementOfRestParameter({ parent }: TSESTree.TSAnyKeyword): boolean {
  if (parent.type === AST_NODE_TYPES.TSArrayType || parent.type === AST_NODE_TYPES.TSTupleType) {
    return isTypeOfRestParameter(
      parent.parent.type === AST_NODE_TYPES.TSTypeOperator ? parent.parent : parent,
    );
  }
  const list =
    parent.type === AST_NODE_TYPES.TSTypeParameterInstantiation ? parent.parent : undefined;
  return (
    list?.type === AST_NODE_TYPES.TSTypeReference &&
    list.typeName.type === AST_NODE_TYPES.Identifier &&
    ['Array', 'ReadonlyArray'].includes(list.typeName.name) &&
    isTypeOfRestParameter(list)
  );
}

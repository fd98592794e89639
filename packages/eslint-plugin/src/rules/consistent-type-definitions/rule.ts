import { merging } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { fixOrSuggest, thisTypeIn } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { writeAsAlias, writeAsInterface } from './fixes';
import { isSafeAsInterface } from './safe-interface';

type Options = ['interface' | 'type'];
type MessageId = 'alias' | 'interface' | 'useAlias' | 'useInterface';

export default createRule<Options, MessageId>({
  name: 'consistent-type-definitions',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce either `interface` or `type` for object types',
      preset: 'stylistic',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'string',
        enum: ['interface', 'type'],
        description: 'The keyword that declares an object type.',
      },
    ],
    defaultOptions: ['interface'],
    messages: {
      alias:
        '`{{name}}` is an object type, and this project declares those with `interface`. Make it an interface.',
      interface:
        '`{{name}}` is an interface, and this project declares object types with `type`. Make it a type alias.',
      useAlias: 'Make it a type alias.',
      useInterface: 'Make it an interface.',
    },
  },
  create(context, [style]) {
    const { sourceCode } = context;

    function checkAlias(node: TSESTree.TSTypeAliasDeclaration): void {
      const { id, typeAnnotation: body } = node;
      if (body.type !== AST_NODE_TYPES.TSTypeLiteral) return;
      context.report({
        node: id,
        messageId: 'alias',
        data: { name: id.name },
        ...fixOrSuggest(isSafeAsInterface(context, node, body), {
          messageId: 'useInterface',
          fix: writeAsInterface(sourceCode, node),
        }),
      });
    }

    function checkInterface(node: TSESTree.TSInterfaceDeclaration): void {
      const merges = merging(context, node);
      if (merges === 'always' || thisTypeIn(sourceCode, node)) return;
      context.report({
        node: node.id,
        messageId: 'interface',
        data: { name: node.id.name },
        // `extends` replaces a member of the base, where `&` would intersect the two.
        ...fixOrSuggest(merges === 'never' && node.extends.length === 0, {
          messageId: 'useAlias',
          fix: writeAsAlias(sourceCode, node),
        }),
      });
    }

    return style === 'interface'
      ? { TSTypeAliasDeclaration: checkAlias }
      : { TSInterfaceDeclaration: checkInterface };
  },
});

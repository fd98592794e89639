import { merging } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { abbreviate, fixOrSuggest, isGlobalType, thisTypeIn } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  type Fix,
  functionTypeText,
  replaceInterface,
  replaceLiteral,
  type Signature,
} from './fixes';

export default createRule({
  name: 'prefer-function-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce a function type for an object type with only a call signature',
      preset: 'stylistic',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      onlySignature: 'This signature is all that the type has. Write the type as `{{wanted}}`.',
      thisType:
        '`this` here is the function type `{{name}}` itself, not the object that it is called on. Write a function type, with a type parameter if you mean that object.',
      useFunctionType: 'Write a function type.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    function report(signature: Signature, isSafe: boolean, fix: Fix): void {
      context.report({
        node: signature,
        messageId: 'onlySignature',
        data: { wanted: abbreviate(functionTypeText(sourceCode, signature)) },
        ...fixOrSuggest(isSafe, { messageId: 'useFunctionType', fix }),
      });
    }

    /** Every function has the members of `Function`. */
    function addsNothing({ expression }: TSESTree.TSInterfaceHeritage): boolean {
      return (
        expression.type === AST_NODE_TYPES.Identifier &&
        expression.name === 'Function' &&
        isGlobalType(sourceCode, expression)
      );
    }

    return {
      TSInterfaceDeclaration(node) {
        const signature = onlySignatureOf(node.body.body);
        if (!signature || !node.extends.every(addsNothing)) return;
        const merges = merging(context, node);
        if (merges === 'always') return;
        const self = thisTypeIn(sourceCode, signature);
        if (self)
          context.report({ node: self, messageId: 'thisType', data: { name: node.id.name } });
        else report(signature, merges === 'never', replaceInterface(sourceCode, node, signature));
      },
      TSTypeLiteral(node) {
        const signature = onlySignatureOf(node.members);
        if (signature) report(signature, true, replaceLiteral(sourceCode, node, signature));
      },
    };
  },
});

function onlySignatureOf([only, other]: readonly TSESTree.TypeElement[]): Signature | undefined {
  const isSignature =
    only?.type === AST_NODE_TYPES.TSCallSignatureDeclaration ||
    only?.type === AST_NODE_TYPES.TSConstructSignatureDeclaration;
  return isSignature && only.returnType && !other ? only : undefined;
}

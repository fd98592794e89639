import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  fixOrSuggest,
  isGlobalType,
  isVisibleOutside,
  onTypeName,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

const WRAPPERS = new Set(['BigInt', 'Boolean', 'Number', 'Object', 'String', 'Symbol']);

export default createRule({
  name: 'no-wrapper-object-types',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow the types of wrapper objects, such as `String` for `string`',
      preset: 'recommended',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      wrapper:
        '`{{name}}` is the type of a wrapper object, which does not compare or test as the primitive does. Use `{{keyword}}`.',
      anyValue:
        '`Object` accepts every value but `null` and `undefined`, primitives included. Use `object`, or `unknown` for any value.',
      replace: 'Use `{{keyword}}` instead.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    /** Whether the type is that of a local variable which is only ever given literals. */
    function onlyHoldsPrimitive({ parent: annotation }: TSESTree.Node): boolean {
      if (annotation?.type !== AST_NODE_TYPES.TSTypeAnnotation) return false;
      const declarator = annotation.parent.parent;
      if (declarator?.type !== AST_NODE_TYPES.VariableDeclarator || !declarator.init) return false;
      if (isVisibleOutside(sourceCode, declarator)) return false;
      return sourceCode
        .getDeclaredVariables(declarator)
        .flatMap(({ references }) => references)
        .every(({ identifier, writeExpr }) =>
          writeExpr ? isPrimitiveLiteral(writeExpr) : keepsTypeToItself(identifier),
        );
    }

    return onTypeName((node) => {
      const { name, parent } = node;
      if (!WRAPPERS.has(name) || !isGlobalType(sourceCode, node)) return;
      const data = { name, keyword: name.toLowerCase() };
      const fix: TSESLint.ReportFixFunction | null =
        parent.type === AST_NODE_TYPES.TSTypeReference
          ? (fixer) => fixer.replaceText(node, data.keyword)
          : null;
      const isSafe = name !== 'Object' && onlyHoldsPrimitive(parent);
      context.report({
        node,
        messageId: name === 'Object' ? 'anyValue' : 'wrapper',
        data,
        ...fixOrSuggest(isSafe, { messageId: 'replace', data, fix }),
      });
    });
  },
});

function isPrimitiveLiteral({ type }: TSESTree.Node): boolean {
  return type === AST_NODE_TYPES.Literal || type === AST_NODE_TYPES.TemplateLiteral;
}

/** Any other use can give the type to a place that is later assigned a wrapper. */
function keepsTypeToItself({ parent }: TSESTree.Node): boolean {
  return (
    parent?.type === AST_NODE_TYPES.MemberExpression ||
    parent?.type === AST_NODE_TYPES.TemplateLiteral
  );
}

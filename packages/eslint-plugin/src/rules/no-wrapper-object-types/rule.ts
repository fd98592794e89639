import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isGlobalType, onTypeName } from '@veritype/type-utils/syntax';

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
    const handlesWrappers = new Map<string, boolean>();

    /** Whether the file makes or tests for real wrapper objects, which the keyword would not accept. */
    function isMeant(name: string): boolean {
      const found =
        handlesWrappers.get(name) ??
        new RegExp(`\\b(?:(?:new|instanceof)\\s+${name}|${name}\\.prototype)\\b`).test(
          sourceCode.text,
        );
      handlesWrappers.set(name, found);
      return found;
    }

    return onTypeName((node) => {
      const { name, parent } = node;
      if (!WRAPPERS.has(name) || !isGlobalType(sourceCode, node)) return;
      const data = { name, keyword: name.toLowerCase() };
      const fix: TSESLint.ReportFixFunction | null =
        parent.type === AST_NODE_TYPES.TSTypeReference
          ? (fixer) => fixer.replaceText(node, data.keyword)
          : null;
      const isSafe = name !== 'Object' && !isMeant(name) && !isComputedWith(parent);
      context.report({
        node,
        messageId: name === 'Object' ? 'anyValue' : 'wrapper',
        data,
        fix: isSafe ? fix : null,
        suggest: fix && !isSafe ? [{ messageId: 'replace', data, fix }] : [],
      });
    });
  },
});

/** Whether another type is worked out from this one, and could come out differently. */
function isComputedWith({ parent }: TSESTree.Node): boolean {
  if (parent?.type === AST_NODE_TYPES.TSUnionType) return isComputedWith(parent);
  return (
    parent?.type === AST_NODE_TYPES.TSConditionalType ||
    parent?.type === AST_NODE_TYPES.TSIndexedAccessType ||
    parent?.type === AST_NODE_TYPES.TSIntersectionType ||
    parent?.type === AST_NODE_TYPES.TSTypeOperator
  );
}

import {
  getTypesIfConfigured,
  isIterable,
  isNullishType,
  isTopType,
  possibleTypes,
  primitiveOf,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, forEachNode, isSameReference, writeOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { countingLoopOf } from './counting-loop';

export default createRule({
  name: 'prefer-for-of',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `for…of` where a loop uses its index only to read elements',
      preset: 'stylistic',
    },
    schema: [],
    messages: {
      indexOnlyReads:
        'This loop uses `{{index}}` only to read the elements of `{{list}}`. Write it with `for…of`.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    function isSame(node: TSESTree.Node, list: TSESTree.Node): boolean {
      const isReference = isSameReference(sourceCode, list, list);
      return isReference
        ? isSameReference(sourceCode, node, list)
        : sourceCode.getText(node) === sourceCode.getText(list);
    }

    function readsElement(index: TSESTree.Node, list: TSESTree.Node): boolean {
      const { parent } = index;
      return (
        parent?.type === AST_NODE_TYPES.MemberExpression &&
        parent.property === index &&
        isSame(parent.object, list) &&
        !writeOf(parent)
      );
    }

    /** The index would go on in the new list, and `for…of` in the old one. */
    function isReplacedIn(body: TSESTree.Node, list: TSESTree.Node): boolean {
      const targets: TSESTree.Node[] = [];
      forEachNode(sourceCode, body, (node) => {
        if (node.type === AST_NODE_TYPES.AssignmentExpression) targets.push(node.left);
      });
      return targets.some((target) => isSameReference(sourceCode, target, list));
    }

    /** `for…of` refuses what is only like an array, and takes a string by whole code points. */
    function iteratesAlike(list: TSESTree.Node): boolean {
      const types = getTypesIfConfigured(context);
      if (!types) return true;
      return possibleTypes(types.typeOf(list)).every(
        (each) =>
          isTopType(each) ||
          isNullishType(each) ||
          (primitiveOf(each) !== 'string' && isIterable(each)),
      );
    }

    /** Loops that each start with `var i = 0` share the variable, but none of its values. */
    function isInAnotherLoop(name: TSESTree.Node, index: TSESLint.Scope.Variable): boolean {
      return sourceCode
        .getAncestors(name)
        .some(
          (each) =>
            each.type === AST_NODE_TYPES.ForStatement &&
            index.defs.some(({ parent }) => parent === each.init),
        );
    }

    return {
      ForStatement(node) {
        const loop = countingLoopOf(sourceCode, node);
        if (!loop || loop.list.type === AST_NODE_TYPES.ThisExpression) return;
        const { index, list } = loop;
        const onlyReads = index.references.every(({ identifier }) => {
          const [at] = identifier.range;
          // A `var` can be read after the loop.
          if (at < node.range[0] || at >= node.range[1]) return isInAnotherLoop(identifier, index);
          return at < node.body.range[0] || readsElement(identifier, list);
        });
        if (!onlyReads || isReplacedIn(node.body, list) || !iteratesAlike(list)) return;
        const data = { index: index.name, list: excerpt(sourceCode, list) };
        context.report({ node, messageId: 'indexOnlyReads', data });
      },
    };
  },
});

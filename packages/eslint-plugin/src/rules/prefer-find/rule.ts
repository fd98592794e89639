import { getTypes, inheritsFromArray, isNullishType, possibleTypes } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  fixOrSuggest,
  hasCommentsInRange,
  nextLinkOf,
  rangeWithParentheses,
  writeOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { expectsMissingValue } from './missing-value';

export default createRule({
  name: 'prefer-find',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `find` where only the first result of `filter` is used',
      preset: 'stylistic',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      firstOfFilter:
        '`filter` tests every element, but only its first result is used. Use `find`, which stops there.',
      useFind: 'Use `find`.',
      useFindAndAssert: 'Use `find`, and assert with `!` that there is a match.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function constantOf(node: TSESTree.Node): unknown {
      return ASTUtils.getStaticValue(node, sourceCode.getScope(node))?.value;
    }

    /** The `array.filter` of each call that can give the value; undefined if something else can. */
    function filtersGiving(node: TSESTree.Node): TSESTree.MemberExpression[] | undefined {
      switch (node.type) {
        case AST_NODE_TYPES.ChainExpression:
          return filtersGiving(node.expression);
        case AST_NODE_TYPES.SequenceExpression:
          return node.expressions.slice(-1).map(filtersGiving)[0];
        case AST_NODE_TYPES.ConditionalExpression: {
          const [first, second] = [node.consequent, node.alternate].map(filtersGiving);
          return first && second && [...first, ...second];
        }
        case AST_NODE_TYPES.CallExpression: {
          const { callee, optional } = node;
          if (optional || callee.type !== AST_NODE_TYPES.MemberExpression) return undefined;
          if (calledMethodOf(sourceCode, node)?.name !== 'filter') return undefined;
          return isArray(callee.object) ? [callee] : undefined;
        }
        default:
          return undefined;
      }
    }

    function isArray(node: TSESTree.Node): boolean {
      const present = possibleTypes(types.typeOf(node)).filter((each) => !isNullishType(each));
      return (
        present.length > 0 &&
        present.every((each) => inheritsFromArray(each) && each.property('find'))
      );
    }

    /** `filter(…)[0]` is typed as if there were always a match, and `find` is not. */
    function needsAssertion(node: TSESTree.Node): boolean {
      if (!types.settings.strictNullChecks || /\.[cm]?jsx?$/.test(context.filename)) return false;
      // In `list?.filter(…)[0].id`, the `undefined` in the type is that of the chain.
      if (nextLinkOf(node)?.optional === false) return true;
      return (
        !types.checker.intrinsic('undefined').isAssignableTo(types.typeOf(node)) &&
        !expectsMissingValue(types, node)
      );
    }

    function report(
      node: TSESTree.Node,
      list: TSESTree.Node,
      filters: readonly TSESTree.MemberExpression[],
    ): void {
      const access: TSESTree.Range = [rangeWithParentheses(sourceCode, list)[1], node.range[1]];
      const asserts = needsAssertion(node);
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        ...filters.map(({ property, computed }) =>
          fixer.replaceText(property, computed ? '"find"' : 'find'),
        ),
        fixer.replaceTextRange(access, asserts ? '!' : ''),
      ];
      context.report({
        node,
        messageId: 'firstOfFilter',
        // `find` calls the test less often, which matters if that has an effect.
        ...fixOrSuggest(false, {
          messageId: asserts ? 'useFindAndAssert' : 'useFind',
          fix: hasCommentsInRange(sourceCode, access) ? null : fix,
        }),
      });
    }

    return {
      MemberExpression(node) {
        const { object, property, computed, optional, parent } = node;
        if (optional || object.type === AST_NODE_TYPES.Identifier) return;
        const isCalled = parent.type === AST_NODE_TYPES.CallExpression && parent.callee === node;
        const isAt = isCalled && calledMethodOf(sourceCode, parent)?.name === 'at';
        if (!isAt && !computed) return;
        const index = isAt ? parent.arguments[0] : property;
        const filters = filtersGiving(object);
        if (!filters || !index || writeOf(node)) return;
        const position = constantOf(index);
        if (position === 0 || position === '0') report(isAt ? parent : node, object, filters);
      },
    };
  },
});

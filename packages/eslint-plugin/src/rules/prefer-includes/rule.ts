import { getTypes, stringCertainty } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  abbreviate,
  calledMethodOf,
  fixOrSuggest,
  operandText,
  Precedence,
  replaceExpression,
  staticKeyOf,
  unusedAfterRemoving,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { plainPatternOf, stringLiteralOf } from '../../plain-pattern';
import { differenceOfIncludes, hasMatchingIncludes } from './equivalence';

type MessageId = 'indexTest' | 'plainPattern' | 'useIncludes' | 'useIncludesDespite';

/** Whether each comparison of an index is true for "found". */
const MEANS_FOUND = new Map([
  ['!== -1', true],
  ['!= -1', true],
  ['> -1', true],
  ['>= 0', true],
  ['=== -1', false],
  ['== -1', false],
  ['<= -1', false],
  ['< 0', false],
]);

export default createRule<[], MessageId>({
  name: 'prefer-includes',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `includes` for testing whether something is present',
      preset: 'stylistic',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      indexTest: 'The index is only used to tell whether there is a match. Use `includes`.',
      plainPattern: 'This pattern only looks for the text `{{text}}`. Use `includes`.',
      useIncludes: 'Use `includes`.',
      useIncludesDespite: 'Use `includes`, which {{difference}}.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function leavesNameUnused(removed: TSESTree.Node): boolean {
      return unusedAfterRemoving(sourceCode, [removed], types.settings) !== undefined;
    }

    function callIncludes(
      test: TSESTree.BinaryExpression,
      call: TSESTree.CallExpression,
      { property, computed }: TSESTree.MemberExpression,
      meansFound: boolean,
    ): TSESLint.ReportFixFunction {
      const text = [
        meansFound ? '' : '!',
        sourceCode.text.slice(call.range[0], property.range[0]),
        computed ? "'includes'" : 'includes',
        sourceCode.text.slice(property.range[1], call.range[1]),
      ].join('');
      const precedence = meansFound ? Precedence.Member : Precedence.Unary;
      return (fixer) => replaceExpression(fixer, sourceCode, test, { text, precedence });
    }

    function checkIndexTest(node: TSESTree.BinaryExpression): void {
      const { left, operator, right } = node;
      const isChain = left.type === AST_NODE_TYPES.ChainExpression;
      const call = isChain ? left.expression : left;
      if (call.type !== AST_NODE_TYPES.CallExpression) return;
      const { callee } = call;
      if (callee.type !== AST_NODE_TYPES.MemberExpression) return;
      if (calledMethodOf(sourceCode, call)?.name !== 'indexOf') return;
      const bound = ASTUtils.getStaticValue(right, sourceCode.getScope(right))?.value;
      const meansFound =
        typeof bound === 'number' ? MEANS_FOUND.get(`${operator} ${String(bound)}`) : undefined;
      if (meansFound === undefined || !hasMatchingIncludes(types, callee.object)) return;

      const difference = differenceOfIncludes(types, callee.object, call.arguments[0]);
      // For a missing list, `list?.indexOf(a) !== -1` is true and `list?.includes(a)` is not.
      const canFix = !isChain && !wouldLoseComments(sourceCode, node, [call]);
      context.report({
        node,
        messageId: 'indexTest',
        ...fixOrSuggest(!difference && !leavesNameUnused(right), {
          messageId: difference ? 'useIncludesDespite' : 'useIncludes',
          data: { difference },
          fix: canFix ? callIncludes(node, call, callee, meansFound) : null,
        }),
      });
    }

    function checkPatternTest(node: TSESTree.CallExpression): void {
      const { callee } = node;
      const [subject, extra] = node.arguments;
      if (callee.type !== AST_NODE_TYPES.MemberExpression || staticKeyOf(callee) !== 'test') return;
      const pattern = subject && !extra && plainPatternOf(sourceCode, callee.object);
      if (!pattern || pattern.isAtStart || pattern.isAtEnd || pattern.isGlobal) return;
      const isString = stringCertainty(types, subject);
      if (isString === 'never' || !types.checker.intrinsic('string').property('includes')) return;

      const literal = stringLiteralOf(pattern.text, "'");
      const text = `${operandText(sourceCode, subject, Precedence.Member)}.includes(${literal})`;
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        replaceExpression(fixer, sourceCode, node, { text, precedence: Precedence.Member });
      context.report({
        node,
        messageId: 'plainPattern',
        data: { text: abbreviate(literal) },
        // `test` reads a missing value as the text "undefined", and a method call on it throws.
        ...fixOrSuggest(isString === 'always' && !leavesNameUnused(callee.object), {
          messageId: 'useIncludes',
          fix: wouldLoseComments(sourceCode, node, [subject]) ? null : fix,
        }),
      });
    }

    return { BinaryExpression: checkIndexTest, CallExpression: checkPatternTest };
  },
});

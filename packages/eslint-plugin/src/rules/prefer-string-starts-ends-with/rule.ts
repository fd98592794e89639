import { getTypes, stringCertainty } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  fixOrSuggest,
  isEqualityTest,
  operandText,
  Precedence,
  replaceExpression,
  unusedAfterRemoving,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { type AffixTest, comparisonTestOf, patternTestOf } from './affix-tests';

type Options = [{ allowSingleElementEquality?: 'always' | 'never' }];

export default createRule<Options, 'roundabout' | 'useMethod'>({
  name: 'prefer-string-starts-ends-with',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `startsWith` and `endsWith` for testing the ends of a string',
      preset: 'stylistic',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowSingleElementEquality: {
            type: 'string',
            enum: ['always', 'never'],
            description: 'Whether the first or last character may be compared by itself.',
          },
        },
      },
    ],
    defaultOptions: [{ allowSingleElementEquality: 'never' }],
    messages: {
      roundabout: 'This only tests how the string {{end}}. Use `{{method}}`.',
      useMethod: 'Use `{{method}}`.',
    },
  },
  create(context, [{ allowSingleElementEquality }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function rewrite(
      node: TSESTree.Node,
      test: AffixTest,
      isNegated: boolean,
    ): TSESLint.ReportFixFunction | null {
      const { subject, method, affix } = test;
      const kept = typeof affix === 'string' ? [subject] : [subject, affix];
      if (test.equivalence === 'never' || wouldLoseComments(sourceCode, node, kept)) return null;
      const argument =
        typeof affix === 'string' ? affix : operandText(sourceCode, affix, Precedence.Assignment);
      const receiver = operandText(sourceCode, subject, Precedence.Member);
      // Keep a line break or a `?` before the dot.
      const gap =
        /^\s*\??(?=\.)/.exec(sourceCode.text.slice(subject.range[1], node.range[1]))?.[0] ?? '';
      const text = `${isNegated ? '!' : ''}${receiver}${gap}.${method}(${argument})`;
      const precedence = isNegated ? Precedence.Unary : Precedence.Member;
      return (fixer) => replaceExpression(fixer, sourceCode, node, { text, precedence });
    }

    function isSafe({ subject, affix, dropped, equivalence, coercesSubject }: AffixTest): boolean {
      return (
        equivalence === 'always' &&
        (!coercesSubject || stringCertainty(types, subject) === 'always') &&
        // `startsWith` turns any other value into a string, and `===` does not.
        (typeof affix === 'string' || stringCertainty(types, affix) === 'always') &&
        !dropped.some((each) => ASTUtils.hasSideEffect(each, sourceCode) && !isConstant(each)) &&
        unusedAfterRemoving(sourceCode, dropped, types.settings) === undefined
      );
    }

    function isConstant(node: TSESTree.Node): boolean {
      return ASTUtils.getStaticValue(node, sourceCode.getScope(node)) !== null;
    }

    function check(node: TSESTree.Node, test: AffixTest | undefined, isNegated: boolean): void {
      if (!test || (test.isOfOneCharacter && allowSingleElementEquality === 'always')) return;
      const { subject, method } = test;
      if (stringCertainty(types, subject) === 'never') return;
      if (!types.checker.intrinsic('string').property(method)) return;
      context.report({
        node,
        messageId: 'roundabout',
        data: { method, end: method === 'startsWith' ? 'starts' : 'ends' },
        ...fixOrSuggest(isSafe(test) && !hasOptionalChain(node), {
          messageId: 'useMethod',
          data: { method },
          fix: rewrite(node, test, isNegated !== (test.isInverted === true)),
        }),
      });
    }

    return {
      BinaryExpression(node) {
        if (!isEqualityTest(node)) return;
        check(node, comparisonTestOf(sourceCode, node), node.operator.startsWith('!'));
      },
      CallExpression(node) {
        check(node, patternTestOf(sourceCode, node), false);
      },
    };
  },
});

/** The comparison is a boolean even if the chain stops early, and the method call is not. */
function hasOptionalChain(node: TSESTree.Node): boolean {
  return (
    node.type === AST_NODE_TYPES.BinaryExpression &&
    node.left.type === AST_NODE_TYPES.ChainExpression
  );
}

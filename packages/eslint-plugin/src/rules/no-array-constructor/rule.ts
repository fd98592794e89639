import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  fixOrSuggest,
  hasCommentsInRange,
  isTypeAssertion,
  Precedence,
  replaceExpression,
} from '@veritype/type-utils/syntax';

import { coreRuleTest } from '../../core-rule';
import { createRule } from '../../create-rule';
import { emptyLiteralCompiles } from './empty-literal';

export default createRule({
  name: 'no-array-constructor',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow calling `Array` to make a list of elements',
      preset: 'recommended',
      replaces: 'no-array-constructor',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      preferLiteral:
        '`Array` takes one argument as a length and several as elements, which is easy to confuse. Write an array literal.',
      useLiteral: 'Replace it with an array literal.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const isReportedByCore = coreRuleTest('no-array-constructor', context);

    function toLiteral(
      node: TSESTree.CallExpression | TSESTree.NewExpression,
    ): TSESLint.ReportFixFunction | null {
      const [start, end] = node.range;
      const open = sourceCode.getTokenAfter(node.callee, ASTUtils.isOpeningParenToken);
      const inside = open && open.range[1] < end ? open.range[1] : end;
      if (hasCommentsInRange(sourceCode, [start, inside])) return null;
      const text = `[${sourceCode.text.slice(inside, end - 1)}]`;
      return (fixer) =>
        replaceExpression(fixer, sourceCode, node, { text, precedence: Precedence.Primary });
    }

    function check(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      if (node.typeArguments || node.arguments.length === 1 || !isReportedByCore(node)) return;
      const fix = toLiteral(node);
      // With spreads, a single number may arrive and be taken as a length.
      const isSafe =
        node.arguments.length === 0
          ? /\.[cm]?jsx?$/.test(context.filename) || emptyLiteralCompiles(sourceCode, node)
          : node.arguments.filter(({ type }) => type !== AST_NODE_TYPES.SpreadElement).length >=
              2 && !becomesTuple(node);
      context.report({
        node,
        messageId: 'preferLiteral',
        ...fixOrSuggest(isSafe, { messageId: 'useLiteral', fix }),
      });
    }

    return { CallExpression: check, NewExpression: check };
  },
});

/** A literal that is destructured or asserted has a fixed length, which the compiler then checks. */
function becomesTuple({ parent }: TSESTree.Expression): boolean {
  if (isTypeAssertion(parent)) return parent.typeAnnotation.type !== AST_NODE_TYPES.TSArrayType;
  const target =
    parent.type === AST_NODE_TYPES.VariableDeclarator ? parent.id : 'left' in parent && parent.left;
  return !!target && target.type === AST_NODE_TYPES.ArrayPattern;
}

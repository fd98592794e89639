import {
  getTypes,
  includesThenable,
  isArrayOrTuple,
  isVoidLike,
  iteratedTypes,
  possibleTypes,
  type Type,
  voidResultOf,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, removePrefix, resultsOf, unwrap } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Problem = 'noCall' | 'noResult';

export default createRule<[{ readonly checkNever?: boolean }], Problem | 'removeVoid'>({
  name: 'no-meaningless-void-operator',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `void` where it discards neither the result of a call nor a promise',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkNever: { type: 'boolean', description: 'Also report calls that never return.' },
        },
      },
    ],
    defaultOptions: [{ checkNever: false }],
    messages: {
      noResult:
        '`{{code}}` has no result for `void` to discard: its type is `{{type}}`. Remove `void`.',
      noCall:
        '`void` marks the result of a call or a promise as ignored, but `{{code}}` is neither: its type is `{{type}}`. {{remedy}}',
      removeVoid: 'Remove `void`.',
    },
  },
  create(context, [{ checkNever }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function report(
      node: TSESTree.UnaryExpression,
      messageId: Problem,
      safety?: 'fix' | 'suggest',
    ): void {
      const fix = removePrefix(sourceCode, node);
      context.report({
        node,
        messageId,
        data: {
          code: excerpt(sourceCode, node.argument),
          type: types.typeOf(node.argument).text,
          remedy: safety ? 'Remove `void`.' : 'Write `undefined` if that is what you mean.',
        },
        fix: safety === 'fix' ? fix : null,
        suggest: safety === 'suggest' ? [{ messageId: 'removeVoid', fix }] : [],
      });
    }

    /** `void hits++`, `void (last = next)`, `void new Worker(url)`, `void (ready && count())`. */
    function hidesValueOfEffect(operand: TSESTree.Node): boolean {
      const results = resultsOf(operand);
      if (results.length > 0 && operand.type !== AST_NODE_TYPES.AwaitExpression) {
        return results
          .map(lastOperandOf)
          .some((each) => hidesValueOfEffect(each) || (isCall(each) && hasResult(each)));
      }
      switch (operand.type) {
        case AST_NODE_TYPES.AssignmentExpression:
        case AST_NODE_TYPES.NewExpression:
        case AST_NODE_TYPES.UpdateExpression:
        case AST_NODE_TYPES.YieldExpression:
          return true;
        case AST_NODE_TYPES.AwaitExpression:
          return hasResult(operand);
        default:
          return operand.type === AST_NODE_TYPES.UnaryExpression && operand.operator === 'delete';
      }
    }

    function hasResult(node: TSESTree.Node): boolean {
      return !isVoidLike(types.typeOf(node));
    }

    return {
      UnaryExpression(node) {
        if (node.operator !== 'void') return;
        const operand = lastOperandOf(node.argument);
        const isLiteral = operand.type === AST_NODE_TYPES.Literal;
        if (isLiteral && operand.value === 0) return;
        if (hidesValueOfEffect(operand)) return;

        const type = types.typeOf(node.argument);
        // Elsewhere `void` makes the value `undefined`, which a `void` function need not return.
        const isStatement = node.parent.type === AST_NODE_TYPES.ExpressionStatement;
        if (isCall(operand)) {
          if (type.kind === 'never') {
            if (checkNever) report(node, 'noResult', 'suggest');
          } else if (
            isVoidLike(type) &&
            (isStatement || voidResultOf(types, operand) !== 'anything')
          ) {
            // As a statement of its own, a call that asserts starts to narrow.
            const asserts = types.signatureOf(operand)?.predicate?.asserts;
            report(node, 'noResult', isStatement && !asserts ? 'fix' : 'suggest');
          }
        } else if (![type, types.typeOf(operand)].some(mayHoldPromises)) {
          // On its own, a string can become a directive such as 'use strict'.
          const isString = isLiteral && typeof operand.value === 'string';
          report(node, 'noCall', isStatement ? (isString ? 'suggest' : 'fix') : undefined);
        }
      },
    };
  },
});

function lastOperandOf(node: TSESTree.Node): TSESTree.Node {
  const inner = unwrap(node);
  const last = inner.type === AST_NODE_TYPES.SequenceExpression && inner.expressions.at(-1);
  return last ? lastOperandOf(last) : inner;
}

function isCall(
  node: TSESTree.Node,
): node is TSESTree.CallExpression | TSESTree.TaggedTemplateExpression {
  return (
    node.type === AST_NODE_TYPES.CallExpression ||
    node.type === AST_NODE_TYPES.TaggedTemplateExpression
  );
}

/** `no-floating-promises` asks for `void` on these. */
function mayHoldPromises(type: Type): boolean {
  return (
    type.isError ||
    includesThenable(type) ||
    possibleTypes(type).filter(isArrayOrTuple).flatMap(iteratedTypes).some(includesThenable)
  );
}

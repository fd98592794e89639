import { getTypes, isTopType, preventsNarrowing, readsInferredThis } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  fixOrSuggest,
  isConstAssertion,
  isTypeAssertion,
  replaceAssertion,
  type TypeAssertion,
  unusedAfterRemoving,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeAcceptingOperand } from './accepted-operand';
import { isNeverNullish, typeAcceptingNullish } from './non-null';
import { changesNothing, isNeedlessConstAssertion } from './unchanged-type';

interface Options {
  checkLiteralConstAssertions?: boolean;
  typesToIgnore?: readonly string[];
}

type MessageId = 'accepted' | 'alreadyLiteral' | 'neverNullish' | 'removeLastUse' | 'sameType';

export default createRule<[Options], MessageId>({
  name: 'no-unnecessary-type-assertion',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow type assertions that can be removed without effect',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkLiteralConstAssertions: {
            type: 'boolean',
            description: 'Also report `as const` on a literal that initializes a constant.',
          },
          typesToIgnore: {
            type: 'array',
            items: { type: 'string' },
            description: 'Asserted types that are never reported, spelled as in the source.',
          },
        },
      },
    ],
    defaultOptions: [{ checkLiteralConstAssertions: false, typesToIgnore: [] }],
    messages: {
      sameType: '`{{operand}}` already has the type `{{type}}`. Remove the assertion.',
      alreadyLiteral: 'A constant keeps the literal type of `{{operand}}`. Remove the assertion.',
      neverNullish:
        '`{{operand}}` has the type `{{type}}`, which has no `null` or `undefined` to rule out. Remove the `!`.',
      accepted:
        '`{{expected}}` is expected here, which `{{operand}}` satisfies with its own type, `{{type}}`. Remove the assertion.',
      removeLastUse: 'Remove the assertion, which may leave `{{name}}` unused.',
    },
  },
  create(context, [{ checkLiteralConstAssertions, typesToIgnore = [] }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function report(
      node: TSESTree.Node,
      operand: TSESTree.Node,
      messageId: MessageId,
      expected = '',
    ): void {
      if (readsInferredThis(types, operand)) return;
      const name = unusedAfterRemoving(sourceCode, typesAround(operand, node), types.settings);
      context.report({
        node,
        messageId,
        data: { operand: excerpt(sourceCode, operand), type: types.typeOf(operand).text, expected },
        ...fixOrSuggest(name === undefined, {
          messageId: 'removeLastUse',
          data: { name },
          fix: replaceAssertion(sourceCode, node, operand),
        }),
      });
    }

    /** The operand, and for `value as unknown as T` also the value. */
    function operandsOf({ expression }: TypeAssertion): TSESTree.Expression[] {
      const isDetour = isTypeAssertion(expression) && isTopType(types.typeOf(expression));
      return isDetour ? [expression, expression.expression] : [expression];
    }

    /** The assertion itself may be the error that a `@ts-expect-error` above it stands for. */
    function mayBeExpectedError({ loc }: TSESTree.Node): boolean {
      return sourceCode.lines[loc.start.line - 2]?.includes('@ts-expect-error') === true;
    }

    function checkAssertion(node: TypeAssertion): void {
      if (typesToIgnore.includes(sourceCode.getText(node.typeAnnotation))) return;
      if (isConstAssertion(node)) {
        if (checkLiteralConstAssertions && isNeedlessConstAssertion(types, node)) {
          report(node, node.expression, 'alreadyLiteral');
        }
        return;
      }
      if (types.typeOf(node).isError) return;
      for (const operand of operandsOf(node)) {
        if (changesNothing(types, node, operand)) {
          if (!preventsNarrowing(types, node)) report(node, operand, 'sameType');
          return;
        }
        const expected = typeAcceptingOperand(types, node, operand);
        if (expected && !mayBeExpectedError(node)) {
          report(node, operand, 'accepted', expected.text);
          return;
        }
      }
    }

    return {
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      TSNonNullExpression(node) {
        const { expression, parent } = node;
        if (isNeverNullish(types, expression)) {
          report(node, expression, 'neverNullish');
        } else if (parent.type !== AST_NODE_TYPES.MemberExpression) {
          const expected = typeAcceptingNullish(types, node);
          if (expected) report(node, expression, 'accepted', expected.text);
        }
      },
    };
  },
});

/** The types of the assertions from `outer` inwards, as far as `operand`. */
function typesAround(operand: TSESTree.Node, outer: TSESTree.Node): TSESTree.TypeNode[] {
  return outer !== operand && isTypeAssertion(outer)
    ? [outer.typeAnnotation, ...typesAround(operand, outer.expression)]
    : [];
}

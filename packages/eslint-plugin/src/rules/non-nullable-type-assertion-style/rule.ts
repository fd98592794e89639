import {
  contextUsesOf,
  feedsInference,
  getTypes,
  hasCircularInitializer,
  isIdenticalTo,
  isNeededByDeclarationFile,
  isTopType,
  isWideningLiteral,
  possibleTypes,
  preventsNarrowing,
  tellsApart,
  type Type,
} from '@veritype/type-utils';
import {
  excerpt,
  fixOrSuggest,
  isConstAssertion,
  isHolder,
  replaceAssertion,
  type TypeAssertion,
  unusedAfterRemoving,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

function isNullOrUndefined({ kind }: Type): boolean {
  return kind === 'null' || kind === 'undefined';
}

function onlyRemovesNullish(actual: Type, asserted: Type): boolean {
  return (
    actual.unionMembers.some(isNullOrUndefined) &&
    asserted.kind !== 'never' &&
    !possibleTypes(asserted).some((each) => isNullOrUndefined(each) || isTopType(each)) &&
    isIdenticalTo(actual.nonNullable, asserted)
  );
}

export default createRule({
  name: 'non-nullable-type-assertion-style',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `!` over a type assertion that only removes `null` and `undefined`',
      preset: 'stylistic',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      useNonNull:
        'This assertion only removes `null` or `undefined` from `{{type}}`, the type of `{{operand}}`. Write `!` instead.',
      replaceLastUse: 'Write `!`, which may leave `{{name}}` unused.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    /** Whether something is inferred from the written type that `!` would not give it. */
    function suppliesType(node: TypeAssertion): boolean {
      return (
        feedsInference(types, node) &&
        (isWideningLiteral(types, node.expression) ||
          isNeededByDeclarationFile(
            types,
            node,
            types.typeOf(node),
            types.typeOf(node.expression).nonNullable,
          ) ||
          (isHolder(node.parent) && hasCircularInitializer(sourceCode, node.parent)))
      );
    }

    function check(node: TypeAssertion): void {
      if (isConstAssertion(node)) return;
      const { expression } = node;
      const [actual, asserted] = [types.typeOf(expression), types.typeOf(node)];
      if (!onlyRemovesNullish(actual, asserted)) return;
      if (contextUsesOf(types, expression, 'present').size > 0 || suppliesType(node)) return;
      if (tellsApart(types, node, asserted, actual.nonNullable)) return;
      if (preventsNarrowing(types, node)) return;
      const name = unusedAfterRemoving(sourceCode, [node.typeAnnotation], types.settings);
      context.report({
        node,
        messageId: 'useNonNull',
        data: { operand: excerpt(sourceCode, expression), type: actual.text },
        ...fixOrSuggest(name === undefined, {
          messageId: 'replaceLastUse',
          data: { name },
          fix: replaceAssertion(sourceCode, node, expression, '!'),
        }),
      });
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});

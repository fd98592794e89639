import {
  getTypes,
  isArrayOrTuple,
  isIdenticalTo,
  isNullishType,
  possibleTypes,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  fixOrSuggest,
  isConstAssertion,
  isTypeAssertion,
  rangeWithParentheses,
  replaceExpression,
  staticKeyOf,
  type TypeAssertion,
  unusedAfterRemoving,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

const METHODS = new Set<string | undefined>(['reduce', 'reduceRight']);

export default createRule({
  name: 'prefer-reduce-type-parameter',
  meta: {
    type: 'problem',
    docs: {
      description: 'Enforce a type argument on `reduce` over an assertion on its initial value',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      useTypeArgument:
        'An assertion does not check the initial value. Write `{{method}}<{{type}}>(…)`, which does, and remove the assertion.',
      removeLastUse: 'Remove the assertion, which may leave `{{name}}` unused.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function isArray(node: TSESTree.Node): boolean {
      const present = possibleTypes(types.typeOf(node)).filter((each) => !isNullishType(each));
      return present.length > 0 && present.every(isArrayOrTuple);
    }

    /** Whether the call gives the same result when the type is its type argument. */
    function canMoveType(call: TSESTree.CallExpression, initial: TypeAssertion): boolean {
      const accumulator = types.typeOf(call.typeArguments?.params[0] ?? initial);
      if (!types.typeOf(initial.expression).isAssignableTo(accumulator)) return false;
      if (call.typeArguments) return true;
      // A union of arrays may keep only the overloads that have no type parameter.
      const overloads = types.typeOf(call.callee).nonNullable.callSignatures;
      const inferred = types.signatureOf(call)?.parameterTypes[1];
      return (
        inferred !== undefined &&
        isIdenticalTo(inferred, accumulator) &&
        overloads.some(({ typeParameters }) => typeParameters.length === 1)
      );
    }

    return {
      CallExpression(call) {
        const { callee } = call;
        const initial = call.arguments[1];
        if (!initial || !isTypeAssertion(initial) || isConstAssertion(initial)) return;
        if (callee.type !== AST_NODE_TYPES.MemberExpression) return;
        const method = staticKeyOf(callee);
        if (!METHODS.has(method) || !isArray(callee.object) || !canMoveType(call, initial)) return;

        const { expression, typeAnnotation } = initial;
        const fix: TSESLint.ReportFixFunction = (fixer) => {
          const kept = call.typeArguments ? [expression] : [expression, typeAnnotation];
          if (wouldLoseComments(sourceCode, initial, kept)) return null;
          const removal = replaceExpression(fixer, sourceCode, initial, expression);
          if (call.typeArguments) return removal;
          const head = call.optional
            ? sourceCode.getTokenAfter(callee, ({ value }) => value === '?.')?.range
            : rangeWithParentheses(sourceCode, callee);
          const typeArgument = `<${sourceCode.getText(typeAnnotation)}>`;
          return head ? [fixer.insertTextAfterRange(head, typeArgument), removal] : null;
        };
        const name =
          call.typeArguments && unusedAfterRemoving(sourceCode, [typeAnnotation], types.settings);
        context.report({
          node: initial,
          messageId: 'useTypeArgument',
          data: {
            method,
            type: excerpt(sourceCode, call.typeArguments?.params[0] ?? typeAnnotation),
          },
          ...fixOrSuggest(name === undefined, { messageId: 'removeLastUse', data: { name }, fix }),
        });
      },
    };
  },
});

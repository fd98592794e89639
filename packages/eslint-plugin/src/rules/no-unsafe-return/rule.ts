import {
  adviceOnAny,
  expectedReturnValueTypes,
  findAnyFlow,
  getTypes,
  isAnyArray,
  isAnyValue,
  isTopType,
  iteratedTypes,
  mayHoldAny,
  reallyHoldsAny,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { enclosingFunction, excerpt, type FunctionNode } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-unsafe-return',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow returning `any` from a function that does not say so',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      anyReturned:
        '`{{value}}` has the type `{{type}}`, so nothing checks what this function returns. {{advice}}',
      anyInside:
        '`{{value}}` has the type `{{type}}`, so nothing checks that it is the `{{expected}}` that this function returns. {{advice}}',
    },
  },
  create(context) {
    const types = getTypes(context);

    function describe(value: TSESTree.Node, result: Type): Record<string, string> {
      const type = types.typeOf(value);
      return {
        value: excerpt(context.sourceCode, value),
        type: type.isError ? 'any' : type.text,
        advice: adviceOnAny(types, value, result),
      };
    }

    /** A generic whose bound is `any` is harmless, until it passes for a concrete type. */
    function checkGeneric(node: TSESTree.Node, value: TSESTree.Node, fn: FunctionNode): void {
      const type = types.typeOf(value);
      if (type.upperBound.kind !== 'any') return;
      const [expected] = expectedReturnValueTypes(types, fn);
      if (!expected || isTopType(expected) || expected.upperBound !== expected) return;
      if (expected.kind === 'void') return;
      const data = { ...describe(value, type), expected: expected.text };
      context.report({ node, messageId: 'anyInside', data });
    }

    function check(node: TSESTree.Node, value: TSESTree.Node, fn: FunctionNode): void {
      if (!isAnyValue(types, value) && !mayHoldAny(types, value)) {
        if (fn.returnType) checkGeneric(node, value, fn);
        return;
      }
      const type = types.typeOf(value);
      const result = fn.async ? (type.awaited ?? type) : type;
      const expectations = expectedReturnValueTypes(types, fn);

      // An `any` that the place expects was inferred from this very value, as often as not.
      const admitsAny = ({ kind }: Type): boolean =>
        kind === 'unknown' || (kind === 'any' && fn.returnType !== undefined);
      if (expectations.some(admitsAny)) return;

      const admitsAnyElements = (expected: Type): boolean =>
        iteratedTypes(expected).some(admitsAny);
      const leaksElements = (): boolean =>
        expectations.length === 0 ||
        (!fn.returnType && !expectations.some(admitsAnyElements) && reallyHoldsAny(types, value));
      if (result.kind === 'any' || (isAnyArray(type) && leaksElements())) {
        context.report({ node, messageId: 'anyReturned', data: describe(value, result) });
        return;
      }

      // Where several signatures are expected, the function need only suit one.
      const carriers = expectations.map((each) => findAnyFlow(types, value, each, fn.async));
      const [carrier] = carriers;
      if (carrier && carriers.every(Boolean)) {
        const data = { ...describe(carrier, result), expected: expectations[0]?.text };
        context.report({ node, messageId: 'anyInside', data });
      }
    }

    return {
      ArrowFunctionExpression(node) {
        if (node.body.type !== AST_NODE_TYPES.BlockStatement) check(node.body, node.body, node);
      },
      ReturnStatement(node) {
        const fn = enclosingFunction(node);
        if (node.argument && fn) check(node, node.argument, fn);
      },
    };
  },
});

import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';
import { functionHeadOf, type FunctionNode } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  hasAllowedName,
  isCoveredByOuterType,
  isInTypedPlace,
  lacksReturnType,
  RETURN_TYPE_DEFAULTS,
  type ReturnTypeOptions,
  returnTypeOptionsSchema,
} from '../../return-types';

interface Options extends ReturnTypeOptions {
  allowConciseArrowFunctionExpressionsStartingWithVoid?: boolean;
  allowExpressions?: boolean;
  allowFunctionsWithoutTypeParameters?: boolean;
  allowIIFEs?: boolean;
}

/** The places in which a function expression is as good as a declaration. */
const DECLARING_PLACES = new Set([
  AST_NODE_TYPES.ExportDefaultDeclaration,
  AST_NODE_TYPES.MethodDefinition,
  AST_NODE_TYPES.PropertyDefinition,
  AST_NODE_TYPES.VariableDeclarator,
]);

export default createRule<[Options], 'inferred'>({
  name: 'explicit-function-return-type',
  meta: {
    type: 'problem',
    docs: { description: 'Require a return type on functions and methods' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...returnTypeOptionsSchema,
          allowConciseArrowFunctionExpressionsStartingWithVoid: {
            type: 'boolean',
            description: 'Allow `() => void work()`, as in `() => void save()`.',
          },
          allowExpressions: {
            type: 'boolean',
            description:
              "Allow any function expression but a variable's value, a class member or a default export, as in `[() => 1]`.",
          },
          allowFunctionsWithoutTypeParameters: {
            type: 'boolean',
            description: 'Check only generic functions.',
          },
          allowIIFEs: {
            type: 'boolean',
            description:
              'Allow a function that is called where it is written, as in `(() => 1)()`.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        ...RETURN_TYPE_DEFAULTS,
        allowConciseArrowFunctionExpressionsStartingWithVoid: false,
        allowExpressions: false,
        allowFunctionsWithoutTypeParameters: false,
        allowIIFEs: false,
      },
    ],
    messages: {
      inferred:
        'This function has no return type, so an edit to its body can change its type unnoticed. Write the return type.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;

    function isAllowed(node: FunctionNode): boolean {
      const { body, parent } = node;
      if (hasAllowedName(node, options)) return true;
      if (options.allowFunctionsWithoutTypeParameters && !node.typeParameters) return true;
      if (node.type === AST_NODE_TYPES.FunctionDeclaration) return false;
      if (options.allowExpressions && !DECLARING_PLACES.has(parent.type)) return true;
      if (
        options.allowIIFEs &&
        parent.type === AST_NODE_TYPES.CallExpression &&
        parent.callee === node
      )
        return true;
      const startsWithVoid =
        body.type === AST_NODE_TYPES.UnaryExpression && body.operator === 'void';
      if (options.allowConciseArrowFunctionExpressionsStartingWithVoid && startsWithVoid)
        return true;
      return (
        options.allowTypedFunctionExpressions === true &&
        (isInTypedPlace(node) || isCoveredByOuterType(node))
      );
    }

    function check(node: FunctionNode): void {
      if (isAllowed(node) || !lacksReturnType(sourceCode, node, options)) return;
      context.report({ loc: functionHeadOf(sourceCode, node), messageId: 'inferred' });
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});

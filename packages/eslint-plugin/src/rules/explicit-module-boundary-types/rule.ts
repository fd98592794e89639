import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  functionHeadOf,
  implementsOverloads,
  isFunctionNode,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  type AnyFunction,
  hasAllowedName,
  isCoveredByOuterType,
  isInTypedPlace,
  lacksReturnType,
  RETURN_TYPE_DEFAULTS,
  type ReturnTypeOptions,
  returnTypeOptionsSchema,
} from '../../return-types';
import { exportedFunctions } from './exported-functions';

interface Options extends ReturnTypeOptions {
  allowArgumentsExplicitlyTypedAsAny?: boolean;
  allowOverloadFunctions?: boolean;
}

export default createRule<[Options], 'anyParameter' | 'noParameterType' | 'noReturnType'>({
  name: 'explicit-module-boundary-types',
  meta: {
    type: 'problem',
    docs: { description: 'Require types on the parameters and results of exported functions' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...returnTypeOptionsSchema,
          allowArgumentsExplicitlyTypedAsAny: {
            type: 'boolean',
            description: 'Allow a parameter of type `any`, as in `(value: any): void => {}`.',
          },
          allowOverloadFunctions: {
            type: 'boolean',
            description: 'Allow the implementation behind overload signatures.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        ...RETURN_TYPE_DEFAULTS,
        allowArgumentsExplicitlyTypedAsAny: false,
        allowOverloadFunctions: false,
      },
    ],
    messages: {
      anyParameter:
        'Other modules can pass anything for `{{name}}`, because its type is `any`. Write a narrower type, or `unknown`.',
      noParameterType:
        'Other modules can call this function, but `{{name}}` has no type. Write its type.',
      noReturnType:
        'Other modules can call this function, but it has no return type. Write the return type.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const exports: TSESTree.Node[] = [];

    function isAllowed(node: AnyFunction): boolean {
      if (hasAllowedName(node, options) || isCoveredByOuterType(node)) return true;
      if (options.allowTypedFunctionExpressions && isInTypedPlace(node)) return true;
      return options.allowOverloadFunctions === true && implementsOverloads(sourceCode, node);
    }

    function checkParameter(given: TSESTree.Parameter): void {
      const node = given.type === AST_NODE_TYPES.TSParameterProperty ? given.parameter : given;
      // `size = 10` shows its type.
      if (node.type === AST_NODE_TYPES.AssignmentPattern) return;
      const { range, typeAnnotation } = node;
      const data = {
        name: abbreviate(sourceCode.text.slice(range[0], typeAnnotation?.range[0] ?? range[1])),
      };
      if (!typeAnnotation) {
        context.report({ node, messageId: 'noParameterType', data });
      } else if (
        typeAnnotation.typeAnnotation.type === AST_NODE_TYPES.TSAnyKeyword &&
        !options.allowArgumentsExplicitlyTypedAsAny
      ) {
        context.report({ node, messageId: 'anyParameter', data });
      }
    }

    const collect = (node: TSESTree.Node): void => {
      exports.push(node);
    };

    return {
      ExportDefaultDeclaration: collect,
      ExportNamedDeclaration: collect,
      TSExportAssignment: collect,
      'Program:exit'() {
        for (const node of exportedFunctions(sourceCode, exports)) {
          if (isAllowed(node)) continue;
          if (lacksReturnType(sourceCode, node, options)) {
            const loc = isFunctionNode(node) ? functionHeadOf(sourceCode, node) : node.loc;
            context.report({ loc, messageId: 'noReturnType' });
          }
          node.params.forEach(checkParameter);
        }
      },
    };
  },
});

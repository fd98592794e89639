import {
  getTypes,
  memoize,
  type Type,
  typeMatchesSomeSpecifier,
  type TypeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';
import { mutablePartOf } from './mutable-part';

interface Options {
  allow?: readonly TypeSpecifier[];
  checkParameterProperties?: boolean;
  ignoreInferredTypes?: boolean;
  treatMethodsAsReadonly?: boolean;
}

export default createRule<[Options], 'mutable'>({
  name: 'prefer-readonly-parameter-types',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require parameters to have types that are readonly at every depth',
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            ...typeSpecifiersSchema,
            description: "Types that count as readonly: `['Row', { from: 'lib', name: 'Date' }]`.",
          },
          checkParameterProperties: {
            type: 'boolean',
            description:
              'Check parameters that declare a property of a class, as in `constructor(private rows: Row[])`.',
          },
          ignoreInferredTypes: {
            type: 'boolean',
            description: 'Allows a parameter without an annotation: `rows.map((row) => row.id)`.',
          },
          treatMethodsAsReadonly: {
            type: 'boolean',
            description: 'Counts methods as readonly. That allows `ReadonlySet`, but also `Set`.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allow: [],
        checkParameterProperties: true,
        ignoreInferredTypes: false,
        treatMethodsAsReadonly: false,
      },
    ],
    messages: {
      mutable:
        'The type of this parameter lets the function write to `{{place}}`. Make that part readonly.',
    },
  },
  create(context, [options]) {
    const types = getTypes(context);
    const { allow, checkParameterProperties, treatMethodsAsReadonly = false } = options;
    const isAllowed = (type: Type): boolean => typeMatchesSomeSpecifier(types, type, allow);
    const mutablePathOf = memoize((type: Type) =>
      mutablePartOf(type, { isAllowed, treatMethodsAsReadonly }),
    );

    function check({ params }: { params: readonly TSESTree.Parameter[] }): void {
      for (const parameter of params) {
        const isProperty = parameter.type === AST_NODE_TYPES.TSParameterProperty;
        if (isProperty && !checkParameterProperties) continue;
        const node = isProperty ? parameter.parameter : parameter;
        const target = node.type === AST_NODE_TYPES.AssignmentPattern ? node.left : node;
        if (!target.typeAnnotation && options.ignoreInferredTypes) continue;
        const name = target.type === AST_NODE_TYPES.RestElement ? target.argument : target;
        const path = mutablePathOf(types.typeOf(target.typeAnnotation ?? name));
        if (path === undefined) continue;
        const place = (name.type === AST_NODE_TYPES.Identifier ? name.name : 'argument') + path;
        context.report({ node, messageId: 'mutable', data: { place } });
      }
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSCallSignatureDeclaration: check,
      TSConstructSignatureDeclaration: check,
      TSDeclareFunction: check,
      TSEmptyBodyFunctionExpression: check,
      TSFunctionType: check,
      TSMethodSignature: check,
    };
  },
});

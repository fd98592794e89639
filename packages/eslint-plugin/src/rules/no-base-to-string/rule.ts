import {
  getTypes,
  inheritsFromArray,
  isNullishType,
  lineageOf,
  numberIndexTypeOf,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, globalNamedBy, staticKeyOf, unwrap } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { isTestedToBeNoObject } from './guards';
import {
  defaultStringificationOf,
  type StringificationOptions,
  type Stringifier,
} from './stringification';

type Options = [{ checkUnknown?: boolean; ignoredTypeNames?: string[] }];

export default createRule<Options, 'joinsObjects' | 'stringifiesObject'>({
  name: 'no-base-to-string',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow turning an object into text when it has no text of its own',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkUnknown: {
            type: 'boolean',
            description: 'Also report `unknown` and unconstrained type parameters.',
          },
          ignoredTypeNames: {
            type: 'array',
            items: { type: 'string' },
            description:
              'Trusts these types and their subtypes to have a text that they do not declare. Your list replaces the default.',
          },
        },
      },
    ],
    defaultOptions: [
      { checkUnknown: false, ignoredTypeNames: ['Error', 'RegExp', 'URL', 'URLSearchParams'] },
    ],
    messages: {
      stringifiesObject:
        '`{{value}}` {{certainty}} print as `[object …]`: `{{type}}` has no `toString` of its own. Pick a property, or use `JSON.stringify`.',
      joinsObjects:
        'The elements of `{{value}}` {{certainty}} print as `[object …]`: `{{type}}` has no `toString` of its own. Map them to strings first.',
    },
  },
  create(context, [{ checkUnknown = false, ignoredTypeNames = [] }]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const isIgnoredName = (name?: string): boolean => !!name && ignoredTypeNames.includes(name);
    const options: StringificationOptions = {
      doubtsUnknown: checkUnknown,
      isTrusted: (type) =>
        [type, ...lineageOf(type.upperBound)].some(
          (each) => isIgnoredName(each.symbol?.name) || isIgnoredName(each.alias?.name),
        ),
    };

    function check(node: TSESTree.Node, stringified: readonly Type[], by: Stringifier): void {
      const verdicts = stringified.map((type) => defaultStringificationOf(type, by, options));
      const culprits = verdicts.flatMap((verdict) => verdict?.culprits ?? []);
      if (culprits.length === 0) return;
      const isList = presentTypesOf(node).every(inheritsFromArray);
      if (isTestedToBeNoObject(sourceCode, node)) return;
      context.report({
        node,
        messageId: isList ? 'joinsObjects' : 'stringifiesObject',
        data: {
          value: excerpt(sourceCode, node),
          certainty: verdicts.every((verdict) => verdict?.isCertain) ? 'will' : 'may',
          type: culprits.map(({ text }) => text).sort()[0],
        },
      });
    }

    function checkValue(node: TSESTree.Node, by: Stringifier): void {
      if (mayBeObject(node)) check(node, [types.typeOf(node)], by);
    }

    function checkJoin(list: TSESTree.Node): void {
      const arrays = presentTypesOf(list).filter(
        (type) => inheritsFromArray(type) && type.property('join')?.isBuiltIn,
      );
      const elements = arrays.flatMap((array) => numberIndexTypeOf(array) ?? []);
      check(list, elements, 'interpolation');
    }

    function checkSum({
      left,
      right,
    }: TSESTree.AssignmentExpression | TSESTree.BinaryExpression): void {
      if (mayBeObject(left) && mayBeText(right)) checkValue(left, 'concatenation');
      if (mayBeObject(right) && mayBeText(left)) checkValue(right, 'concatenation');
    }

    function mayBeObject(node: TSESTree.Node): boolean {
      return !isPlainlyPrimitive(node) && presentTypesOf(node).some((type) => !primitiveOf(type));
    }

    function mayBeText(node: TSESTree.Node): boolean {
      return presentTypesOf(node).some((type) => primitiveOf(type) === 'string');
    }

    function presentTypesOf(node: TSESTree.Node): readonly Type[] {
      return possibleTypes(types.typeOf(node)).filter((type) => !isNullishType(type));
    }

    return {
      'AssignmentExpression[operator="+="]': checkSum,
      'BinaryExpression[operator="+"]': checkSum,
      CallExpression({ callee: wrapped, arguments: [first] }) {
        const callee = unwrap(wrapped);
        if (first && globalNamedBy(sourceCode, callee, ['String'])) {
          if (first.type !== AST_NODE_TYPES.SpreadElement) checkValue(first, 'interpolation');
        } else if (callee.type === AST_NODE_TYPES.MemberExpression) {
          if (callee.object.type === AST_NODE_TYPES.Super) return;
          const method = staticKeyOf(callee);
          if (method === 'join') checkJoin(callee.object);
          if (method === 'toString' || method === 'toLocaleString')
            checkValue(callee.object, method);
        }
      },
      TemplateLiteral({ parent, expressions }) {
        if (parent.type === AST_NODE_TYPES.TaggedTemplateExpression) return;
        for (const expression of expressions) checkValue(expression, 'interpolation');
      },
    };
  },
});

function isPlainlyPrimitive({ type }: TSESTree.Node): boolean {
  return (
    type === AST_NODE_TYPES.BinaryExpression ||
    type === AST_NODE_TYPES.Literal ||
    type === AST_NODE_TYPES.TemplateLiteral ||
    type === AST_NODE_TYPES.UnaryExpression
  );
}

import {
  getTypes,
  inheritsFromArray,
  isNullishType,
  numberIndexTypeOf,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';
import { calledMethodOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule<[{ ignoreStringArrays?: boolean }], 'sortsAsText' | 'sortsByCodeUnit'>({
  name: 'require-array-sort-compare',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a compare function to sort an array',
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreStringArrays: {
            type: 'boolean',
            description:
              'Allows arrays of strings. Turn it off to ask for `localeCompare` or the like.',
          },
        },
      },
    ],
    defaultOptions: [{ ignoreStringArrays: true }],
    messages: {
      sortsAsText:
        '`{{method}}()` compares the elements of this `{{type}}` as strings, so that 10 comes before 9. Pass a compare function.',
      sortsByCodeUnit:
        '`{{method}}()` orders strings by their character codes, so that "Z" comes before "a". Pass a compare function.',
    },
  },
  create(context, [{ ignoreStringArrays }]) {
    const types = getTypes(context);
    return {
      CallExpression(node) {
        const called = node.arguments.length === 0 && calledMethodOf(context.sourceCode, node);
        if (!called || (called.name !== 'sort' && called.name !== 'toSorted')) return;
        const type = types.typeOf(called.receiver);
        const arrays = possibleTypes(type).filter((each) => !isNullishType(each));
        // A subclass may sort in a way of its own.
        const sortsAsUsual = (array: Type): boolean =>
          inheritsFromArray(array) && array.property(called.name)?.isBuiltIn !== false;
        if (arrays.length === 0 || !arrays.every(sortsAsUsual)) return;
        const isText = arrays.every(holdsOnlyStrings);
        if (isText && ignoreStringArrays) return;
        context.report({
          node,
          messageId: isText ? 'sortsByCodeUnit' : 'sortsAsText',
          data: { method: called.name, type: type.text },
        });
      },
    };
  },
});

function holdsOnlyStrings(array: Type): boolean {
  const element = numberIndexTypeOf(array);
  return (
    element !== undefined && possibleTypes(element).every((each) => primitiveOf(each) === 'string')
  );
}

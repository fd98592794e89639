import {
  extendsBuiltIn,
  getTypes,
  possibleTypes,
  primitiveOf,
  type Type,
  typeMatchesSomeSpecifier,
  type TypeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  canAwaitAt,
  excerpt,
  operandText,
  Precedence,
  replaceExpression,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';
import { OBJECT_SPREAD_MISUSES } from './misuses';

type Misuse = (typeof OBJECT_SPREAD_MISUSES)[number][0] | 'string';
type MessageId = Misuse | 'addAwait' | 'useFromEntries';
type Spread = TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement;

export default createRule<[{ allow?: TypeSpecifier[] }], MessageId>({
  name: 'no-misused-spread',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow spreading a value whose contents the spread does not copy',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: { ...typeSpecifiersSchema, description: 'The types that may be spread anywhere.' },
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      string:
        'Spreading `{{value}}` gives code points, which tears emoji and accented letters apart: its type is `{{type}}`. Use `Intl.Segmenter` to split it into characters.',
      promise:
        'Spreading `{{value}}` copies nothing of its result: its type is `{{type}}`. Await it first.',
      function:
        'Spreading `{{value}}` copies nothing: its type is `{{type}}`, a function. Did you mean to call it?',
      map: 'Spreading `{{value}}` into an object copies none of its entries: its type is `{{type}}`. Use `Object.fromEntries`.',
      array:
        'Spreading `{{value}}` into an object makes keys of its indices: its type is `{{type}}`. Spread it into an array, or build the keys that you want.',
      iterable:
        'Spreading `{{value}}` into an object does not iterate it: its type is `{{type}}`. Spread it into an array, or use `Object.fromEntries`.',
      instance:
        'Spreading `{{value}}` drops its prototype, with any methods and accessors: its type is `{{type}}`. Copy the properties that you need by name.',
      class:
        'Spreading `{{value}}` copies only its own static fields: its type is `{{type}}`, a class. Did you mean an instance?',
      addAwait: 'Await the promise.',
      useFromEntries: 'Convert the map with `Object.fromEntries`.',
    },
  },
  create(context, [{ allow = [] }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function isAllowed(type: Type): boolean {
      return (
        allow.length > 0 &&
        [type, type.upperBound, type.literalBase].some((each) =>
          typeMatchesSomeSpecifier(types, each, allow),
        )
      );
    }

    function suspectsIn({ argument }: Spread): readonly Type[] {
      const type = types.typeOf(argument);
      return isAllowed(type) ? [] : possibleTypes(type).filter((each) => !isAllowed(each));
    }

    function canUseFromEntries(map: TSESTree.Expression): boolean {
      const object = types.checker.global('Object', 'Value');
      return (
        types.resolveName('Object', 'Value', map) === object &&
        object?.type.property('fromEntries') !== undefined &&
        possibleTypes(types.typeOf(map)).every((each) =>
          extendsBuiltIn(each, ['Map', 'ReadonlyMap']),
        )
      );
    }

    function suggestionsFor(
      misuse: Misuse,
      { argument }: Spread,
    ): TSESLint.ReportSuggestionArray<MessageId> {
      const suggest = (
        messageId: MessageId,
        text: string,
      ): TSESLint.ReportSuggestionArray<MessageId> => [
        {
          messageId,
          fix: (fixer) =>
            replaceExpression(fixer, sourceCode, argument, { text, precedence: Precedence.Unary }),
        },
      ];
      if (misuse === 'promise' && canAwaitAt(types, argument)) {
        return suggest('addAwait', `await ${operandText(sourceCode, argument, Precedence.Unary)}`);
      }
      if (misuse === 'map' && canUseFromEntries(argument)) {
        const map = operandText(sourceCode, argument, Precedence.Assignment);
        return suggest('useFromEntries', `Object.fromEntries(${map})`);
      }
      return [];
    }

    function report(node: Spread, misuse: Misuse): void {
      context.report({
        node,
        messageId: misuse,
        data: { value: excerpt(sourceCode, node.argument), type: types.typeOf(node.argument).text },
        suggest: suggestionsFor(misuse, node),
      });
    }

    function checkObjectSpread(node: Spread): void {
      const objects = suspectsIn(node).filter(
        ({ kind }) => kind === 'object' || kind === 'intersection',
      );
      const [misuse] = OBJECT_SPREAD_MISUSES.find(([, applies]) => objects.some(applies)) ?? [];
      if (misuse) report(node, misuse);
    }

    return {
      JSXSpreadAttribute: checkObjectSpread,
      SpreadElement(node) {
        if (node.parent.type === AST_NODE_TYPES.ObjectExpression) checkObjectSpread(node);
        else if (suspectsIn(node).some((type) => primitiveOf(type) === 'string'))
          report(node, 'string');
      },
    };
  },
});

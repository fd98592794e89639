import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';
import { abbreviate, meansGlobalType, wouldLoseComments } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { type ArraySpelling, genericSpellingOf, isSimple, shortText } from './spelling';

type Style = 'array' | 'array-simple' | 'generic';
type Options = [{ default?: Style; readonly?: Style }];
type MessageId = 'notGeneric' | 'notGenericForComplex' | 'notShort' | 'notShortForSimple';

const STYLES = ['array', 'generic', 'array-simple'];

export default createRule<Options, MessageId>({
  name: 'array-type',
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce one way of writing array types', preset: 'stylistic' },
    fixable: 'code',
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          default: { type: 'string', enum: STYLES, description: 'The style of mutable arrays.' },
          readonly: {
            type: 'string',
            enum: STYLES,
            description: 'The style of read-only arrays, if it is not that of `default`.',
          },
        },
      },
    ],
    defaultOptions: [{ default: 'array' }],
    messages: {
      notShort: 'This project writes such an array type with `[]`. Write `{{wanted}}`.',
      notShortForSimple:
        'This project writes an array of a simple type with `[]`. Write `{{wanted}}`.',
      notGeneric: 'This project writes such an array type as a generic. Write `{{wanted}}`.',
      notGenericForComplex:
        'This project writes an array of a complex type as a generic. Write `{{wanted}}`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;

    function styleOf({ isReadonly }: ArraySpelling): Style | undefined {
      return (isReadonly ? options.readonly : undefined) ?? options.default;
    }

    function wantsBrackets(spelling: ArraySpelling): boolean {
      const style = styleOf(spelling);
      return style === 'array' || (style === 'array-simple' && isSimple(spelling.element));
    }

    function report({ node, element }: ArraySpelling, messageId: MessageId, text: string): void {
      context.report({
        node,
        messageId,
        data: { wanted: abbreviate(text) },
        fix: wouldLoseComments(sourceCode, node, [element])
          ? null
          : (fixer) => {
              const joinsWord = /[\w$]/.test(sourceCode.text.charAt(node.range[0] - 1));
              return fixer.replaceText(node, joinsWord ? ` ${text}` : text);
            },
      });
    }

    function requireGeneric(spelling: ArraySpelling): void {
      const name = spelling.isReadonly ? 'ReadonlyArray' : 'Array';
      if (!meansGlobalType(sourceCode, name, spelling.node)) return;
      const messageId = styleOf(spelling) === 'generic' ? 'notGeneric' : 'notGenericForComplex';
      report(spelling, messageId, `${name}<${sourceCode.getText(spelling.element)}>`);
    }

    return {
      TSArrayType(array) {
        const { parent, elementType: element } = array;
        const isReadonly =
          parent.type === AST_NODE_TYPES.TSTypeOperator && parent.operator === 'readonly';
        const spelling = { node: isReadonly ? parent : array, element, isReadonly };
        if (!wantsBrackets(spelling)) requireGeneric(spelling);
      },
      TSTypeReference(node) {
        const spelling = genericSpellingOf(sourceCode, node);
        if (!spelling) return;
        const style = styleOf(spelling);
        if (wantsBrackets(spelling)) {
          const messageId = style === 'array' ? 'notShort' : 'notShortForSimple';
          report(spelling, messageId, shortText(sourceCode, spelling));
        } else if (style === 'array-simple' && sourceCode.getText(node.typeName) === 'Readonly') {
          requireGeneric(spelling);
        }
      },
    };
  },
});

import {
  basisOf,
  consequenceOfNarrowing,
  getTypes,
  holdsOnly,
  isNullishType,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  operandText,
  Precedence,
  replaceExpression,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  type Conversion,
  conversionByCall,
  conversionByPrefix,
  conversionBySum,
} from './conversions';

type MessageId = 'changesNothing' | 'remove' | 'useSatisfies';

export default createRule<[], MessageId>({
  name: 'no-unnecessary-type-conversion',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow converting a value to the primitive that it already is',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      changesNothing:
        '`{{idiom}}` changes nothing: `{{operand}}` is a {{target}} already, since {{because}}. Remove the conversion.',
      remove: 'Remove the conversion.',
      useSatisfies: 'Have the compiler check the type instead, with `satisfies {{target}}`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function isUnnecessary(conversion: Conversion): boolean {
      const { node, operand, idiom } = conversion;
      const isKept = (type: Type): boolean => survivesUnchanged(type, conversion);
      if (!possibleTypes(types.typeOf(operand)).every(isKept)) return false;
      // A method cannot be called on a missing value, so it guards against none.
      const isMethod = idiom === '.toString()';
      return (
        holdsOnly(types, operand, (each) => isKept(each) || (isMethod && isNullishType(each))) &&
        consequenceOfNarrowing(types, node, operand) !== 'breaks'
      );
    }

    function suggestionsFor({
      node,
      operand,
      target,
    }: Conversion): TSESLint.ReportSuggestionArray<MessageId> {
      if (wouldLoseComments(sourceCode, node, [operand])) return [];
      const checked = {
        text: `${operandText(sourceCode, operand, Precedence.Unary)} satisfies ${target}`,
        precedence: Precedence.Relational,
      };
      const remove: TSESLint.ReportFixFunction = (fixer) =>
        isRemovableStatement(node)
          ? fixer.remove(node.parent)
          : replaceExpression(fixer, sourceCode, node, operand);
      const satisfy: TSESLint.ReportFixFunction = (fixer) =>
        replaceExpression(fixer, sourceCode, node, checked);
      const isTypeScript = !/\.[cm]?jsx?$/.test(context.filename);
      return [
        { messageId: 'remove', fix: remove },
        ...(isTypeScript
          ? [{ messageId: 'useSatisfies' as const, data: { target }, fix: satisfy }]
          : []),
      ];
    }

    /** `name += '';` leaves nothing worth keeping, unless its semicolon parts two statements. */
    function isRemovableStatement(node: TSESTree.Expression): boolean {
      return (
        node.type === AST_NODE_TYPES.AssignmentExpression &&
        node.left.type === AST_NODE_TYPES.Identifier &&
        node.parent.type === AST_NODE_TYPES.ExpressionStatement &&
        [';', '{'].includes(sourceCode.getTokenBefore(node.parent)?.value ?? ';')
      );
    }

    function check(conversion: Conversion | undefined): void {
      if (!conversion || !isUnnecessary(conversion)) return;
      const { operand, idiom, target, loc } = conversion;
      context.report({
        loc,
        messageId: 'changesNothing',
        data: {
          idiom,
          target,
          operand: excerpt(sourceCode, operand),
          because: basisOf(types, operand).grounds,
        },
        suggest: suggestionsFor(conversion),
      });
    }

    function checkSum(node: TSESTree.AssignmentExpression | TSESTree.BinaryExpression): void {
      check(conversionBySum(node));
    }

    return {
      'AssignmentExpression[operator="+="]': checkSum,
      'BinaryExpression[operator="+"]': checkSum,
      CallExpression(node) {
        check(conversionByCall(sourceCode, node));
      },
      UnaryExpression(node) {
        check(conversionByPrefix(node));
      },
    };
  },
});

/** Converting an enum or a branded value keeps the value, but is the way to shed its type. */
function survivesUnchanged(type: Type, { target, idiom }: Conversion): boolean {
  if (primitiveOf(type) !== target || type.isEnum || type.kind === 'intersection') return false;
  const { value } = type;
  return idiom !== '~~' || (typeof value === 'number' && Object.is(value | 0, value));
}

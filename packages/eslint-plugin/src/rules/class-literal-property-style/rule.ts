import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  fixOrSuggest,
  memberNameOf,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { hasSetter, isAssignedInConstructor, isRedeclared, type Member } from './other-uses';

type Options = ['fields' | 'getters'];
type MessageId = 'literalField' | 'literalGetter' | 'useField' | 'useGetter';

export default createRule<Options, MessageId>({
  name: 'class-literal-property-style',
  meta: {
    type: 'problem',
    docs: {
      description: 'Enforce either fields or getters for the literal values of a class',
      preset: 'stylistic',
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'string',
        enum: ['fields', 'getters'],
        description: 'How a class exposes a literal value.',
      },
    ],
    defaultOptions: ['fields'],
    messages: {
      literalGetter: 'The getter `{{name}}` only returns a literal. Make it a `readonly` field.',
      literalField: 'The `readonly` field `{{name}}` only holds a literal. Make it a getter.',
      useField: 'Make it a `readonly` field.',
      useGetter: 'Make it a getter.',
    },
  },
  create(context, [style]) {
    const { sourceCode } = context;

    function report(
      member: Member,
      literal: TSESTree.Node,
      annotation: TSESTree.TSTypeAnnotation | undefined,
      canRewrite: boolean,
    ): void {
      if (member.override || isRedeclared(sourceCode, member)) return;
      const modifiers = [member.accessibility ?? [], member.static ? 'static' : []].flat();
      const key = sourceCode.getText(member.key);
      const name = member.computed ? `[${key}]` : key;
      const type = annotation ? sourceCode.getText(annotation) : '';
      const value = sourceCode.getText(literal);
      const isToField = style === 'fields';
      const rest = isToField
        ? `readonly ${name}${type} = ${value};`
        : `get ${name}()${type} { return ${value}; }`;

      const kept = [member.key, literal, ...(annotation ? [annotation] : [])];
      // A decorator is given other arguments for a field than for a getter.
      const isOffered =
        canRewrite &&
        member.decorators.length === 0 &&
        !wouldLoseComments(sourceCode, member, kept);
      context.report({
        node: member.key,
        messageId: isToField ? 'literalGetter' : 'literalField',
        data: { name: abbreviate(memberNameOf(sourceCode, member)) },
        ...fixOrSuggest(false, {
          messageId: isToField ? 'useField' : 'useGetter',
          fix: isOffered
            ? (fixer) => fixer.replaceText(member, [...modifiers, rest].join(' '))
            : null,
        }),
      });
    }

    function checkGetter(getter: TSESTree.MethodDefinition): void {
      const [first, second] = getter.value.body?.body ?? [];
      if (getter.kind !== 'get' || first?.type !== AST_NODE_TYPES.ReturnStatement) return;
      if (!isLiteral(first.argument) || hasSetter(sourceCode, getter)) return;
      report(getter, first.argument, getter.value.returnType, !second);
    }

    function checkField(field: TSESTree.PropertyDefinition): void {
      if (!field.readonly || field.declare || !isLiteral(field.value)) return;
      if (isAssignedInConstructor(sourceCode, field)) return;
      report(field, field.value, field.typeAnnotation, !field.optional);
    }

    return style === 'fields'
      ? { MethodDefinition: checkGetter }
      : { PropertyDefinition: checkField };
  },
});

/** A template without substitutions counts, also with a tag, as in gql`…`. */
function isLiteral(node: TSESTree.Node | null): node is TSESTree.Node {
  if (node?.type === AST_NODE_TYPES.TaggedTemplateExpression) return isLiteral(node.quasi);
  return node?.type === AST_NODE_TYPES.TemplateLiteral
    ? node.expressions.length === 0
    : node?.type === AST_NODE_TYPES.Literal;
}

import { needOfAnnotation } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  fixOrSuggest,
  type Holder,
  isGlobal,
  rangeWithParentheses,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { constructsItsNamesake, isVariable } from './namesake';

type Options = ['constructor' | 'type-annotation'];
type MessageId = 'inAnnotation' | 'inCall' | 'moveTypeArguments';
type Declaration = Holder | TSESTree.AssignmentPattern;

interface Construction {
  readonly declaration: Declaration;
  /** The name or pattern, or the property, that has the annotation if there is one. */
  readonly target: TSESTree.Node & { typeAnnotation?: TSESTree.TSTypeAnnotation | undefined };
  readonly call: TSESTree.NewExpression;
  readonly callee: TSESTree.Identifier;
}

/** Most of their overloads take no type arguments, so `new Uint8Array<T>(8)` does not compile. */
const TYPED_ARRAY = /^(?:(?:Big)?(?:Int|Uint)|Float)\d+(?:Clamped)?Array$/;

export default createRule<Options, MessageId>({
  name: 'consistent-generic-constructors',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce one place for the type arguments of a new instance',
      preset: 'stylistic',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'string',
        enum: ['type-annotation', 'constructor'],
        description: 'Where the type arguments go.',
      },
    ],
    defaultOptions: ['constructor'],
    messages: {
      inAnnotation:
        'The annotation repeats `{{name}}` only to give its type arguments. Write `new {{type}}(…)` and remove the annotation.',
      inCall:
        'This project gives type arguments in the annotation. Annotate this with `{{type}}` and write `new {{name}}(…)`.',
      moveTypeArguments: 'Move the type arguments.',
    },
  },
  create(context, [style]) {
    const { sourceCode } = context;

    function report(
      { declaration, callee: { name } }: Construction,
      typeArguments: string,
      isSafe: boolean,
      fix: TSESLint.ReportFixFunction | null,
    ): void {
      context.report({
        node: declaration,
        messageId: style === 'constructor' ? 'inAnnotation' : 'inCall',
        data: { name, type: abbreviate(name + typeArguments) },
        ...fixOrSuggest(isSafe, { messageId: 'moveTypeArguments', fix }),
      });
    }

    function requireInCall(construction: Construction): void {
      const { declaration, target, call, callee } = construction;
      const annotation = target.typeAnnotation;
      const type = annotation?.typeAnnotation;
      if (!annotation || call.typeArguments || type?.type !== AST_NODE_TYPES.TSTypeReference)
        return;
      if (!type.typeArguments || sourceCode.getText(type.typeName) !== callee.name) return;
      if (TYPED_ARRAY.test(callee.name) && isGlobal(sourceCode, callee, callee.name)) return;
      const need = needOfAnnotation(context, declaration);
      if (need === 'always') return;

      const text = sourceCode.getText(type.typeArguments);
      const calleeRange = rangeWithParentheses(sourceCode, callee);
      const parentheses = calleeRange[1] === call.range[1] ? '()' : '';
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        fixer.remove(annotation),
        fixer.insertTextAfterRange(calleeRange, text + parentheses),
      ];
      // The name is a type and a value: unless it is a variable, they belong together.
      const isSafe = need === 'never' && !isVariable(sourceCode, callee);
      const losesComments = wouldLoseComments(sourceCode, annotation, [type.typeArguments]);
      report(construction, text, isSafe, losesComments ? null : fix);
    }

    function requireInAnnotation(construction: Construction): void {
      const { target, call, callee } = construction;
      const { typeArguments } = call;
      if (target.typeAnnotation || !typeArguments) return;
      const isType = constructsItsNamesake(context, call, callee);
      if (isType === 'never') return;
      const text = sourceCode.getText(typeArguments);
      report(construction, text, isType === 'always', (fixer) => [
        fixer.insertTextAfter(endOfName(target), `: ${callee.name}${text}`),
        fixer.remove(typeArguments),
      ]);
    }

    /** The last token before `=`, which may be the `]` of a computed key or a `?`. */
    function endOfName(target: TSESTree.Node): TSESTree.Node | TSESTree.Token {
      if (!('key' in target)) return target;
      const equals = sourceCode.getTokenAfter(target.key, ({ value }) => value === '=');
      return (equals && sourceCode.getTokenBefore(equals)) ?? target.key;
    }

    function check(
      declaration: Declaration,
      target: Construction['target'],
      call: TSESTree.Node | null,
    ): void {
      if (call?.type !== AST_NODE_TYPES.NewExpression) return;
      const { callee } = call;
      if (callee.type !== AST_NODE_TYPES.Identifier) return;
      const enforce = style === 'constructor' ? requireInCall : requireInAnnotation;
      enforce({ declaration, target, call, callee });
    }

    function checkProperty(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      check(node, node, node.value);
    }

    return {
      AccessorProperty: checkProperty,
      PropertyDefinition: checkProperty,
      AssignmentPattern(node) {
        if (node.parent.type.startsWith('Function')) check(node, node.left, node.right);
      },
      VariableDeclarator(node) {
        check(node, node.id, node.init);
      },
    };
  },
});

import { isNameableElsewhere, needOfAnnotation, settingsOf } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  fixOrSuggest,
  hasCommentsInRange,
  type Holder,
  isConstantHolder,
  readsOfHolder,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { evidentTypeOf, ignoresLiteralType } from './evident-type';

type Options = [{ ignoreParameters?: boolean; ignoreProperties?: boolean }];
type Declaration = Holder | TSESTree.AssignmentPattern;

export default createRule<Options, 'evident' | 'remove'>({
  name: 'no-inferrable-types',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow annotating a primitive type that the initializer shows',
      preset: 'stylistic',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreParameters: { type: 'boolean', description: 'Accept annotations on parameters.' },
          ignoreProperties: { type: 'boolean', description: 'Accept annotations on properties.' },
        },
      },
    ],
    defaultOptions: [{ ignoreParameters: false, ignoreProperties: false }],
    messages: {
      evident: '`{{value}}` already shows that the type is `{{type}}`. Remove the annotation.',
      remove: 'Remove the annotation.',
    },
  },
  create(context, [{ ignoreParameters, ignoreProperties }]) {
    const { sourceCode } = context;

    /** `const mode: string = 'a'` becomes an `'a'`, and `mode === 'b'` no longer compiles. */
    function mayShowLiteralType(node: Declaration): boolean {
      if (node.type !== AST_NODE_TYPES.VariableDeclarator || !isConstantHolder(node)) return false;
      if (isNameableElsewhere(context, node)) return true;
      // Only without its annotation does `const isGuest = !user` narrow `user` where it is tested.
      const narrows =
        node.init?.type === AST_NODE_TYPES.UnaryExpression && node.init.operator === '!';
      return readsOfHolder(sourceCode, node).some(
        (read) => narrows || !ignoresLiteralType(sourceCode, read),
      );
    }

    /** `let a = null` has no fixed type, and without `strictNullChecks` every `null` is `any`. */
    function infersAnyFromNullish(node: Declaration): boolean {
      const isVariable = node.type === AST_NODE_TYPES.VariableDeclarator && !isConstantHolder(node);
      return isVariable || settingsOf(context)?.strictNullChecks === false;
    }

    function check(
      node: Declaration,
      annotation: TSESTree.TSTypeAnnotation | undefined,
      value: TSESTree.Node | null,
    ): void {
      if (!annotation || !value) return;
      const evident = evidentTypeOf(sourceCode, value);
      if (!evident || evident.name !== sourceCode.getText(annotation.typeAnnotation)) return;
      if (/^(?:null|undefined)$/.test(evident.name) && infersAnyFromNullish(node)) return;
      const need = needOfAnnotation(context, node);
      if (need === 'always') return;

      const isSafe = need === 'never' && !(evident.mayBeLiteral && mayShowLiteralType(node));
      // A parameter with a default is optional without its `?`.
      const before = sourceCode.getTokenBefore(annotation);
      const start = before?.value === '?' ? before.range[0] : annotation.range[0];
      const range: TSESTree.Range = [start, annotation.range[1]];
      context.report({
        node,
        messageId: 'evident',
        data: { value: excerpt(sourceCode, value), type: evident.name },
        ...fixOrSuggest(isSafe, {
          messageId: 'remove',
          fix: hasCommentsInRange(sourceCode, range) ? null : (fixer) => fixer.removeRange(range),
        }),
      });
    }

    function checkProperty(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      // Without its annotation, a `readonly` property has the type of the literal.
      if (ignoreProperties || node.readonly || node.optional) return;
      check(node, node.typeAnnotation, node.value);
    }

    return {
      AccessorProperty: checkProperty,
      PropertyDefinition: checkProperty,
      AssignmentPattern(node) {
        if (!ignoreParameters) check(node, node.left.typeAnnotation, node.right);
      },
      VariableDeclarator(node) {
        check(node, node.id.typeAnnotation, node.init);
      },
    };
  },
});

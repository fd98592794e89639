import {
  adviceOnAny,
  findAnyFlow,
  getTypes,
  isAnyValue,
  iteratedTypes,
  mayHoldAny,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, storesRightSide } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { anyPartsOfPattern, isPattern } from './destructuring';
import { landsInUnknown } from './unknown-places';

export default createRule({
  name: 'no-unsafe-assignment',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow storing `any` in a variable or a property',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      anyStored:
        '`{{value}}` has the type `any`, so nothing checks what is stored here. {{advice}}',
      anyInside:
        '`{{value}}` has the type `{{type}}`, so nothing checks that it is the `{{expected}}` that is expected here. {{advice}}',
      anyDestructured:
        '`{{pattern}}` takes `any` out of a value of type `{{type}}`, so nothing checks what it stores. {{advice}}',
      anySpread:
        'The elements of `{{value}}` are `any`, so nothing checks what this array holds. {{advice}}',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    /** `expectedType` is a function because most values are cleared without it. */
    function checkValue(
      node: TSESTree.Node,
      value: TSESTree.Node,
      expectedType: () => Type | undefined,
    ): boolean {
      if (isAnyValue(types, value)) {
        if (expectedType()?.kind === 'unknown' || landsInUnknown(types, node)) return false;
        const data = { value: excerpt(sourceCode, value), advice: adviceOnAny(types, value) };
        context.report({ node, messageId: 'anyStored', data });
        return true;
      }
      const expected = mayHoldAny(types, value) ? expectedType() : undefined;
      const carrier = expected && findAnyFlow(types, value, expected);
      if (!carrier) return false;
      context.report({
        node,
        messageId: 'anyInside',
        data: {
          value: excerpt(sourceCode, carrier),
          type: types.typeOf(carrier).text,
          expected: expected.text,
          advice: adviceOnAny(types, carrier),
        },
      });
      return true;
    }

    function checkStore(
      node: TSESTree.Node,
      target: TSESTree.Node,
      value: TSESTree.Node,
      hasDeclaredType: boolean,
    ): void {
      const annotation = 'typeAnnotation' in target ? target.typeAnnotation : undefined;
      // An assignment pattern has no type of its own, only those of its parts.
      const isTyped = isPattern(target) ? annotation !== undefined : hasDeclaredType;
      const expectedType = (): Type | undefined =>
        isTyped ? types.typeOf((isPattern(target) && annotation) || target) : undefined;
      if (checkValue(node, value, expectedType) || !isPattern(target)) return;
      for (const { part, holder, type } of anyPartsOfPattern(types, target, types.typeOf(value))) {
        context.report({
          node: part,
          messageId: 'anyDestructured',
          data: {
            pattern: excerpt(sourceCode, part),
            type: holder.text,
            advice: adviceOnAny(types, value, type),
          },
        });
      }
    }

    function checkField(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      const { value, typeAnnotation } = node;
      if (value) checkValue(node, value, () => typeAnnotation && types.typeOf(typeAnnotation));
    }

    function checkSpread(node: TSESTree.SpreadElement): void {
      const { argument } = node;
      if (!mayHoldAny(types, argument)) return;
      const element = iteratedTypes(types.typeOf(argument)).find(({ kind }) => kind === 'any');
      if (!element || (!isAnyValue(types, argument) && landsInUnknown(types, node))) return;
      const advice = adviceOnAny(types, argument, element);
      const data = { value: excerpt(sourceCode, argument), advice };
      context.report({ node, messageId: 'anySpread', data });
    }

    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      VariableDeclarator(node) {
        if (node.init) checkStore(node, node.id, node.init, node.id.typeAnnotation !== undefined);
      },
      AssignmentExpression(node) {
        if (storesRightSide(node)) checkStore(node, node.left, node.right, true);
      },
      AssignmentPattern(node) {
        checkStore(node, node.left, node.right, true);
      },
      ObjectExpression({ properties }) {
        for (const property of properties) {
          if (property.type !== AST_NODE_TYPES.Property) continue;
          const { value } = property;
          checkValue(property, value, () => types.contextualTypeOf(value));
        }
      },
      JSXAttribute({ value }) {
        if (value?.type !== AST_NODE_TYPES.JSXExpressionContainer) return;
        const { expression } = value;
        if (expression.type === AST_NODE_TYPES.JSXEmptyExpression) return;
        checkValue(expression, expression, () => types.contextualTypeOf(expression));
      },
      SpreadElement(node) {
        if (node.parent.type === AST_NODE_TYPES.ArrayExpression) checkSpread(node);
      },
    };
  },
});

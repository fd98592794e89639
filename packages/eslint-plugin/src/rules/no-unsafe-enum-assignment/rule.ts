import {
  combinesFlagsOf,
  constraintMetBy,
  enumImitatedBy,
  expectedReturnValueTypes,
  getTypes,
  mayHaveEnum,
  parameterTypesMetBy,
  passedValuesOf,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  type CallWithArguments,
  enclosingFunction,
  excerpt,
  type FunctionNode,
  isTypeAssertion,
  storesRightSide,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { enumImitatedWithin } from './imitated-within';
import { branchesToCheck, enumKeyOf, expectedFieldTypes } from './places';

const FLAG_ASSIGNMENTS = new Set(['|=', '&=', '^=']);

type ExpectedTypes = () => readonly (Type | undefined)[];

export default createRule({
  name: 'no-unsafe-enum-assignment',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using a plain number or string where an enum is expected',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      notAMember:
        '`{{value}}` has the type `{{type}}` where the enum `{{name}}` is expected, so nothing ties it to a member. Use a member of `{{name}}`, or check the value first.',
      arithmetic:
        '`{{operator}}` can take `{{target}}` outside the members of the enum `{{name}}`. Assign a member instead.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);
    if (!mayHaveEnum(types.checker)) return {};

    /** Deep inside a value, the compiler itself keeps a string from passing for an enum. */
    function imitatedAt(place: TSESTree.Node, source: Type, target: Type): TypeSymbol | undefined {
      const isDeep = isTypeAssertion(place) || mayHaveEnum(types.checker, 'numeric');
      return isDeep ? enumImitatedWithin(source, target) : enumImitatedBy(source, target);
    }

    function report(node: TSESTree.Node, value: TSESTree.Node, { name }: TypeSymbol): void {
      const data = { value: excerpt(sourceCode, value), type: types.typeOf(value).text, name };
      context.report({ node, messageId: 'notAMember', data });
    }

    /** `expectedTypes` is a function because syntax clears many values without it. */
    function check(
      node: TSESTree.Node,
      value: TSESTree.Node,
      expectedTypes: ExpectedTypes,
      isAwaited = false,
    ): void {
      for (const branch of branchesToCheck(value)) {
        for (const expected of expectedTypes()) {
          if (!expected) continue;
          const type = types.typeOf(branch);
          const imitated = imitatedAt(node, (isAwaited && type.awaited) || type, expected);
          if (imitated && !combinesFlagsOf(types, branch, imitated)) {
            report(node, branch, imitated);
            return;
          }
        }
      }
    }

    function checkInContext(node: TSESTree.Node, value: TSESTree.Node): void {
      check(node, value, () => [types.contextualTypeOf(value as TSESTree.Expression)]);
    }

    function checkSpread(node: TSESTree.Node, value: TSESTree.Node, into: TSESTree.Node): void {
      check(node, value, () => [types.contextualTypeOf(into as TSESTree.Expression)]);
    }

    function checkArithmetic(
      node: TSESTree.AssignmentExpression | TSESTree.UpdateExpression,
      target: TSESTree.Node,
    ): void {
      const imitated = enumImitatedBy(types.typeOf(node), types.typeOf(target));
      if (!imitated) return;
      const { operator } = node;
      if (node.type === AST_NODE_TYPES.AssignmentExpression && FLAG_ASSIGNMENTS.has(operator)) {
        if (!combinesFlagsOf(types, node.right, imitated)) report(node, node.right, imitated);
        return;
      }
      const data = { operator, target: excerpt(sourceCode, target), name: imitated.name };
      context.report({ node, messageId: 'arithmetic', data });
    }

    function checkCall(call: CallWithArguments): void {
      for (const passed of passedValuesOf(types, call)) {
        const { node, spreadType } = passed;
        const parameters: ExpectedTypes = () => {
          const signature = types.signatureOf(call);
          if (!signature) return [];
          const constraint = constraintMetBy(signature, passed, 'value');
          return spreadType || passed.canShift
            ? [...parameterTypesMetBy(signature, passed), constraint]
            : [types.contextualTypeOf(node as TSESTree.Expression), constraint];
        };
        if (!spreadType) {
          check(node, node, parameters);
          continue;
        }
        const imitated = parameters()
          .map((parameter) => parameter && imitatedAt(node, spreadType, parameter))
          .find(Boolean);
        if (imitated) report(node, node, imitated);
      }
    }

    function checkReturn(node: TSESTree.Node, value: TSESTree.Node, fn: FunctionNode): void {
      if (!fn.async && !fn.generator) checkInContext(node, value);
      else check(node, value, () => expectedReturnValueTypes(types, fn).slice(-1), fn.async);
    }

    function checkField(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      if (node.value) check(node, node.value, () => expectedFieldTypes(types, node));
    }

    function checkAssertion(node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): void {
      check(node, node.expression, () => [types.typeOf(node)]);
    }

    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      CallExpression: checkCall,
      NewExpression: checkCall,
      TaggedTemplateExpression: checkCall,
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      VariableDeclarator(node) {
        const { typeAnnotation } = node.id;
        if (node.init && typeAnnotation)
          check(node, node.init, () => [types.typeOf(typeAnnotation)]);
      },
      AssignmentPattern(node) {
        check(node, node.right, () => [types.typeOf(node.left)]);
      },
      AssignmentExpression(node) {
        if (storesRightSide(node)) checkInContext(node, node.right);
        else checkArithmetic(node, node.left);
      },
      UpdateExpression(node) {
        checkArithmetic(node, node.argument);
      },
      ArrayExpression(node) {
        for (const each of node.elements) {
          if (each?.type === AST_NODE_TYPES.SpreadElement) checkSpread(each, each.argument, node);
          else if (each) checkInContext(each, each);
        }
      },
      ObjectExpression(node) {
        for (const each of node.properties) {
          if (each.type === AST_NODE_TYPES.SpreadElement) checkSpread(each, each.argument, node);
          else checkInContext(each, each.value);
        }
      },
      JSXAttribute({ value }) {
        if (value?.type !== AST_NODE_TYPES.JSXExpressionContainer) return;
        checkInContext(value.expression, value.expression);
      },
      ArrowFunctionExpression(node) {
        if (node.expression) checkReturn(node.body, node.body, node);
      },
      ReturnStatement(node) {
        const fn = enclosingFunction(node);
        if (node.argument && fn) checkReturn(node, node.argument, fn);
      },
      YieldExpression(node) {
        if (node.argument && !node.delegate) checkInContext(node, node.argument);
      },
      MemberExpression(node) {
        if (node.computed) check(node.property, node.property, () => [enumKeyOf(types, node)]);
      },
    };
  },
});

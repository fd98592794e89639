import { getTypes, possibleTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  enclosingFunction,
  excerpt,
  isFunctionNode,
  storesRightSide,
  valueBranchesOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { classImitatedBy } from './imitated-class';

type Use = 'asserted' | 'awaited' | 'stored';

export default createRule({
  name: 'no-unsafe-class-instance-assignment',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using an object that only resembles a class as an instance of it',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      literal:
        'This object literal stands in for an instance of `{{name}}`, but `instanceof {{name}}` is false for it. Create it with `new`, or expect an interface instead.',
      lookalike:
        '`{{value}}` has the type `{{type}}`, which only resembles the class `{{name}}` that is expected here, so `instanceof` can be false. Use a real instance, or expect an interface instead.',
    },
  },
  create(context) {
    const types = getTypes(context);
    /** A branch can be reached twice, as in `a = b = {}`. */
    const reported = new Set<TSESTree.Node>();

    function checkBranch(node: TSESTree.Node, place: TSESTree.Node, use: Use): void {
      if (!mayBeLookalike(node) || reported.has(node)) return;
      const type = types.typeOf(node);
      if (!possibleTypes(type).some(({ kind }) => kind === 'object' || kind === 'intersection'))
        return;
      const expected = types.contextualTypeOf(place as TSESTree.Expression);
      if (!expected) return;
      const [source, target] =
        use === 'awaited' ? [type.awaited ?? type, expected.awaited ?? expected] : [type, expected];
      const imitated = classImitatedBy(source, target, use === 'asserted');
      if (!imitated) return;
      reported.add(node);
      context.report({
        node,
        messageId: node.type === AST_NODE_TYPES.ObjectExpression ? 'literal' : 'lookalike',
        data: { value: excerpt(context.sourceCode, node), type: type.text, name: imitated.name },
      });
    }

    function check(value: TSESTree.Node | null, use: Use = 'stored'): void {
      if (value) for (const branch of valueBranchesOf(value)) checkBranch(branch, value, use);
    }

    function checkAll(values: readonly (TSESTree.Node | null)[]): void {
      for (const value of values) check(value);
    }

    function checkField(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      if (node.typeAnnotation) check(node.value);
    }

    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      VariableDeclarator({ id, init }) {
        if (id.typeAnnotation) check(init);
      },
      AssignmentExpression(node) {
        if (storesRightSide(node)) check(node.right);
      },
      AssignmentPattern({ right }) {
        check(right);
      },
      CallExpression(node) {
        checkAll(node.arguments);
      },
      NewExpression(node) {
        checkAll(node.arguments);
      },
      TaggedTemplateExpression({ quasi }) {
        checkAll(quasi.expressions);
      },
      ArrayExpression(node) {
        for (const element of node.elements) check(element, useOfParts(node));
      },
      Property({ parent, value }) {
        if (parent.type === AST_NODE_TYPES.ObjectExpression) check(value, useOfParts(parent));
      },
      JSXExpressionContainer({ expression }) {
        check(expression);
      },
      ArrowFunctionExpression(node) {
        if (node.expression) check(node.body, node.async ? 'awaited' : 'stored');
      },
      ReturnStatement(node) {
        check(node.argument, enclosingFunction(node)?.async ? 'awaited' : 'stored');
      },
      YieldExpression({ argument }) {
        check(argument);
      },
      TSAsExpression({ expression }) {
        check(expression, 'asserted');
      },
      TSTypeAssertion({ expression }) {
        check(expression, 'asserted');
      },
      TSSatisfiesExpression({ expression }) {
        check(expression);
      },
    };
  },
});

/** An assertion on a literal is one on each of its parts. */
function useOfParts(literal: TSESTree.ArrayExpression | TSESTree.ObjectExpression): Use {
  let { parent } = literal;
  while (
    parent.type === AST_NODE_TYPES.ArrayExpression ||
    parent.type === AST_NODE_TYPES.ObjectExpression ||
    parent.type === AST_NODE_TYPES.Property
  ) {
    parent = parent.parent;
  }
  return parent.type === AST_NODE_TYPES.TSAsExpression ||
    parent.type === AST_NODE_TYPES.TSTypeAssertion
    ? 'asserted'
    : 'stored';
}

/** An array literal is checked element by element. */
function mayBeLookalike(node: TSESTree.Node): boolean {
  switch (node.type) {
    case AST_NODE_TYPES.ArrayExpression:
    case AST_NODE_TYPES.BinaryExpression:
    case AST_NODE_TYPES.JSXEmptyExpression:
    case AST_NODE_TYPES.Literal:
    case AST_NODE_TYPES.TemplateLiteral:
    case AST_NODE_TYPES.UnaryExpression:
      return false;
    default:
      return !isFunctionNode(node);
  }
}

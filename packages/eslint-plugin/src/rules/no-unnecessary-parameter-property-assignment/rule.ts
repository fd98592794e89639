import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  enclosingFunction,
  enclosingLoop,
  forEachNode,
  staticKeyOf,
  unwrap,
  variableOf,
  writeOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

/** With the same value on both sides, these change nothing. */
const COPYING = new Set(['=', '&&=', '??=', '||=']);

export default createRule({
  name: 'no-unnecessary-parameter-property-assignment',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow assigning a parameter property its own parameter' },
    schema: [],
    messages: {
      alreadyAssigned:
        '`{{name}}` is a parameter property, so `this.{{name}}` has this value already. Remove the assignment.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    /** Whether the node is `this.name = name`, with the parameter on the right. */
    function copies(
      node: TSESTree.Node,
      parameter: TSESTree.Identifier,
    ): node is TSESTree.AssignmentExpression {
      if (node.type !== AST_NODE_TYPES.AssignmentExpression || !COPYING.has(node.operator))
        return false;
      const value = unwrap(node.right);
      return (
        isOwnProperty(node.left, parameter.name) &&
        value.type === AST_NODE_TYPES.Identifier &&
        variableOf(sourceCode, value)?.identifiers[0] === parameter
      );
    }

    function check(
      constructor: TSESTree.FunctionExpression,
      classBody: TSESTree.Node,
      parameter: TSESTree.Identifier,
    ): void {
      const { name } = parameter;
      const nodes: TSESTree.Node[] = [];
      forEachNode(sourceCode, constructor.body, (node) => void nodes.push(node));
      const assignments = nodes
        .filter((node) => copies(node, parameter))
        .filter((node) => enclosingFunction(node) === constructor);
      if (assignments.length === 0) return;

      const writes: TSESTree.Node[] = (variableOf(sourceCode, parameter)?.references ?? [])
        .filter((each) => each.isWrite() && each.identifier !== parameter)
        .map(({ identifier }) => identifier);
      const calls: TSESTree.Node[] = [];
      forEachNode(sourceCode, classBody, (node) => {
        if (
          node.type === AST_NODE_TYPES.CallExpression &&
          node.callee.type !== AST_NODE_TYPES.Super
        )
          calls.push(node);
        if (
          isOwnProperty(node, name) &&
          writeOf(node) &&
          node.parent &&
          !copies(node.parent, parameter)
        )
          writes.push(node);
      });

      const outside = enclosingFunction(classBody);
      for (const node of assignments) {
        const end = (enclosingLoop(node) ?? node).range[1];
        // The initializers of properties run before the constructor's body.
        const runsFirst = (other: TSESTree.Node): boolean =>
          enclosingFunction(other) === constructor
            ? other.range[0] < end
            : enclosingFunction(other) === outside;
        const mayBeCalled = (write: TSESTree.Node): boolean =>
          enclosingFunction(write) !== constructor && calls.some(runsFirst);
        if (writes.some((write) => runsFirst(write) || mayBeCalled(write))) continue;
        // `this.name = name!` narrows the property for the code below it.
        const isReadLater = (other: TSESTree.Node): boolean =>
          other.range[0] >= end && isOwnProperty(other, name) && !writeOf(other);
        if (node.right.type !== AST_NODE_TYPES.Identifier && nodes.some(isReadLater)) continue;
        context.report({ node, messageId: 'alreadyAssigned', data: { name } });
      }
    }

    return {
      TSParameterProperty({ parameter, parent }) {
        const name =
          parameter.type === AST_NODE_TYPES.AssignmentPattern ? parameter.left : parameter;
        const classBody = parent.parent.parent;
        if (parent.type === AST_NODE_TYPES.FunctionExpression && classBody) {
          check(parent, classBody, name);
        }
      },
    };
  },
});

function isOwnProperty(node: TSESTree.Node, name: string): boolean {
  return (
    node.type === AST_NODE_TYPES.MemberExpression &&
    node.object.type === AST_NODE_TYPES.ThisExpression &&
    staticKeyOf(node) === name
  );
}

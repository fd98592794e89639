import type { Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isEqualityTest,
  isInCondition,
  nextLinkOf,
  readsOfHolder,
} from '@veritype/type-utils/syntax';

/** Whether the code around a value is ready for `undefined`. */
export function expectsMissingValue(types: Types, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.ChainExpression) return expectsMissingValue(types, parent);
  if (parent?.type === AST_NODE_TYPES.VariableDeclarator && !parent.id.typeAnnotation) {
    if (parent.id.type !== AST_NODE_TYPES.Identifier) return false;
    // In `const first = …; if (!first) return;` the test guards the later uses.
    const [firstRead] = readsOfHolder(types.sourceCode, parent);
    return !firstRead || isTested(firstRead);
  }
  if (isTested(node)) return true;
  const expected = types.contextualTypeOf(node as TSESTree.Expression);
  return !!expected && types.checker.intrinsic('undefined').isAssignableTo(expected);
}

function isTested(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.BinaryExpression:
      return isEqualityTest(parent);
    case AST_NODE_TYPES.ExpressionStatement:
    case AST_NODE_TYPES.TSNonNullExpression:
      return true;
    case AST_NODE_TYPES.LogicalExpression:
      return parent.left === node || isInCondition(node);
    case AST_NODE_TYPES.UnaryExpression:
      return ['!', 'typeof', 'void'].includes(parent.operator);
    default:
      return nextLinkOf(node)?.optional ?? isInCondition(node);
  }
}

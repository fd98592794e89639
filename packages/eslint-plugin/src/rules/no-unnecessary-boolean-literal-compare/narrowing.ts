import { guardedArgumentOf, possibleTypes, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  enclosingFunction,
  forEachNode,
  isConditionOfParent,
  isEqualityTest,
  isSameReference,
  unwrap,
} from '@veritype/type-utils/syntax';

/** Whether later code may compile only because the comparison narrows its operand, or its holder. */
export function mayRelyOnNarrowing(
  types: Types,
  comparison: TSESTree.Node,
  operand: TSESTree.Node,
): boolean {
  const region = narrowedRegionOf(types, comparison);
  if (!region) return false;
  const narrowed = [unwrap(operand)];
  for (let at = unwrap(operand); at.type === AST_NODE_TYPES.MemberExpression;) {
    at = unwrap(at.object);
    if (possibleTypes(types.typeOf(at)).length > 1) narrowed.push(at);
  }
  const { sourceCode } = types;
  let isUsed = false;
  forEachNode(sourceCode, region, (node) => {
    if (isUsed || node.range[1] <= comparison.range[1]) return 'skip';
    const isCompared = node.parent && isEqualityTest(node.parent);
    isUsed = !isCompared && narrowed.some((each) => isSameReference(sourceCode, each, node));
    return undefined;
  });
  return isUsed;
}

/** The code in which a test can narrow, if its result steers anything. */
function narrowedRegionOf(types: Types, comparison: TSESTree.Node): TSESTree.Node | undefined {
  let test = comparison;
  let steers = false;
  while (
    test.parent?.type === AST_NODE_TYPES.LogicalExpression ||
    test.parent?.type === AST_NODE_TYPES.UnaryExpression
  ) {
    test = test.parent;
    steers ||= test.type === AST_NODE_TYPES.LogicalExpression;
  }
  const { parent } = test;
  if (parent?.type === AST_NODE_TYPES.ConditionalExpression) return parent;
  const outlivesExpression =
    isConditionOfParent(test) ||
    parent?.type === AST_NODE_TYPES.VariableDeclarator ||
    parent?.type === AST_NODE_TYPES.SwitchCase ||
    (parent?.type === AST_NODE_TYPES.CallExpression &&
      guardedArgumentOf(types, parent) !== undefined);
  if (!outlivesExpression) return steers ? test : undefined;
  return enclosingFunction(test) ?? types.sourceCode.ast;
}

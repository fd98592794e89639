import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isGlobal, staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { syntacticTruthiness } from './syntactic-value';

type SourceCode = Readonly<TSESLint.SourceCode>;

const CONVERSION_KEYS = new Set(['valueOf', 'toString', '__proto__', undefined]);

const known = new WeakMap<TSESTree.Node, boolean>();

/**
 * Whether an expression is truthy every time or falsy every time, whichever it is.
 *
 * @example
 * hasFixedTruthiness(sourceCode, node); // true for `[]` and `a || true`
 */
export function hasFixedTruthiness(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  if (syntacticTruthiness(sourceCode, node) !== undefined) return true;
  const inner = unwrap(node);
  if (inner.type !== AST_NODE_TYPES.LogicalExpression) return isFixed(sourceCode, inner);
  return hasFixedTruthiness(sourceCode, inner.right) && hasFixedTruthiness(sourceCode, inner.left);
}

/**
 * Whether an expression always gives the same primitive, or an object that converts to the same.
 *
 * @example
 * isFixed(sourceCode, node); // true for `1 + 2`
 */
export function isFixed(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  let verdict = known.get(node);
  if (verdict === undefined) known.set(node, (verdict = decide(sourceCode, unwrap(node))));
  return verdict;
}

function decide(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  const fixed = (child: TSESTree.Node | null): boolean => !child || isFixed(sourceCode, child);
  switch (node.type) {
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.FunctionExpression:
    case AST_NODE_TYPES.Literal:
      return true;
    case AST_NODE_TYPES.Identifier:
      return isGlobal(sourceCode, node, 'undefined');
    case AST_NODE_TYPES.ClassExpression:
    case AST_NODE_TYPES.ObjectExpression:
      return !mayConvertItself(node);
    case AST_NODE_TYPES.ArrayExpression:
      return node.elements.every(fixed);
    case AST_NODE_TYPES.TemplateLiteral:
      return node.expressions.every(fixed);
    case AST_NODE_TYPES.SpreadElement:
      return fixed(node.argument);
    case AST_NODE_TYPES.UnaryExpression:
      if (node.operator === '!') return hasFixedTruthiness(sourceCode, node.argument);
      return node.operator === 'void' || fixed(node.argument);
    case AST_NODE_TYPES.BinaryExpression:
      return node.operator !== 'in' && fixed(node.right) && fixed(node.left);
    case AST_NODE_TYPES.LogicalExpression: {
      const stops =
        node.operator !== '??' &&
        syntacticTruthiness(sourceCode, node.left) === (node.operator === '||');
      return (stops || fixed(node.right)) && fixed(node.left);
    }
    case AST_NODE_TYPES.AssignmentExpression:
      return node.operator === '=' && fixed(node.right);
    case AST_NODE_TYPES.SequenceExpression:
      return node.expressions.slice(-1).every(fixed);
    case AST_NODE_TYPES.CallExpression:
      return (
        isGlobal(sourceCode, node.callee, 'Boolean') &&
        node.arguments.slice(0, 1).every((argument) => hasFixedTruthiness(sourceCode, argument))
      );
    default:
      return false;
  }
}

/** Whether an object or a class may have its own way to become a primitive. */
export function mayConvertItself(
  node: TSESTree.ClassExpression | TSESTree.ObjectExpression,
): boolean {
  if (node.type === AST_NODE_TYPES.ObjectExpression) {
    return node.properties.some(
      (each) =>
        each.type === AST_NODE_TYPES.SpreadElement || CONVERSION_KEYS.has(staticKeyOf(each)),
    );
  }
  return (
    node.superClass !== null ||
    node.body.body.some(
      (each) =>
        each.type === AST_NODE_TYPES.StaticBlock ||
        ('key' in each && each.static && CONVERSION_KEYS.has(staticKeyOf(each))),
    )
  );
}

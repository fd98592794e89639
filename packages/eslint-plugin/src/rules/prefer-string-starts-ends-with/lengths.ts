import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { isSameReference, staticKeyOf, unwrap } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Node = TSESTree.Node;

export function constantOf(sourceCode: SourceCode, node: Node): { value: unknown } | null {
  return ASTUtils.getStaticValue(node, sourceCode.getScope(node));
}

/** Whether the node is `text.length`, or the number that this is known to be. */
export function isLengthOf(sourceCode: SourceCode, node: Node, text: Node): boolean {
  const read = unwrap(node);
  if (read.type === AST_NODE_TYPES.MemberExpression && staticKeyOf(read) === 'length') {
    if (isSameReference(sourceCode, read.object, text)) return true;
    if (sourceCode.getText(read.object) === sourceCode.getText(text)) return true;
  }
  const known = constantOf(sourceCode, text)?.value;
  return typeof known === 'string' && constantOf(sourceCode, node)?.value === known.length;
}

export function isNegatedLengthOf(sourceCode: SourceCode, node: Node, text: Node): boolean {
  return (
    node.type === AST_NODE_TYPES.UnaryExpression &&
    node.operator === '-' &&
    isLengthOf(sourceCode, node.argument, text)
  );
}

/** The `n` of `text.length - n`. */
export function distanceFromEnd(sourceCode: SourceCode, text: Node, index: Node): Node | undefined {
  if (index.type !== AST_NODE_TYPES.BinaryExpression || index.operator !== '-') return undefined;
  return isLengthOf(sourceCode, index.left, text) ? index.right : undefined;
}

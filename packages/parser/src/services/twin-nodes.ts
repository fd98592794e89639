import type ts from 'typescript';

/**
 * Finds the node of one tree for a node of another, where both were parsed from the same text. It
 * goes by position, since two compilers number their kinds of node differently.
 */
export function twinFinder(
  from: ts.SourceFile,
  to: ts.SourceFile,
): (node: ts.Node | undefined) => ts.Node | undefined {
  const twins = new Map<ts.Node, ts.Node>();
  const pending: [ts.Node, ts.Node][] = [[from, to]];
  for (const [node, twin] of pending) {
    twins.set(node, twin);
    const others = childrenOf(twin);
    childrenOf(node).forEach((child, index) => {
      const other = others[index];
      const match = other && isAtSamePlace(child, other) ? other : findAt(child, others);
      if (match) pending.push([child, match]);
    });
  }
  return (node) => {
    const parent = node?.parent && twins.get(node.parent);
    // Most tokens are no children, and come to be only when they are asked for.
    return node && (twins.get(node) ?? (parent && findAt(node, parent.getChildren())));
  };
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

function findAt(node: ts.Node, candidates: readonly ts.Node[]): ts.Node | undefined {
  return candidates.find((candidate) => isAtSamePlace(node, candidate));
}

function isAtSamePlace(left: ts.Node, right: ts.Node): boolean {
  return left.pos === right.pos && left.end === right.end;
}

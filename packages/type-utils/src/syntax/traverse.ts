import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Children = TSESTree.Node | readonly (TSESTree.Node | null)[] | null | undefined;

/** The children of a node, in source order. */
export function childrenOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
): TSESTree.Node[] {
  const children: TSESTree.Node[] = [];
  for (const key of sourceCode.visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Children>)[key];
    if (!value) continue;
    if ('type' in value) children.push(value);
    else for (const child of value) if (child) children.push(child);
  }
  return children;
}

/**
 * Visits a node and all below it, parents first. Return `'skip'` to leave out a node's children.
 *
 * @example
 * forEachNode(sourceCode, fn.body, (each) => (isFunctionNode(each) ? 'skip' : console.log(each.type)));
 */
export function forEachNode(
  sourceCode: Readonly<TSESLint.SourceCode>,
  root: TSESTree.Node,
  visit: (node: TSESTree.Node) => unknown,
): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === 'skip') continue;
    for (const child of childrenOf(sourceCode, node).reverse()) pending.push(child);
  }
}

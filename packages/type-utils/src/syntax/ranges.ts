import type { TSESTree } from '@typescript-eslint/utils';

interface Ranged {
  readonly range: Readonly<TSESTree.Range>;
}

/**
 * Whether one node lies within another, or is it. A `Declaration` of the same file will do too.
 *
 * @example
 * const isInInitializer = isWithin(node, declarator.init);
 */
export function isWithin(inner: Ranged, outer: Ranged): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

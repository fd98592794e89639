import { AST_NODE_TYPES } from '@typescript-eslint/utils';

import type { Tree } from '../driver';
import type { Vocabulary } from '../model/vocabulary';
import { findByPosition, type NodeFinder } from '../node-finder';
import type { OffsetMap } from './offset-map';

/** A compiler crashes if it is asked for the signature of any other kind of node. */
const CALL = /^(?:(?:Call|New|TaggedTemplate)Expression|Decorator)$/;
const TAG = /^Jsx(?:Opening|SelfClosing)Element$/;

/** Matches a file's tree with that of the script which a tool made of it. */
export function findThroughMap<Place>(
  generated: Tree<Place>,
  offsets: OffsetMap,
  vocabulary: Vocabulary,
): NodeFinder<Place> {
  const tree = mappedTree(generated, offsets);
  const find = findByPosition(tree, vocabulary);
  const kindAt = (place: Place): string => vocabulary.syntaxName(tree.kindAt(place));
  return (node) => {
    // The tool may rewrite a tag's brackets, but keeps its name.
    if (node.type === AST_NODE_TYPES.JSXOpeningElement) {
      return tree.pathTo(node.name.range[0]).findLast((place) => TAG.test(kindAt(place)));
    }
    const place = find(node);
    const type: string = node.type;
    return place !== undefined && CALL.test(type) && kindAt(place) !== type ? undefined : place;
  };
}

/** The compiler's tree, searched by offsets in the text as it was written. */
function mappedTree<Place>(tree: Tree<Place>, offsets: OffsetMap): Tree<Place> {
  return {
    root: tree.root,
    kindAt: (place) => tree.kindAt(place),
    nodeAt: (place) => tree.nodeAt(place),
    covering(originalStart, originalEnd) {
      const range = offsets.toGenerated([originalStart, originalEnd]);
      if (!range) return [];
      const [start, end] = range;
      const exact = tree.covering(start, end);
      if (exact.length > 0) return exact;
      // The tool has wrapped its last part, as in `name = (value as Type)`.
      const aroundEnd = new Set(tree.pathTo(end - 1));
      return tree
        .pathTo(start)
        .filter((place) => aroundEnd.has(place))
        .slice(1)
        .slice(-1);
    },
    pathTo(offset) {
      const range = offsets.toGenerated([offset, offset + 1]);
      return range ? tree.pathTo(range[0]) : [];
    },
  };
}

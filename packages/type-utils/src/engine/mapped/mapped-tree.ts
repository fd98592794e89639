import type { Tree } from '../driver';
import type { OffsetMap } from './offset-map';

/** The compiler's tree of a mapped file, searched by offsets in the text as it was written. */
export function mappedTree<Place>(tree: Tree<Place>, offsets: OffsetMap): Tree<Place> {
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

import type ts from 'typescript';

import type { Tree } from '../driver';

/** A file of TypeScript 5 or 6, whose nodes are found by position. */
export class ClassicTree implements Tree<ts.Node> {
  #byEnd?: Map<number, ts.Node[]>;

  constructor(readonly root: ts.SourceFile) {}

  kindAt({ kind }: ts.Node): number {
    return kind;
  }

  nodeAt(node: ts.Node): ts.Node {
    return node;
  }

  covering(start: number, end: number): ts.Node[] {
    this.#byEnd ??= indexByEnd(this.root);
    return this.#byEnd.get(end)?.filter(({ pos }) => pos <= start) ?? [];
  }

  pathTo(offset: number): ts.Node[] {
    const path: ts.Node[] = [this.root];
    for (const node of path) {
      node.forEachChild((child) => {
        if (child.pos <= offset && offset < child.end) path.push(child);
      });
    }
    return path;
  }
}

/** For each offset, the nodes that end there, innermost first. */
function indexByEnd(file: ts.Node): Map<number, ts.Node[]> {
  const index = new Map<number, ts.Node[]>();
  const pending = [file];
  const enqueue = (child: ts.Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.end > node.pos) {
      const others = index.get(node.end);
      if (others) others.unshift(node);
      else index.set(node.end, [node]);
    }
    node.forEachChild(enqueue);
  }
  return index;
}

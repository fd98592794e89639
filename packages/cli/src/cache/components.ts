/**
 * The strongly connected components of a graph, each after all that it leads to. This is Tarjan's
 * algorithm with a stack of its own, because chains of imports can be longer than the call stack.
 */
export function componentsOf<Node>(
  nodes: Iterable<Node>,
  successorsOf: (node: Node) => readonly Node[],
): Node[][] {
  const components: Node[][] = [];
  /** A node's place in `open`; Infinity once its component is complete. */
  const places = new Map<Node, number>();
  const open: Node[] = [];
  const path: { place: number; lowest: number; pending: Node[] }[] = [];

  const enter = (node: Node): void => {
    places.set(node, open.length);
    path.push({ place: open.length, lowest: open.length, pending: [...successorsOf(node)] });
    open.push(node);
  };

  for (const start of nodes) {
    if (!places.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.pending.pop();
      if (next !== undefined) {
        const place = places.get(next);
        if (place === undefined) enter(next);
        else step.lowest = Math.min(step.lowest, place);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, step.lowest);
      if (step.lowest !== step.place) continue;
      const component = open.splice(step.place);
      for (const member of component) places.set(member, Infinity);
      components.push(component);
    }
  }
  return components;
}

/** A node as oxc gives it, or on its way to the converter's shape. */
export interface RawNode {
  [property: string]: unknown;
  type: string;
  start: number;
  end: number;
}

/** Thrown on source that the two parsers may read differently: the converter then has the last word. */
export class Divergence extends Error {}

export function child(node: RawNode, property: string): RawNode | undefined {
  return (node[property] ?? undefined) as RawNode | undefined;
}

export function children(node: RawNode, property: string): readonly RawNode[] {
  return (node[property] ?? []) as RawNode[];
}

/** A `switch` would be inlined into the walk, which V8 then compiles anew for each rare case it meets. */
export function byType<Handler>(handlers: Record<string, Handler>): ReadonlyMap<string, Handler> {
  return new Map(Object.entries(handlers));
}

import { CommandError } from '../command-error';

export interface Shard {
  readonly index: number;
  readonly count: number;
}

export function parseShard(flag = '1/1'): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(flag)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new CommandError(
    `\`--shard\` needs I/N, with I from 1 to N, as in \`--shard 2/4\`; it got \`${flag}\`.`,
  );
}

/** Neighbours stay together, so that in a monorepo a shard opens few projects. */
export function shardOf<Item>(sorted: readonly Item[], { index, count }: Shard): Item[] {
  const boundary = (at: number): number => Math.ceil((sorted.length * at) / count);
  return sorted.slice(boundary(index - 1), boundary(index));
}

import type { Type } from '../engine/model/type';
import { MAX_COMPARISON_DEPTH, MAX_COMPARISON_STEPS, MAX_COMPARISON_RECURRENCES } from '../limits';

/** Ends a comparison of two types that are recursive, or that grow without end. */
export class PairWalk {
  /** Pairs under comparison, and those that held on the assumption that these do. */
  readonly #assumed = new Set<string>();
  readonly #assumedInOrder: string[] = [];
  readonly #failed = new Set<string>();
  readonly #path: (readonly [object, object])[] = [];
  #steps = 0;

  /** Whether the walk gave up on some pair, which it then took not to hold. */
  isExhausted = false;

  /** Runs `compare` once for a pair. A pair met again inside itself holds; `ifEndless` judges an endless one. */
  holds(
    source: Type,
    target: Type,
    compare: () => boolean,
    ifEndless = (): boolean => true,
  ): boolean {
    const key = pairKey(source, target);
    if (this.#assumed.has(key)) return true;
    if (this.#failed.has(key)) return false;
    if (this.#path.length >= MAX_COMPARISON_DEPTH || ++this.#steps > MAX_COMPARISON_STEPS) {
      this.isExhausted = true;
      return false;
    }
    const origins = [originOf(source), originOf(target)] as const;
    const recurrences = this.#path.filter(([a, b]) => a === origins[0] && b === origins[1]);
    if (recurrences.length >= MAX_COMPARISON_RECURRENCES) return ifEndless();

    const mark = this.#assumedInOrder.length;
    this.#assumed.add(key);
    this.#assumedInOrder.push(key);
    this.#path.push(origins);
    const verdict = compare();
    this.#path.pop();
    if (!verdict) {
      for (const each of this.#assumedInOrder.splice(mark)) this.#assumed.delete(each);
      this.#failed.add(key);
    }
    return verdict;
  }
}

/** What all instantiations of one declaration share. Arrays nest only as deep as they are written. */
function originOf(type: Type): object {
  return type.kind === 'object' && !type.isArray ? (type.symbol ?? type) : type;
}

export function pairKey(source: Type, target: Type): string {
  return `${String(source.id)} ${String(target.id)}`;
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { MAX_ELEMENT_DEPTH, MAX_ELEMENT_STEPS, MAX_INEQUALITY_TERMS } from '../../limits';
import { staticKeyOf } from '../../syntax/names';
import { isSameReference, referencePath } from '../../syntax/same-reference';
import { outermostWrapper } from '../../syntax/unwrap';
import { writeOf } from '../../syntax/writes';
import type { FlowNode, Join } from '../flow/flow-node';
import { expressionWrittenTo } from '../flow/writes';
import type { Changes, Watched } from './changes';
import { conditionsAt, neverReturns } from './conditions';
import { type Fact, factsOf, factsOfEquality } from './facts';
import { boundsOfLength, lengthByType } from './length-bounds';
import { turnOf } from './list-calls';
import { type Bound, boundsByType, boundsOfNumber, isWhole, type Side } from './number-bounds';
import { pathOf } from './places';
import {
  add,
  constant,
  isEvident,
  lengthOf,
  plus,
  shapeOf,
  substitute,
  subtract,
  type Sum,
  sumOf,
  type Term,
} from './sums';

const sideOf = ({ factor }: Term): Side => (factor > 0 ? 'lower' : 'upper');

function watchOf({ node, isLength, factor }: Term): Watched {
  return isLength ? { place: node, against: factor > 0 ? 'loss' : 'growth' } : { place: node };
}

/** What has been asked at a join about the claims of one shape, by their constants. */
interface Asked {
  /** The least that is proved, or is being proved. */
  holdsFrom: number;
  failsUpTo: number;
  isOpen: boolean;
}

/**
 * Proves a claim such as `rows.length - i - 1 >= 0` on every path to a step. It walks backwards and
 * rewrites the claim at each assignment, until a test implies it. A loop is proved by induction.
 */
export class BoundsProver {
  readonly #changes: Changes;
  readonly #needsGrounds: boolean;
  readonly #asked = new Map<Join, Map<string, Asked>>();
  /** Undoes what was concluded from an induction hypothesis that then failed. */
  readonly #retractions: (() => void)[] = [];
  #steps = 0;
  #depth = 0;

  /** @param needsGrounds Leave unproved what holds of any list, such as `rows.length >= 0`. */
  constructor(changes: Changes, needsGrounds = false) {
    this.#changes = changes;
    this.#needsGrounds = needsGrounds;
  }

  get hasGivenUp(): boolean {
    return this.#steps > MAX_ELEMENT_STEPS;
  }

  /** @param known The terms whose own bounds have been tried already. */
  proves(claim: Sum, step: FlowNode, known: readonly Term[] = []): boolean {
    if (isEvident(claim)) return !this.#needsGrounds || claim.terms.length === 0;
    if (this.#depth > MAX_ELEMENT_DEPTH) this.#steps = Infinity;
    const isTooLarge =
      claim.terms.length > MAX_INEQUALITY_TERMS ||
      claim.terms.some(({ factor }) => Math.abs(factor) > 2);
    if (isTooLarge || ++this.#steps > MAX_ELEMENT_STEPS) return false;
    const term = claim.terms.find(({ id }) => !known.some((each) => each.id === id));
    this.#depth++;
    const isProved = term
      ? this.#provesByBounds(claim, step, term, known)
      : this.#walk(claim, step);
    this.#depth--;
    return isProved;
  }

  #provesByBounds(claim: Sum, step: FlowNode, term: Term, known: readonly Term[]): boolean {
    const { types, isCertain } = this.#changes;
    const { node, isLength } = term;
    if (isCertain && this.#changes.isVolatile(node)) return false;
    const fits = ({ values, given = [] }: Bound): boolean =>
      values.every((value) => this.proves(substitute(claim, term, value), step, known)) &&
      given.every((each) => this.proves(each, step));
    const finders = isLength ? [boundsOfLength, lengthByType] : [boundsOfNumber, boundsByType];
    if (finders.some((find) => find(types, node, sideOf(term)).some(fits))) return true;
    if (pathOf(types.sourceCode, node) !== undefined)
      return this.proves(claim, step, [...known, term]);
    return this.#provesWithout(claim, step, term);
  }

  /** Of a list that nothing is known about, the length is still at least 0. */
  #provesWithout(claim: Sum, step: FlowNode, term: Term): boolean {
    if (!term.isLength || term.factor < 0 || this.#needsGrounds) return false;
    const rest = substitute(claim, term, constant(0));
    return this.proves(rest, step, rest.terms);
  }

  #walk(initial: Sum, from: FlowNode): boolean {
    const changes = this.#changes;
    if (initial.terms.length === 0) return false;
    const watched = initial.terms.map(watchOf);
    let claim = initial;
    for (let step = from; ++this.#steps <= MAX_ELEMENT_STEPS; step = step.previous) {
      if (step.kind === 'join') return this.#provesAtJoin(claim, step);
      if (step.kind === 'start') {
        const outer = changes.flowOutside(step.owner, watched);
        return outer !== undefined && this.proves(claim, outer, claim.terms);
      }
      if (neverReturns(changes.types, step)) return true;
      for (const fact of this.#factsAt(step, claim, watched)) {
        if (this.#follows(claim, fact, step.previous)) return true;
      }
      if (step.kind === 'write') {
        const { target } = step;
        const term = claim.terms.find(({ node }) =>
          isSameReference(changes.types.sourceCode, node, target),
        );
        if (term) return this.#provesBeforeWrite(claim, term, step);
      }
      for (const term of initial.terms) {
        const { least, most } = changes.growthAt(step, watchOf(term));
        const growth = term.factor > 0 ? least : most;
        if (!Number.isFinite(growth)) return this.#provesWithout(claim, step, term);
        claim = plus(claim, term.factor * growth);
      }
      if (isEvident(claim)) return !this.#needsGrounds;
    }
    return false;
  }

  #factsAt(step: FlowNode, claim: Sum, watched: readonly Watched[]): Fact[] {
    const { types, isCertain } = this.#changes;
    const facts =
      step.kind === 'equality' && step.right
        ? factsOfEquality(types, step.left, step.right, step.outcome)
        : conditionsAt(this.#changes, step, watched).flatMap((each) => factsOf(types, each, claim));
    return facts.filter(
      ({ sum }) =>
        sum.terms.some(({ id }) => claim.terms.some((term) => term.id === id)) &&
        (!isCertain || isWhole(types, sum)),
    );
  }

  #follows(claim: Sum, { sum, is }: Fact, before: FlowNode): boolean {
    if (is === 'nonZero') {
      // `at >= 0` follows from `at !== -1` and `at >= -1`.
      const weaker = plus(claim, 1);
      const isExcluded = [1, -1].some((sign) => {
        const rest = add(weaker, sum, sign);
        return rest.terms.length === 0 && rest.constant === 0;
      });
      return isExcluded && (isEvident(weaker) || this.proves(weaker, before));
    }
    const rest = subtract(claim, sum);
    if (isEvident(rest)) return true;
    const cancels = claim.terms.some(({ id }) => !rest.terms.some((each) => each.id === id));
    return (
      cancels &&
      rest.terms.length <= claim.terms.length + 1 &&
      this.proves(rest, before, claim.terms)
    );
  }

  #provesBeforeWrite(claim: Sum, term: Term, step: Extract<FlowNode, { kind: 'write' }>): boolean {
    const { sourceCode } = this.#changes.types;
    const others = claim.terms.filter((each) => each !== term);
    const path = referencePath(sourceCode, step.target) ?? '';
    // In `grid[i].length - i`, the list is another one too.
    if (others.some(({ id }) => id.includes(path))) return false;
    const value = this.#valueWritten(step.target, term);
    if (!value) return this.#provesWithout(claim, step.previous, term);
    return this.proves(substitute(claim, term, value), step.previous, others);
  }

  /** What a term is after a write, or its bound on the side that matters. */
  #valueWritten(written: TSESTree.Node, term: Term): Sum | undefined {
    const { types, isCertain } = this.#changes;
    const target = outermostWrapper(written);
    const source = expressionWrittenTo(target);
    if (source) return (term.isLength ? lengthOf : sumOf)(types, source);
    const turn = turnOf(types, target);
    // `find` and `Array.from` go on to the length that the list had at first.
    if (turn && isCertain && /Function/.test(target.parent?.type ?? '')) return undefined;
    if (term.isLength) return turn?.part === 'list' ? lengthOf(types, turn.list) : undefined;
    if (turn?.part === 'index')
      return term.factor > 0 ? constant(0) : plus(lengthOf(types, turn.list), -1);
    const write = writeOf(target);
    if (write?.type === AST_NODE_TYPES.UpdateExpression)
      return plus(sumOf(types, target), write.operator === '++' ? 1 : -1);
    if (write?.type === AST_NODE_TYPES.AssignmentExpression && /^[+-]=$/.test(write.operator))
      return add(sumOf(types, target), sumOf(types, write.right), write.operator === '+=' ? 1 : -1);
    // `const { length } = rows`
    const list =
      write?.type === AST_NODE_TYPES.Property &&
      staticKeyOf(write) === 'length' &&
      expressionWrittenTo(write.parent);
    return list ? lengthOf(types, list) : undefined;
  }

  #provesAtJoin(claim: Sum, join: Join): boolean {
    const byShape = this.#asked.get(join) ?? new Map<string, Asked>();
    const shape = shapeOf(claim);
    const asked = byShape.get(shape) ?? {
      holdsFrom: Infinity,
      failsUpTo: -Infinity,
      isOpen: false,
    };
    this.#asked.set(join, byShape.set(shape, asked));
    if (claim.constant >= asked.holdsFrom) return true;
    // A claim that comes round a loop stronger than it went in would grow on every turn.
    if (asked.isOpen || claim.constant <= asked.failsUpTo) return false;
    const { holdsFrom } = asked;
    const mark = this.#retractions.push(() => (asked.holdsFrom = holdsFrom)) - 1;
    asked.holdsFrom = claim.constant;
    asked.isOpen = true;
    const isProved = join.before.every((each) => this.proves(claim, each, claim.terms));
    asked.isOpen = false;
    if (isProved) return true;
    for (const retract of this.#retractions.splice(mark).reverse()) retract();
    asked.failsUpTo = claim.constant;
    return false;
  }
}

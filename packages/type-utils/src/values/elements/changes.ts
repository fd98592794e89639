import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { memoizeInMap } from '../../engine/memoize';
import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { primitiveOf } from '../../kinds/possible-types';
import { MAX_ELEMENT_STEPS } from '../../limits';
import { isFunctionNode } from '../../syntax/functions';
import { staticKeyOf } from '../../syntax/names';
import { isWithin } from '../../syntax/ranges';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { couldAlias, runsUnknownCode } from '../effects';
import { flowBefore, flowOwnerOf } from '../flow/flow-graph';
import { type Effect, type FlowNode, walkBack } from '../flow/flow-node';
import { readOf } from '../member-reads';
import { sharingOf } from '../sharing';
import { isAlways, listCallOf } from './list-calls';
import {
  ANY_GROWTH,
  type Growth,
  type Mutation,
  mutationByCall,
  mutationsByWrite,
  mutationsOf,
} from './mutations';
import { familyOf, isSamePlace, linksOf } from './places';
import { aliasesOf, functionsRunBy, handsOver, isBuiltInCall, isCall, isUnshared } from './reach';

/**
 * What is taken to undo a check. Each level includes those after it.
 * - `anything`: any code that is out of sight. What is proved so is certain.
 * - `reach`: a call that is given the collection, or that runs code of this file that changes it.
 * - `removal`: `pop`, `delete` and the like, in the function itself.
 * - `assignment`: only another value in a variable or a member.
 */
export type Caution = 'anything' | 'assignment' | 'reach' | 'removal';

/** An expression that must keep its value, and whether its collection must not shrink or not grow. */
export interface Watched {
  readonly place: TSESTree.Node;
  readonly against?: 'both' | 'growth' | 'loss';
}

const NO_GROWTH: Growth = { least: 0, most: 0 };

function harms({ against }: Watched, { least, most }: Growth): boolean {
  return (against !== 'growth' && least < 0) || (against !== 'loss' && most > 0);
}

/** Says what the steps of a function do to a collection, an index or a key. */
export class Changes {
  readonly #linksOf = memoizeInMap((place: TSESTree.Node) => linksOf(this.types.sourceCode, place));
  readonly #aliasesOf = memoizeInMap((place: TSESTree.Node) =>
    aliasesOf(this.types.sourceCode, place),
  );

  constructor(
    readonly types: Types,
    readonly caution: Caution,
  ) {}

  get isCertain(): boolean {
    return this.caution === 'anything';
  }

  /** How a step changes the size of what is watched. A new value is `ANY_GROWTH`. */
  growthAt(step: FlowNode, watched: Watched): Growth {
    if (step.kind === 'write') {
      const growths = mutationsByWrite(step.target).map((each) => this.#growthBy(each, watched));
      return growths.find((each) => each !== NO_GROWTH) ?? NO_GROWTH;
    }
    if (step.kind !== 'effect') return NO_GROWTH;
    const mutation = mutationByCall(step.node);
    const isPlain =
      mutation && (!this.isCertain || listCallOf(this.types, step.node)?.name === 'push');
    if (!isPlain && this.#mayChangeUnseen(step, watched)) return ANY_GROWTH;
    return mutation ? this.#growthBy(mutation, watched) : NO_GROWTH;
  }

  undoes(step: FlowNode, watched: readonly Watched[]): boolean {
    return watched.some((each) => harms(each, this.growthAt(step, each)));
  }

  /** Whether nothing undoes what is watched on any path from a write or a call to a step. */
  isKeptSince(origin: TSESTree.Node, from: FlowNode, watched: readonly Watched[]): boolean {
    let isKept = true;
    let steps = 0;
    const search = (start: FlowNode): void => {
      walkBack(start, true, (step) => {
        const at = step.kind === 'write' ? step.target : step.kind === 'effect' && step.node;
        if (!isKept || at === origin) return undefined;
        const outer = step.kind === 'start' ? this.flowOutside(step.owner, watched) : undefined;
        if (++steps > MAX_ELEMENT_STEPS || this.undoes(step, watched)) isKept = false;
        else if (outer) search(outer);
        else if (step.kind === 'start') isKept = false;
        return true;
      });
    };
    search(from);
    return isKept;
  }

  /** The step outside a function up to which what is watched is as it is when the function starts. */
  flowOutside(owner: TSESTree.Node, watched: readonly Watched[]): FlowNode | undefined {
    const { types } = this;
    const { sourceCode } = types;
    if (!owner.parent) return undefined;
    const links = watched.flatMap(({ place }) => this.#linksOf(place));
    const hasOwnThis = owner.type !== AST_NODE_TYPES.ArrowFunctionExpression;
    if (hasOwnThis && links.some(({ type }) => type === AST_NODE_TYPES.ThisExpression))
      return undefined;
    const runsAtOnce =
      isFunctionNode(owner) && !owner.generator && listCallOf(types, owner.parent) !== undefined;
    const regions =
      runsAtOnce && !this.isCertain ? [owner, ...functionsRunBy(types, owner)] : [sourceCode.ast];
    // What the enclosing function did before it made this one is still ahead on the way back.
    const isAhead = ({ at }: Mutation): boolean =>
      !this.isCertain &&
      owner.type !== AST_NODE_TYPES.FunctionDeclaration &&
      at.range[1] <= owner.range[0] &&
      flowOwnerOf(at) === flowOwnerOf(owner);
    const mayChange = (each: Watched): boolean =>
      (this.isCertain && this.#isExposed(each)) ||
      this.#harmsTo(each).some(
        (found) => !isAhead(found) && regions.some((region) => isWithin(found.at, region)),
      ) ||
      (this.caution === 'reach' && this.#isHandedOverIn(owner, each));
    if (watched.some(mayChange)) return undefined;
    if (owner.type !== AST_NODE_TYPES.FunctionDeclaration) return flowBefore(sourceCode, owner);
    // A hoisted function can run as soon as the variables that it reads are declared.
    const [target] = links
      .flatMap((link) => this.#declarationOf(link) ?? [])
      .sort((left, right) => right.range[0] - left.range[0]);
    return target && !isWithin(target, owner)
      ? { kind: 'write', previous: flowBefore(sourceCode, target), target }
      : undefined;
  }

  #declarationOf(link: TSESTree.Node): TSESTree.Node | undefined {
    return link.type === AST_NODE_TYPES.Identifier
      ? variableOf(this.types.sourceCode, link)?.identifiers[0]
      : undefined;
  }

  #isHandedOverIn(owner: TSESTree.Node, { place, against }: Watched): boolean {
    const variable =
      against && place.type === AST_NODE_TYPES.Identifier
        ? variableOf(this.types.sourceCode, place)
        : undefined;
    return (variable?.references ?? []).some(
      ({ identifier: { parent } }) =>
        isCall(parent) && isWithin(parent, owner) && this.#isGivenTo(parent, place),
    );
  }

  #isGivenTo(call: TSESTree.Node, place: TSESTree.Node): boolean {
    return (
      isCall(call) &&
      handsOver(this.types, call, this.#aliasesOf(place)) &&
      !this.#isPrimitive(place)
    );
  }

  #isPrimitive(node: TSESTree.Node): boolean {
    return isAlways(this.types, node, (each) => primitiveOf(each) !== undefined);
  }

  #growthBy(mutation: Mutation, { place, against }: Watched): Growth {
    const { subject, kind, least, most } = mutation;
    const links = this.#linksOf(place);
    if (kind === 'replace')
      return links.some((link) => this.#mayBeSlot(subject, link)) ? ANY_GROWTH : NO_GROWTH;
    const shiftsPart = (link: TSESTree.Node): boolean => {
      const user = outermostWrapper(link).parent;
      if (link === place || !user) return false;
      if (user.type !== AST_NODE_TYPES.MemberExpression)
        return isCall(user) && this.#mayBeObject(subject, link);
      const isShifted = user.computed
        ? kind === 'move' && unwrap(user.object) === link
        : staticKeyOf(user) === 'length';
      return isShifted && this.#mayBeObject(subject, link);
    };
    if (links.some(shiftsPart)) return ANY_GROWTH;
    if (!against || !this.#mayBeObject(subject, place)) return NO_GROWTH;
    if (this.caution === 'assignment' && least < 0) return NO_GROWTH;
    return isSamePlace(this.types.sourceCode, subject, place)
      ? mutation
      : { least: Math.min(least, 0), most: Math.max(most, 0) };
  }

  #mayBeSlot(target: TSESTree.Node, link: TSESTree.Node): boolean {
    const { sourceCode } = this.types;
    if (this.isCertain && link.type === AST_NODE_TYPES.MemberExpression)
      return couldAlias(target, link);
    const family = familyOf(sourceCode, link);
    return family !== undefined && family === familyOf(sourceCode, target);
  }

  #mayBeObject(subject: TSESTree.Node, place: TSESTree.Node): boolean {
    const { types } = this;
    const { sourceCode } = types;
    if (isSamePlace(sourceCode, subject, place)) return true;
    if (this.isCertain)
      return !isUnshared(types, subject) && !isUnshared(types, place) && !this.#isPrimitive(place);
    return this.#aliasesOf(subject).some((one) =>
      this.#aliasesOf(place).some((other) => this.#mayBeSlot(one, other)),
    );
  }

  /** The mutations, anywhere in the file, that would undo what is watched. */
  #harmsTo(watched: Watched): Mutation[] {
    const places = [
      ...this.#linksOf(watched.place),
      ...(watched.against ? this.#aliasesOf(watched.place) : []),
    ];
    return places
      .flatMap((each) => mutationsOf(this.types.sourceCode, each))
      .filter(({ subject, kind }) => kind !== 'replace' || this.#declarationOf(subject) !== subject)
      .filter((each) => harms(watched, this.#growthBy(each, watched)));
  }

  /** Whether code in another file could change it. */
  #isExposed({ place, against }: Watched): boolean {
    const { types } = this;
    const isForeign = (link: TSESTree.Node): boolean =>
      link.type !== AST_NODE_TYPES.Identifier || sharingOf(types.sourceCode, link) === 'foreign';
    if (this.#linksOf(place).some(isForeign)) return true;
    return against !== undefined && !this.#isPrimitive(place) && !isUnshared(types, place);
  }

  /** Whether two reads in a row can differ, as they can through a getter. */
  isVolatile(place: TSESTree.Node): boolean {
    const { types } = this;
    return this.#linksOf(place).some((link) =>
      link.type === AST_NODE_TYPES.MemberExpression
        ? readOf(types, link).properties.some((each) => each.is('Accessor'))
        : link.type === AST_NODE_TYPES.Identifier &&
          sharingOf(types.sourceCode, link) === 'volatile',
    );
  }

  #mayChangeUnseen(step: Effect, watched: Watched): boolean {
    if (this.caution === 'assignment' || this.caution === 'removal') return false;
    const { types } = this;
    const { node } = step;
    const here = flowOwnerOf(node);
    const harmful = (): Mutation[] => this.#harmsTo(watched);
    const elsewhere = (): Mutation[] => harmful().filter(({ at }) => flowOwnerOf(at) !== here);
    if (this.isCertain) {
      const isOwn = this.#linksOf(watched.place).every(
        (link) => flowOwnerOf(this.#declarationOf(link) ?? link) === here,
      );
      return (
        (this.#isExposed(watched) || (isOwn ? elsewhere() : harmful()).length > 0) &&
        runsUnknownCode(types, step)
      );
    }
    if (!isCall(node)) return elsewhere().length > 0;
    if (watched.against && this.#isGivenTo(node, watched.place)) return true;
    const found = harmful();
    if (found.length === 0) return false;
    const run = functionsRunBy(types, node);
    if (found.some(({ at }) => run.some((each) => isWithin(at, each)))) return true;
    // A closure that changes it may have been handed to anyone.
    return (
      elsewhere().some(({ at }) => here.parent && isWithin(at, here)) &&
      run.length === 0 &&
      !isBuiltInCall(types, node)
    );
  }
}

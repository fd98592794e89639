import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { MAX_ELEMENT_STEPS, MAX_ORIGIN_DEPTH } from '../../limits';
import { staticKeyOf } from '../../syntax/names';
import { isSameReference } from '../../syntax/same-reference';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { writeOf } from '../../syntax/writes';
import { type FlowNode, walkBack } from '../flow/flow-node';
import { expressionWrittenTo } from '../flow/writes';
import { Guards } from '../guards';
import { alternativesOf } from '../type-facts';
import { UNDEFINED } from '../value-classes';
import type { Changes, Watched } from './changes';
import { type Condition, conditionsAt, neverReturns } from './conditions';
import type { ElementRead } from './element-read';
import { listCopiedBy } from './length-bounds';
import { argumentsOfGlobal, listCallOf, turnOf } from './list-calls';
import { originsOf } from './origins';
import { calleeNameOf, isSamePlace, pathOf } from './places';

type Entry = Pick<ElementRead, 'collection' | 'key'>;

/** Proves that a collection has a key: it was tested or written, or the key was taken from it. */
export class EntryProver {
  readonly #changes: Changes;
  #steps = 0;

  constructor(changes: Changes) {
    this.#changes = changes;
  }

  get hasGivenUp(): boolean {
    return this.#steps > MAX_ELEMENT_STEPS;
  }

  proves(entry: Entry, from: FlowNode, depth = 0): boolean {
    const changes = this.#changes;
    const { collection, key } = entry;
    if (this.#isInLiteral(entry)) return true;
    if (depth > MAX_ORIGIN_DEPTH || pathOf(changes.types.sourceCode, collection) === undefined)
      return false;
    const watched: Watched[] = [
      { place: collection, against: 'loss' },
      ...(typeof key === 'string' ? [] : [{ place: key }]),
    ];
    if (changes.isCertain && watched.some(({ place }) => changes.isVolatile(place))) return false;
    const guards = new Guards(changes.types, (node) => this.#isEntry(entry, node));
    let holds = true;
    walkBack(from, true, (step) => {
      if (!holds || ++this.#steps > MAX_ELEMENT_STEPS) holds = false;
      else if (step.kind === 'start') {
        const outer = changes.flowOutside(step.owner, watched);
        holds = outer !== undefined && this.proves(entry, outer, depth + 1);
      } else if (step.kind === 'write') {
        const outcome = this.#outcomeOfWrite(entry, step, depth);
        if (outcome === undefined && !changes.undoes(step, watched)) return true;
        holds = outcome === true;
      } else {
        const isShown =
          (guards.admittedBy(step) & UNDEFINED) === 0 ||
          neverReturns(changes.types, step) ||
          conditionsAt(changes, step, watched).some(
            (each) =>
              this.#isShownBy(entry, each) ||
              (guards.admittedBy({
                kind: 'test',
                previous: step,
                expression: each.test,
                outcome: each.outcome,
              }) &
                UNDEFINED) ===
                0,
          );
        if (!isShown && !changes.undoes(step, watched)) return true;
        holds = isShown;
      }
      return undefined;
    });
    return holds;
  }

  #isKey({ key }: Entry, node: TSESTree.Node | undefined): boolean {
    const { sourceCode } = this.#changes.types;
    if (!node) return false;
    return typeof key === 'string'
      ? pathOf(sourceCode, node) === JSON.stringify(key)
      : isSamePlace(sourceCode, key, node);
  }

  #isCollection({ collection }: Entry, node: TSESTree.Node | undefined): boolean {
    return node !== undefined && isSamePlace(this.#changes.types.sourceCode, collection, node);
  }

  #isEntry(entry: Entry, written: TSESTree.Node): boolean {
    const node = unwrap(written);
    if (node.type !== AST_NODE_TYPES.MemberExpression || !this.#isCollection(entry, node.object))
      return false;
    return node.computed ? this.#isKey(entry, node.property) : staticKeyOf(node) === entry.key;
  }

  #isInLiteral({ collection, key }: Entry): boolean {
    if (collection.type !== AST_NODE_TYPES.ObjectExpression) return false;
    const { types } = this.#changes;
    const names = collection.properties.map((each) =>
      each.type === AST_NODE_TYPES.Property ? staticKeyOf(each) : undefined,
    );
    const wanted =
      typeof key === 'string' ? [key] : alternativesOf(types.typeOf(key)).map(({ value }) => value);
    return (
      wanted.every((each) => each !== undefined && names.includes(String(each))) ||
      collection.properties.some(
        (each) =>
          each.type === AST_NODE_TYPES.Property &&
          each.computed &&
          this.#isKey({ collection, key }, each.key),
      )
    );
  }

  #isShownBy(entry: Entry, { test, outcome }: Condition): boolean {
    const { types, isCertain } = this.#changes;
    const isPair = (object?: TSESTree.Node, key?: TSESTree.Node): boolean =>
      this.#isCollection(entry, object) && this.#isKey(entry, key);
    if (!outcome) return false;
    if (test.type === AST_NODE_TYPES.BinaryExpression)
      return test.operator === 'in' && isPair(test.right, test.left);
    if (test.type !== AST_NODE_TYPES.CallExpression) return false;
    const [first, second] = test.arguments;
    const callee = unwrap(test.callee);
    const receiver =
      callee.type === AST_NODE_TYPES.MemberExpression ? unwrap(callee.object) : undefined;
    switch (calleeNameOf(test)) {
      case 'has':
      case 'hasOwn':
        return (
          isPair(first, second) &&
          (!isCertain ||
            !!(
              argumentsOfGlobal(types, test, 'Object', 'hasOwn') ??
              argumentsOfGlobal(types, test, 'Reflect', 'has')
            ))
        );
      case 'hasOwnProperty':
        return isPair(receiver, first);
      case 'call':
        return (
          !!receiver &&
          /hasOwn(Property)?$/.test(types.sourceCode.getText(receiver)) &&
          isPair(first, second)
        );
      case 'includes':
        return (
          !!receiver && isPair(argumentsOfGlobal(types, receiver, 'Object', 'keys')?.[0], first)
        );
      default:
        return false;
    }
  }

  /** Undefined if the write is to none of the entry, its collection and its key. */
  #outcomeOfWrite(
    entry: Entry,
    step: Extract<FlowNode, { kind: 'write' }>,
    depth: number,
  ): boolean | undefined {
    const { sourceCode } = this.#changes.types;
    const { target, previous } = step;
    const { collection, key } = entry;
    if (this.#isEntry(entry, target)) {
      if (writeOf(target)?.type !== AST_NODE_TYPES.UnaryExpression) return !this.#changes.isCertain;
      return this.#changes.caution === 'assignment' ? undefined : false;
    }
    const source = expressionWrittenTo(outermostWrapper(target));
    if (isSameReference(sourceCode, target, collection))
      return (
        source !== undefined &&
        this.proves({ key, collection: unwrap(source) }, previous, depth + 1)
      );
    if (typeof key === 'string' || !isSameReference(sourceCode, target, key)) return undefined;
    return source
      ? this.proves({ collection, key: unwrap(source) }, previous, depth + 1)
      : this.#isKeyTakenFrom(entry, target, previous);
  }

  #isKeyTakenFrom(entry: Entry, target: TSESTree.Node, before: FlowNode): boolean {
    const { types } = this.#changes;
    const { parent } = target;
    const isFirstOfPair =
      parent?.type === AST_NODE_TYPES.ArrayPattern && parent.elements[0] === target;
    const turn = turnOf(types, isFirstOfPair ? parent : target);
    if (turn?.part === 'key') return !isFirstOfPair && this.#isCollection(entry, turn.list);
    const listsKeys = (list: TSESTree.Node, depth: number): boolean => {
      const origins = originsOf(types, list);
      return (
        origins.length > 0 &&
        depth < MAX_ORIGIN_DEPTH &&
        origins.every((origin) => {
          const call = listCallOf(types, origin);
          const selects = /^(filter|reverse|slice|sort|toReversed|toSorted)$/.test(
            call?.name ?? '',
          );
          const whole = call ? selects && call.receiver : listCopiedBy(types, origin);
          if (whole) return listsKeys(whole, depth + 1);
          const names = isFirstOfPair ? ['entries'] : ['keys', 'getOwnPropertyNames'];
          return (
            this.#isCollection(entry, argumentsOfGlobal(types, origin, 'Object', ...names)?.[0]) &&
            this.#changes.isKeptSince(origin, before, [
              { place: entry.collection, against: 'loss' },
            ])
          );
        })
      );
    };
    // A list of keys that a variable holds can have been added to.
    const isDirect = !this.#changes.isCertain || turn?.list.type === AST_NODE_TYPES.CallExpression;
    return turn?.part === 'element' && isDirect && listsKeys(turn.list, 0);
  }
}

import type { NativeModule } from './load';
import { newSteps } from './lookahead';
import { LIST, type NodeTable } from './wire/node-table';

/** A node has a type, a symbol, a signature and a contextual type. */
const QUESTIONS_PER_NODE = 4;

/** The first of the steps that stand for the answers from any slot. */
export const STEP_FROM_ANYWHERE = newSteps(QUESTIONS_PER_NODE);

/** A rule that asks about one `if (a.b)` will ask about them all: such nodes share a slot. */
export class Slot {
  /** How many nodes it had in the files so far, this one included. */
  nodes = 0;
  /** By the number of a question, of how many nodes that was asked. */
  readonly asked = new Array<number>(QUESTIONS_PER_NODE).fill(0);

  /** @param step The first of the steps by which the lookahead knows the answers from here. */
  constructor(readonly step: number) {}
}

/** The nodes of one file that share a slot. */
export interface Group {
  readonly slot: Slot;
  readonly rows: number[];
}

export interface SortedRows {
  readonly groups: readonly Group[];
  readonly groupAt: readonly (Group | undefined)[];
}

/** Sorts above the syntax kinds. */
const REPEATED_TYPE_NAME = 510;
const GENERIC_REFERENCE = 511;
const OPERATORS = 512;
const SORT_COUNT = 1024;
const FIELD_COUNT = 8;
/** The fields of `a?.b` are `a`, `?.` and `b`. */
const MEMBER_NAME_FIELD = 2;

/** The slots of all files, by the sort of the parent, the parent's field and the sort of the node. */
export class Slots {
  readonly #slots = new Map<number, Slot>();
  readonly #steps = new Map<number, number>();
  readonly #kinds: Record<keyof NativeModule['ast']['SyntaxKind'], number>;

  constructor({ SyntaxKind }: NativeModule['ast']) {
    this.#kinds = SyntaxKind;
  }

  sort(table: NodeTable): SortedRows {
    const { Identifier, ParenthesizedExpression, ParenthesizedType, PropertyAccessExpression } =
      this.#kinds;
    const memberName = PropertyAccessExpression * FIELD_COUNT + MEMBER_NAME_FIELD;
    const groupAt = new Array<Group | undefined>(table.size);
    const groups = new Map<number, Group>();
    const places = new Int32Array(table.size);
    const typeNames = new Set<number>();
    for (let row = table.root; row < table.size; row++) {
      if (table.isInComment(row)) continue;
      const kind = table.kindAt(row);
      const place = places[row] ?? 0;
      const isTransparent =
        kind === LIST || kind === ParenthesizedExpression || kind === ParenthesizedType;
      const sort = this.#repeatsTypeName(table, row, place, typeNames)
        ? REPEATED_TYPE_NAME
        : this.#sortOf(table, row, kind);
      if (row + 1 < table.size && table.parentOf(row + 1) === row) {
        let fields = table.fieldsOf(row);
        for (let child = row + 1; child !== 0; child = table.nextOf(child)) {
          const field = (31 - Math.clz32(fields & -fields)) & (FIELD_COUNT - 1);
          places[child] = isTransparent ? place : sort * FIELD_COUNT + field;
          fields &= fields - 1;
        }
      }
      if (isTransparent) continue;
      // Whether rules ask about `b` in `a.b` depends on its name.
      const isMemberName = kind === Identifier && place === memberName;
      const key = isMemberName ? ~table.hashOfName(row) : place * SORT_COUNT + sort;
      let group = groups.get(key);
      if (group) group.rows.push(row);
      else groups.set(key, (group = { slot: this.#slot(key, place), rows: [row] }));
      group.slot.nodes++;
      groupAt[row] = group;
    }
    return { groups: [...groups.values()], groupAt };
  }

  /** Rules ask much about `Box<T>` and little about `T`, and tell `a = b` from `a && b`. */
  #sortOf(table: NodeTable, row: number, kind: number): number {
    if (kind === this.#kinds.TypeReference) return table.nextOf(row + 1) ? GENERIC_REFERENCE : kind;
    if (kind === this.#kinds.BinaryExpression) {
      return OPERATORS + (table.kindAt(table.nextOf(row + 1)) & (OPERATORS - 1));
    }
    return kind;
  }

  /** Only the first mention of a type's name is asked about. */
  #repeatsTypeName(table: NodeTable, row: number, place: number, seen: Set<number>): boolean {
    const { Identifier, QualifiedName, TypeReference } = this.#kinds;
    if (place !== TypeReference * FIELD_COUNT && place !== GENERIC_REFERENCE * FIELD_COUNT) {
      return false;
    }
    const isQualified = table.kindAt(row) === QualifiedName;
    const first = isQualified ? row + 1 : row;
    if (table.kindAt(first) !== Identifier) return false;
    const rest = isQualified ? table.hashOfName(first + 1) : place;
    const key = (table.hashOfName(first) * 31) ^ rest;
    return seen.size === seen.add(key).size;
  }

  #slot(key: number, place: number): Slot {
    let slot = this.#slots.get(key);
    if (!slot) {
      let step = this.#steps.get(place);
      if (step === undefined) this.#steps.set(place, (step = newSteps(QUESTIONS_PER_NODE)));
      this.#slots.set(key, (slot = new Slot(step)));
    }
    return slot;
  }
}

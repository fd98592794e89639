import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { Repeats } from './repeats';

type Fields = Readonly<Record<string, TSESTree.Node | readonly (TSESTree.Node | null)[] | null>>;

/** A rule that asks about one `if (a.b)` will ask about them all: such nodes share a slot. */
export type Slot = number;

/** By the parent's type, the parent's field and the node's type. Numbers hold across files. */
const numbers = new Map<string, Map<string, Map<string, Slot>>>();
let slotCount = 0;

/** Rules ask much about `Box<T>` and little about `T`. */
function sortOf(node: TSESTree.Node): string {
  return node.type === AST_NODE_TYPES.TSTypeReference && node.typeArguments ? 'generic' : node.type;
}

/** Whether rules ask about `b` in `a.b` depends on its name. */
function sortAsChildOf(parent: TSESTree.Node, node: TSESTree.Node): string {
  const isMemberName =
    parent.type === AST_NODE_TYPES.MemberExpression && !parent.computed && parent.property === node;
  return isMemberName ? `.${parent.property.name}` : sortOf(node);
}

function slotFor(parentType: string, field: string, type: string): Slot {
  let fields = numbers.get(parentType);
  if (!fields) numbers.set(parentType, (fields = new Map<string, Map<string, Slot>>()));
  let types = fields.get(field);
  if (!types) fields.set(field, (types = new Map<string, Slot>()));
  let slot = types.get(type);
  if (slot === undefined) types.set(type, (slot = slotCount++));
  return slot;
}

/** The nodes of a file, grouped by slot. */
export class Slots {
  readonly #sourceCode: Readonly<TSESLint.SourceCode>;
  #groups?: Map<Slot, TSESTree.Node[]>;
  #repeats?: Repeats;

  constructor(sourceCode: Readonly<TSESLint.SourceCode>) {
    this.#sourceCode = sourceCode;
  }

  get groups(): ReadonlyMap<Slot, readonly TSESTree.Node[]> {
    return (this.#groups ??= this.#group());
  }

  /** These are in no group, since the first of each kind is asked about in their place. */
  get repeats(): Repeats {
    return (this.#repeats ??= new Repeats(this.#sourceCode));
  }

  slotOf(node: TSESTree.Node): Slot {
    const { parent } = node;
    if (!parent) return slotFor('', '', node.type);
    const field = this.#fieldsOf(parent).find((key) => (parent as unknown as Fields)[key] === node);
    return slotFor(sortOf(parent), field ?? '', sortAsChildOf(parent, node));
  }

  #fieldsOf({ type }: TSESTree.Node): readonly string[] {
    return this.#sourceCode.visitorKeys[type] ?? [];
  }

  #group(): Map<Slot, TSESTree.Node[]> {
    const groups = new Map<Slot, TSESTree.Node[]>();
    const { ofSymbols, ofTypes } = this.repeats;
    const nodes: TSESTree.Node[] = [this.#sourceCode.ast];
    const add = (parent: TSESTree.Node, field: string, node: TSESTree.Node): void => {
      if ((field === 'typeName' ? ofSymbols : ofTypes).firstOf(node) !== node) return;
      const slot = slotFor(sortOf(parent), field, sortAsChildOf(parent, node));
      const group = groups.get(slot);
      if (group) group.push(node);
      else groups.set(slot, [node]);
      nodes.push(node);
    };
    for (const parent of nodes) {
      for (const field of this.#fieldsOf(parent)) {
        const value = (parent as unknown as Fields)[field];
        if (!value) continue;
        if (!Array.isArray(value)) add(parent, field, value as TSESTree.Node);
        else for (const each of value as (TSESTree.Node | null)[]) if (each) add(parent, '', each);
      }
    }
    return groups;
  }
}

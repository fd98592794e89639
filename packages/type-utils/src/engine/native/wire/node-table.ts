import type * as Ast from '@typescript/native/ast';

import type { Tree } from '../../driver';
import type { NativeModule } from '../load';

/** What TypeScript's client keeps on a file that came from the compiler. */
export interface EncodedFile extends Ast.SourceFile {
  readonly view: DataView;
  readonly handleFileKey: string;
  readonly _offsetNodes: number;
  readonly _offsetStringTable: number;
  readonly _offsetStringTableOffsets: number;
  getOrCreateNodeAtIndex(index: number): Ast.Node;
}

const ROW_SIZE = 28;
const KIND = 0;
const POS = 4;
const END = 8;
const NEXT = 12;
const PARENT = 16;
const DATA = 20;
const FLAGS = 24;
const STRING_INDEX_MASK = 0xff_ff_ff;
/** The kind of a row that stands for a list of nodes. */
export const LIST = -1;

/** How a request names a node. */
export function locationOf(node: Ast.Node): string {
  const { index } = node as Ast.Node & { index: number };
  return `${String(index)}.${(node.getSourceFile() as EncodedFile).handleFileKey}`;
}

/**
 * A file's tree as the compiler sends it: a row for each node, parents first. A node is known by
 * its row, since an object for each would cost more than most questions about it.
 */
export class NodeTable implements Tree<number> {
  readonly root = 1;
  readonly size: number;
  readonly #file: EncodedFile;
  readonly #view: DataView;
  readonly #offset: number;
  /** For each offset the innermost node that ends there, and for each node the next that does. */
  readonly #innermost: Int32Array;
  readonly #outer: Int32Array;
  readonly #isComment: Uint8Array;

  constructor(file: Ast.SourceFile, { NodeFlags, SyntaxKind }: NativeModule['ast']) {
    this.#file = file as EncodedFile;
    this.#view = this.#file.view;
    this.#offset = this.#file._offsetNodes;
    this.size = (this.#view.byteLength - this.#offset) / ROW_SIZE;
    this.#innermost = new Int32Array(this.#cell(this.root, END) + 1);
    this.#outer = new Int32Array(this.size);
    this.#isComment = new Uint8Array(this.size);
    const comment: number = SyntaxKind.JSDoc;
    for (let row = this.root; row < this.size; row++) {
      const kind = this.kindAt(row);
      const end = this.#cell(row, END);
      if (kind === comment || this.isInComment(this.parentOf(row))) this.#isComment[row] = 1;
      // TypeScript 7 turns JSDoc types into nodes of the tree, with the positions of the comment.
      else if (
        kind !== LIST &&
        end > this.#cell(row, POS) &&
        !(this.#cell(row, FLAGS) & NodeFlags.Reparsed)
      ) {
        this.#outer[row] = this.#innermost[end] ?? 0;
        this.#innermost[end] = row;
      }
    }
  }

  get fileId(): string {
    return this.#file.handleFileKey;
  }

  kindAt(row: number): number {
    return this.#cell(row, KIND);
  }

  /** A node or a list. */
  parentOf(row: number): number {
    return this.#cell(row, PARENT);
  }

  /** The next child of the same parent, or 0. */
  nextOf(row: number): number {
    return this.#cell(row, NEXT);
  }

  /** A bit for each field of the node that holds a child or a list. */
  fieldsOf(row: number): number {
    return this.#cell(row, DATA) & 0xff;
  }

  isInComment(row: number): boolean {
    return this.#isComment[row] === 1;
  }

  /** The same number for the same identifier in any file, and seldom for another. */
  hashOfName(row: number): number {
    const { _offsetStringTable: strings, _offsetStringTableOffsets: offsets } = this.#file;
    const entry = offsets + (this.#cell(row, DATA) & STRING_INDEX_MASK) * 4;
    const end = this.#view.getUint32(entry + 4, true);
    let hash = 0;
    for (let at = this.#view.getUint32(entry, true); at < end; at++) {
      hash = (hash * 31 + this.#view.getUint8(strings + at)) & STRING_INDEX_MASK;
    }
    return hash;
  }

  nodeAt(row: number): Ast.Node {
    return this.#file.getOrCreateNodeAtIndex(row);
  }

  covering(start: number, end: number): number[] {
    const rows: number[] = [];
    for (let row = this.#innermost[end] ?? 0; row !== 0; row = this.#outer[row] ?? 0) {
      if (this.#cell(row, POS) <= start) rows.push(row);
    }
    return rows;
  }

  pathTo(offset: number): number[] {
    const path = [this.root];
    for (const parent of path) {
      const first = parent + 1;
      if (first === this.size || this.parentOf(first) !== parent) continue;
      for (let row = first; row !== 0; row = this.nextOf(row)) {
        const spans = this.#cell(row, POS) <= offset && offset < this.#cell(row, END);
        if (spans && !this.isInComment(row)) path.push(row);
      }
    }
    return path.filter((row) => this.kindAt(row) !== LIST);
  }

  #cell(row: number, column: number): number {
    return this.#view.getInt32(this.#offset + row * ROW_SIZE + column, true);
  }
}

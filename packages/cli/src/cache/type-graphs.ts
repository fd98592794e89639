import path from 'node:path';

import type { FileLinks } from '@veritype/type-utils/internal';

import { type Change, type Folders, Inputs, type Observation } from './inputs';
import { MISSING, type ProbeKind, SOURCE } from './probes';
import type { Recorder } from './recorder';

/** A file with its imports. Programs that resolve it alike share one node. */
export interface GraphNode extends FileLinks {
  readonly fileName: string;
  /** A digest of the file's text and links. */
  readonly id: string;
  /** The places in which `paths` or `baseUrl` found something for its imports. */
  readonly aliases: string;
  /** The project's own global files, if one of them could have declared a module that it imports. */
  readonly globals?: string;
}

/** The files of a program, in its order. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  /** A digest of the tsconfig's options and files, as they were when the graph was read. */
  readonly config: string;
  /** The same for the files of the projects that it references, if an import waits for one. */
  readonly referencedFiles: string | undefined;
  readonly id: string;
}

export interface StoredGraphs {
  readonly inputs: Observation[];
  readonly graphs: Map<string, Graph>;
  readonly nodes: Map<string, GraphNode>;
}

export interface TypeChanges {
  /** The files whose text changed. */
  readonly edited: readonly string[];
  /** Whether more than that did, so that any file may belong to another project or see other types. */
  readonly isStructural: boolean;
}

/** What the compilers read, and the import graphs that are still true of it. */
export class TypeGraphs implements Recorder {
  inputs: Inputs;
  /** By project. */
  readonly graphs: Map<string, Graph>;
  /** By file, and by the options with which its imports are resolved. */
  readonly nodes: Map<string, GraphNode>;

  constructor(stored?: StoredGraphs) {
    this.inputs = new Inputs(stored?.inputs);
    this.graphs = new Map(stored?.graphs);
    this.nodes = new Map(stored?.nodes);
  }

  read(kind: ProbeKind, subject: string): void {
    if (kind === 'variable' || kind === 'argument' || kind === 'arguments') return;
    const narrowed = kind === 'size' ? 'kind' : kind === 'entries' ? 'sources' : kind;
    this.inputs.note(narrowed, path.normalize(subject));
  }

  escaped(): void {
    // The native compiler is a child process, and `Lookups` accounts for it.
  }

  digestOf(fileName: string): string {
    return this.inputs.note('content', path.normalize(fileName));
  }

  /** Drops what the changes on disk make untrue. */
  catchUp(folders: Folders): TypeChanges {
    const changes = this.inputs.update(folders);
    const edited = changes.filter(isOfSource).map(({ subject }) => subject);
    const others = changes.filter((change) => !isOfSource(change));
    // A file that joins a folder changes the files of a tsconfig, which each graph is checked against.
    if (others.every(({ kind, subject }) => kind === 'sources' && !isInstalled(subject))) {
      this.#forget(edited);
    } else {
      this.inputs = new Inputs();
      this.graphs.clear();
      this.nodes.clear();
    }
    const hasLostFile = changes.some(({ newAnswer }) => newAnswer === MISSING);
    return { edited, isStructural: others.length > 0 || hasLostFile };
  }

  /** The projects whose programs have one of the files. */
  projectsWith(files: readonly string[]): Set<string> {
    const isAmong = matcherOf(files);
    const graphs = files.length === 0 ? [] : [...this.graphs];
    return new Set(graphs.filter(([, { nodes }]) => nodes.some(isAmong)).map(([key]) => key));
  }

  /** Takes in what a worker found. */
  add(other: StoredGraphs): void {
    this.inputs.add(other.inputs);
    for (const [key, graph] of other.graphs) this.graphs.set(key, graph);
    for (const [key, node] of other.nodes) this.nodes.set(key, node);
  }

  toStored(): StoredGraphs {
    return { inputs: this.inputs.all(), graphs: this.graphs, nodes: this.nodes };
  }

  #forget(edited: readonly string[]): void {
    if (edited.length === 0) return;
    for (const key of this.projectsWith(edited)) this.graphs.delete(key);
    const isEdited = matcherOf(edited);
    for (const [key, node] of this.nodes) if (isEdited(node)) this.nodes.delete(key);
  }
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules([\\/]|$)/.test(file);
}

function isOfSource({ kind, subject, answer }: Change): boolean {
  return kind === 'content' && SOURCE.test(subject) && answer !== MISSING;
}

/** Compilers spell paths with forward slashes on every system. */
function matcherOf(files: readonly string[]): (node: GraphNode) => boolean {
  const names = new Set(files.map((file) => file.replaceAll(path.sep, '/')));
  return ({ fileName }) => names.has(fileName);
}

import { componentsOf } from './components';
import type { Graph } from './lint-cache';
import { digestOf } from './probes';

/** The compiler imports a JSX runtime on its own, with no specifier in the file. */
const JSX_RUNTIME = /[\\/][^\\/]*\bjsx[^\\/]*([\\/]index)?\.(d\.)?[cm]?tsx?$/;

export interface GraphDigests {
  /** For each file: the files that it imports, however indirectly, and all global ones with theirs. */
  readonly byFile: ReadonlyMap<string, string>;
  readonly whole: string;
}

/** Digests that change whenever the types in a file can. */
export function digestGraph(graph: Graph, roots: readonly string[]): GraphDigests {
  const files = new Map(graph.map((file) => [file.fileName, file]));
  const importsOf = (name: string): readonly string[] => files.get(name)?.imports ?? [];
  const closures = new Map<string, string>();
  for (const component of componentsOf(files.keys(), importsOf)) {
    const members = component.sort().map((name) => files.get(name) ?? name);
    const below = component.flatMap(importsOf).map((name) => closures.get(name));
    const digest = digestOf(JSON.stringify([members, below]));
    for (const name of component) closures.set(name, digest);
  }

  const accountedFor = new Set([...roots, ...graph.flatMap(({ imports }) => imports)]);
  // In the program's order, which decides how declarations merge.
  const globals = graph
    .filter(
      ({ fileName, isGlobal }) =>
        isGlobal || !accountedFor.has(fileName) || JSX_RUNTIME.test(fileName),
    )
    .map(({ fileName }) => [fileName, closures.get(fileName)]);
  const ambient = digestOf(JSON.stringify(globals));
  return {
    byFile: new Map([...closures].map(([name, closure]) => [name, ambient + closure])),
    whole: digestOf(JSON.stringify(graph)),
  };
}

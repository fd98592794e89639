import { componentsOf } from './components';
import { digestOf } from './probes';
import type { GraphNode } from './type-graphs';

/** The compiler imports a JSX runtime on its own, with no specifier in the file. */
const JSX_RUNTIME = /[\\/][^\\/]*\bjsx[^\\/]*([\\/]index)?\.(d\.)?[cm]?tsx?$/;

export type LinkedFile = Pick<GraphNode, 'fileName' | 'id' | 'imports' | 'isGlobal'>;

/**
 * For each file, a digest that changes whenever its types can. It covers the files that it imports,
 * however indirectly, and all global ones with theirs.
 */
export function digestGraph(
  nodes: readonly LinkedFile[],
  roots: readonly string[],
): (fileName: string) => string | undefined {
  const files = new Map(nodes.map((node) => [node.fileName, node]));
  const importsOf = (name: string): readonly string[] => files.get(name)?.imports ?? [];
  const closures = new Map<string, string>();
  for (const component of componentsOf(files.keys(), importsOf)) {
    const members = component.sort().map((name) => files.get(name)?.id ?? name);
    const below = component.flatMap(importsOf).map((name) => closures.get(name));
    const isLeaf = members.length === 1 && below.length === 0;
    const digest = isLeaf ? members.join() : digestOf([...members, ...below].join());
    for (const name of component) closures.set(name, digest);
  }
  // In the program's order, which decides how declarations merge.
  const globals = ambientFiles(nodes, roots).map(({ fileName }) => closures.get(fileName));
  const ambient = digestOf(globals.join());
  return (fileName) => {
    const closure = closures.get(fileName);
    return closure === undefined ? undefined : ambient + closure;
  };
}

/** The files that can change the types in a file that does not import them. */
export function ambientFiles(nodes: readonly LinkedFile[], roots: readonly string[]): LinkedFile[] {
  const accountedFor = new Set(roots);
  for (const { imports } of nodes) for (const name of imports) accountedFor.add(name);
  return nodes.filter(
    ({ fileName, isGlobal }) =>
      isGlobal ||
      !accountedFor.has(fileName) ||
      (fileName.includes('jsx') && JSX_RUNTIME.test(fileName)),
  );
}

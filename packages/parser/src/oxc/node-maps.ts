import type { ParserServices, TSESTree } from '@veritype/type-utils/eslint';

import type { ParseResult } from '../parse-result';

type NodeMaps = Pick<ParserServices, 'esTreeNodeToTSNodeMap' | 'tsNodeToESTreeNodeMap'>;

type Method = (...args: unknown[]) => unknown;

interface Lookup {
  get(key: object): object | undefined;
}

/** The checker's methods that the services offer with one of ESLint's nodes as the last argument. */
const NODE_QUESTIONS = [
  'getContextualType',
  'getResolvedSignature',
  'getSymbolAtLocation',
  'getTypeAtLocation',
  'getTypeFromTypeNode',
  'getTypeOfSymbolAtLocation',
] as const;

/** What other plugins expect in `parserServices`. */
export function lazyServices(
  ast: TSESTree.Program,
  program: ParserServices['program'] | undefined,
  convert: () => ParseResult,
): object {
  const maps = lazyNodeMaps(ast, convert);
  if (!program) return { program: null, ...maps };
  const checker = program.getTypeChecker() as unknown as Record<
    (typeof NODE_QUESTIONS)[number],
    Method
  >;
  const questions = NODE_QUESTIONS.map((name): [string, Method] => [
    name,
    (...args) =>
      checker[name](
        ...args.slice(0, -1),
        maps.esTreeNodeToTSNodeMap.get(args.at(-1) as TSESTree.Node),
      ),
  ]);
  return { program, ...maps, ...Object.fromEntries(questions) };
}

/** The maps to and from the compiler's nodes. The converter runs only if a rule looks into one. */
function lazyNodeMaps(ast: TSESTree.Program, convert: () => ParseResult): NodeMaps {
  let maps: { toCompiler: Lookup; fromCompiler: Lookup } | undefined;
  const lazy = (name: 'fromCompiler' | 'toCompiler'): object => {
    const get = (node: object): unknown => (maps ??= link(ast, convert()))[name].get(node);
    return { isLazy: true, get, has: (node: object) => get(node) !== undefined };
  };
  return {
    esTreeNodeToTSNodeMap: lazy('toCompiler'),
    tsNodeToESTreeNodeMap: lazy('fromCompiler'),
  } as NodeMaps;
}

function link(
  ast: TSESTree.Program,
  { ast: converted, services, visitorKeys }: ParseResult,
): { toCompiler: Lookup; fromCompiler: Lookup } {
  const toCompiler = new WeakMap<object, object>();
  const ourTwins = new WeakMap<object, object>();
  const pending: [unknown, unknown][] = [[ast, converted]];
  for (const [ours, theirs] of pending) {
    if (!isNode(ours) || !isNode(theirs)) continue;
    toCompiler.set(ours, services.esTreeNodeToTSNodeMap.get(theirs));
    ourTwins.set(theirs, ours);
    for (const key of visitorKeys[theirs.type] ?? []) {
      const twins = [theirs[key]].flat();
      [ours[key]].flat().forEach((node, index) => pending.push([node, twins[index]]));
    }
  }
  const fromCompiler = services.tsNodeToESTreeNodeMap as Lookup;
  return {
    toCompiler,
    fromCompiler: { get: (node) => ourTwins.get(fromCompiler.get(node) ?? {}) },
  };
}

function isNode(value: unknown): value is Record<string, unknown> & TSESTree.Node {
  return typeof value === 'object' && value !== null;
}

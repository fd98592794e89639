import { memoize } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import {
  type CoreContext,
  type CoreListeners,
  type CoreReport,
  coreRuleListeners,
} from './core-rule';

/** The child that takes the place of a node which is to be hidden. */
type LookThrough = (node: TSESTree.Node) => TSESTree.Node | undefined;

/**
 * Like `coreRuleListeners`, for a rule that looks around a node. It sees the tree without the nodes
 * that `lookThrough` hides, and an `accessor` as a plain field. Its reports name the real nodes.
 */
export function coreRuleOnView(
  name: string,
  context: CoreContext,
  options: readonly unknown[],
  lookThrough: LookThrough,
  onReport: (report: CoreReport) => void,
): CoreListeners {
  const { show, reveal } = treeView(lookThrough);
  // Scopes are found by the identity of a node.
  const sourceCode = new Proxy(context.sourceCode, {
    get(real, key) {
      const value: unknown = Reflect.get(real, key);
      if (typeof value !== 'function') return value;
      return (...given: unknown[]): unknown => Reflect.apply(value, real, given.map(reveal));
    },
  });
  const viewing = Object.create(context, { sourceCode: { value: sourceCode } }) as CoreContext;
  const listeners = coreRuleListeners(name, viewing, options, (report) => {
    onReport({ ...report, node: reveal(report.node) });
  });
  return Object.fromEntries(
    Object.entries(listeners).map(([selector, listener]) => [
      selector,
      (...given: unknown[]) => {
        listener?.(...given.map((each) => (isNode(each) ? show(each) : each)));
      },
    ]),
  );
}

function treeView(lookThrough: LookThrough): {
  show: (node: TSESTree.Node) => TSESTree.Node;
  reveal: <Value>(value: Value) => Value;
} {
  const originals = new Map<unknown, unknown>();

  const show = memoize((node: TSESTree.Node): TSESTree.Node => {
    const view = new Proxy(node, {
      get(_, key) {
        if (key === 'parent') return shownParentOf(node);
        const value: unknown = Reflect.get(node, key);
        const isAccessor = key === 'type' && value === AST_NODE_TYPES.AccessorProperty;
        return isAccessor ? AST_NODE_TYPES.PropertyDefinition : shownField(value);
      },
    });
    originals.set(view, node);
    return view;
  });

  function shownParentOf(node: TSESTree.Node): TSESTree.Node | undefined {
    const { parent } = node;
    return parent && (lookThrough(parent) === node ? shownParentOf(parent) : show(parent));
  }

  function shownField(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(shownField);
    if (!isNode(value)) return value;
    const inner = lookThrough(value);
    return inner ? shownField(inner) : show(value);
  }

  return { show, reveal: <Value>(value: Value) => (originals.get(value) ?? value) as Value };
}

function isNode(value: unknown): value is TSESTree.Node {
  return typeof value === 'object' && value !== null && 'type' in value && 'range' in value;
}

import { nodeTypesOf } from '@veritype/type-utils';
import type { TSESLint } from '@veritype/type-utils/eslint';

const selectedTypes = new Map<string, string | null>();

/** The one type of node that a selector can match; null for an event or a longer selector. */
function typeSelectedBy(selector: string): string | null {
  let type = selectedTypes.get(selector);
  if (type === undefined) {
    type = /^([A-Z]\w*)(?::exit)?$/.exec(selector)?.[1] ?? null;
    selectedTypes.set(selector, type);
  }
  return type;
}

/**
 * The listeners that can be called in this file. ESLint wraps, records and sorts each listener for
 * each file, and most wait for a type of node that the file does not have.
 */
export function presentListeners(
  listeners: TSESLint.RuleListener,
  sourceCode: Readonly<TSESLint.SourceCode>,
): TSESLint.RuleListener {
  const nodeTypes = nodeTypesOf({ sourceCode });
  if (!nodeTypes) return listeners;
  // A dictionary: an object that is given other keys each time would make V8 a new shape for each.
  const present = Object.create(null) as TSESLint.RuleListener;
  for (const selector in listeners) {
    const type = typeSelectedBy(selector);
    if (type === null || nodeTypes.has(type)) present[selector] = listeners[selector];
  }
  return present;
}

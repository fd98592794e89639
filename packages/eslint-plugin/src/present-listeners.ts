import type { TSESLint } from '@veritype/type-utils/eslint';
import { rememberedBriefly } from '@veritype/type-utils/internal';

/** The one type of node that a selector can match; undefined for an event or a longer selector. */
const typeSelectedBy = rememberedBriefly(
  (selector: string) => /^([A-Z]\w*)(?::exit)?$/.exec(selector)?.[1],
);

/**
 * The listeners that can be called in this file. ESLint wraps, records and sorts each listener for
 * each file, and most wait for a type of node that the file does not have.
 */
export function presentListeners(
  listeners: TSESLint.RuleListener,
  { parserServices }: Readonly<TSESLint.SourceCode>,
): TSESLint.RuleListener {
  // Only Veritype's parser lists them.
  const { nodeTypes } = (parserServices ?? {}) as { nodeTypes?: ReadonlySet<string> };
  if (!nodeTypes) return listeners;
  // A dictionary: an object that is given other keys each time would make V8 a new shape for each.
  const present = Object.create(null) as TSESLint.RuleListener;
  for (const selector in listeners) {
    const type = typeSelectedBy(selector);
    if (type === undefined || nodeTypes.has(type)) present[selector] = listeners[selector];
  }
  return present;
}

import type * as Regexpp from '@eslint-community/regexpp';
import type { AST } from '@eslint-community/regexpp';
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { memoize } from '../../engine/memoize';
import type { Types } from '../../engine/types';
import { unwrap } from '../../syntax/unwrap';
import { initializerOfConstant } from '../constant-bindings';

/** Whether a group takes part in every match, and if not, why. */
export type GroupPresence = 'absent' | 'alternative' | 'optional' | 'required';

const parsed = memoize(({ raw }: TSESTree.RegExpLiteral): AST.RegExpLiteral | undefined => {
  try {
    return regexpp().parseRegExpLiteral(raw);
  } catch {
    // The compiler reports a pattern that is not valid.
    return undefined;
  }
});

/** The regular expression that is written here, or that a constant holds. */
export function patternOf(
  { sourceCode }: Types,
  written: TSESTree.Node,
): AST.RegExpLiteral | undefined {
  const node = unwrap(written);
  const value =
    node.type === AST_NODE_TYPES.Identifier ? initializerOfConstant(sourceCode, node) : node;
  return value?.type === AST_NODE_TYPES.Literal && 'regex' in value ? parsed(value) : undefined;
}

/** Undefined unless the node is a known regular expression. */
export function matchesEmptyText(types: Types, node: TSESTree.Node): boolean | undefined {
  const pattern = patternOf(types, node)?.pattern;
  return pattern && canBeEmpty(pattern);
}

function canBeEmpty(node: AST.Element | AST.Pattern): boolean {
  if (node.type === 'Assertion' || node.type === 'Backreference') return true;
  if (node.type === 'Quantifier') return node.min === 0 || canBeEmpty(node.element);
  return (
    'alternatives' in node && node.alternatives.some(({ elements }) => elements.every(canBeEmpty))
  );
}

/** @param key The number or the name of a group. */
export function presenceOfGroup(pattern: AST.RegExpLiteral, key: string): GroupPresence {
  if (key === '0') return 'required';
  const groups: AST.CapturingGroup[] = [];
  regexpp().visitRegExpAST(pattern, { onCapturingGroupEnter: (group) => groups.push(group) });
  const meant = groups.filter(({ name }, index) => name === key || String(index + 1) === key);
  if (meant.length === 0) return 'absent';
  const isCertain = (node: AST.Node): boolean => {
    if (meant.some((group) => group === node)) return true;
    if (node.type === 'Quantifier') return node.min > 0 && isCertain(node.element);
    if (!('alternatives' in node) || ('negate' in node && node.negate)) return false;
    return node.alternatives.every(({ elements }) => elements.some(isCertain));
  };
  if (isCertain(pattern.pattern)) return 'required';
  for (let at: AST.Node | null | undefined = meant[0]?.parent; at; at = at.parent) {
    if (at.type === 'Quantifier' && at.min === 0) return 'optional';
  }
  return 'alternative';
}

function regexpp(): typeof Regexpp {
  // eslint-disable-next-line @veritype/no-require-imports -- few files have a pattern that matters
  return require('@eslint-community/regexpp') as typeof Regexpp;
}

import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import type { Kind, Modifier } from './selectors';

/** A name where it is declared. */
export interface DeclaredName {
  readonly kind: Kind;
  readonly node: TSESTree.Identifier | TSESTree.Literal | TSESTree.PrivateIdentifier;
  /** A modifier that is costly to decide is a function, called only if an entry names it. */
  readonly modifiers: Partial<Record<Modifier, boolean | (() => boolean)>>;
}

export type Visit = (name: DeclaredName) => void;

export function textOf({ node }: DeclaredName): string {
  return node.type === AST_NODE_TYPES.Literal ? String(node.value) : node.name;
}

export function hasModifier(name: DeclaredName, modifier: Modifier): boolean {
  if (modifier === 'requiresQuotes') {
    return (
      name.node.type === AST_NODE_TYPES.Literal &&
      !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(textOf(name))
    );
  }
  const answer = name.modifiers[modifier];
  return typeof answer === 'function' ? answer() : answer === true;
}

export function isAsyncFunction(value: TSESTree.Node | null): boolean {
  return value !== null && 'async' in value && value.async;
}

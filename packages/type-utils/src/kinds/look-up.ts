import type { TSESTree } from '@typescript-eslint/utils';

import type { Checker, Meaning } from '../engine/model/checker';
import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';

/**
 * A global type by its name, which may be qualified. A generic comes with its own parameters. For
 * keywords and literals, see `checker.intrinsic` and `checker.literal`.
 *
 * @example
 * const locale = lookUpGlobalType(types.checker, 'Intl.Locale');
 */
export function lookUpGlobalType(checker: Checker, name: string): Type | undefined {
  return typeAlong(name, (first, meaning) => checker.global(first, meaning));
}

/**
 * The type that a name would mean in an annotation at the node, through imports and namespaces.
 *
 * @example
 * const row = lookUpType(types, 'Db.Row', call);
 */
export function lookUpType(types: Types, name: string, at: TSESTree.Node): Type | undefined {
  return typeAlong(name, (first, meaning) => types.resolveName(first, meaning, at));
}

function typeAlong(
  qualifiedName: string,
  resolve: (name: string, meaning: Meaning) => TypeSymbol | undefined,
): Type | undefined {
  const [first = '', ...rest] = qualifiedName.split('.');
  let symbol = resolve(first, rest.length > 0 ? 'Namespace' : 'Type')?.resolved;
  for (const name of rest) symbol = symbol?.exports.find((each) => each.name === name)?.resolved;
  return symbol?.is('Type') ? symbol.namedType : undefined;
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { enclosingNamespace } from '../syntax/names';

/** For each type name that repeats an earlier one of the file, and means the same: that earlier one. */
export type RepeatedNames = ReadonlyMap<TSESTree.Node, TSESTree.Node>;

/** A file can spell `Effect.Effect` thousands of times, and one question answers for them all. */
export function repeatedNamesOf({ scopeManager }: Readonly<TSESLint.SourceCode>): RepeatedNames {
  const repeats = new Map<TSESTree.Node, TSESTree.Node>();
  const firsts = new Map<string, TSESTree.Node>();
  for (const scope of scopeManager?.scopes ?? []) {
    for (const { identifier, resolved } of scope.references) {
      const names = typeNamesStartingAt(identifier);
      if (names.length === 0) continue;
      let key = `${String(enclosingNamespace(scope)?.range[0])} ${String(resolved?.identifiers[0]?.range[0])} `;
      for (const name of names) {
        key += name.type === AST_NODE_TYPES.TSQualifiedName ? name.right.name : identifier.name;
        if (name !== names.at(-1)) key += '.';
        const first = firsts.get(key);
        if (first) repeats.set(name, first);
        else firsts.set(key, name);
      }
    }
  }
  return repeats;
}

/** `A`, `A.B` and `A.B.C`, if the identifier starts the name in a type reference. */
function typeNamesStartingAt(identifier: TSESTree.Node): TSESTree.Node[] {
  const names = [identifier];
  let { parent } = identifier;
  for (; parent?.type === AST_NODE_TYPES.TSQualifiedName; parent = parent.parent)
    names.push(parent);
  return parent?.type === AST_NODE_TYPES.TSTypeReference ? names : [];
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { enclosingNamespace } from '../syntax/names';

type Reference = TSESLint.Scope.Reference;

/** Nodes that repeat an earlier one of their file, with that earlier one. */
class Twins {
  readonly #firstOf = new Map<TSESTree.Node, TSESTree.Node>();
  readonly #byMeaning = new Map<unknown, TSESTree.Node>();

  add(node: TSESTree.Node, meaning: unknown): void {
    const first = this.#byMeaning.get(meaning);
    if (first) this.#firstOf.set(node, first);
    else this.#byMeaning.set(meaning, node);
  }

  firstOf(node: TSESTree.Node): TSESTree.Node {
    return this.#firstOf.get(node) ?? node;
  }
}

/** A file can spell `Effect.Effect` thousands of times, and one question answers for them all. */
export class Repeats {
  readonly ofSymbols = new Twins();
  readonly ofTypes = new Twins();

  constructor({ scopeManager }: Readonly<TSESLint.SourceCode>) {
    for (const scope of scopeManager?.scopes ?? []) {
      const namespace = enclosingNamespace(scope)?.range[0];
      for (const reference of scope.references) {
        if (reference.isTypeReference) this.#addTypeName(reference, namespace);
        else if (isModuleOfMember(reference)) {
          this.ofTypes.add(reference.identifier, reference.resolved);
        }
      }
    }
  }

  /** `A`, `A.B` and `A.B.C`, and the type reference that they make. */
  #addTypeName({ identifier, resolved }: Reference, namespace: number | undefined): void {
    const names: TSESTree.TSQualifiedName[] = [];
    let { parent } = identifier;
    for (; parent.type === AST_NODE_TYPES.TSQualifiedName; parent = parent.parent)
      names.push(parent);
    if (parent.type !== AST_NODE_TYPES.TSTypeReference) return;
    let meaning = [namespace, resolved?.identifiers[0]?.range[0], identifier.name].join(' ');
    for (const name of names) {
      this.ofSymbols.add(name.left, (meaning += '.'));
      meaning += name.right.name;
    }
    this.ofSymbols.add(parent.typeName, meaning);
    if (!parent.typeArguments && identifier.name !== 'const' && !mayBeSubstituted(parent)) {
      this.ofTypes.add(parent, meaning);
    }
  }
}

/** `core` in `core.pipe`, after `import * as core`. */
function isModuleOfMember({ identifier, resolved }: Reference): boolean {
  return (
    resolved?.defs[0]?.node.type === AST_NODE_TYPES.ImportNamespaceSpecifier &&
    identifier.parent.type === AST_NODE_TYPES.MemberExpression
  );
}

/** In `T extends U ? T : never` and in some mapped types, the compiler knows more of the second `T`. */
function mayBeSubstituted(reference: TSESTree.Node): boolean {
  for (let at = reference.parent; at; at = at.parent) {
    if (at.type === AST_NODE_TYPES.TSConditionalType || at.type === AST_NODE_TYPES.TSMappedType) {
      return true;
    }
  }
  return false;
}

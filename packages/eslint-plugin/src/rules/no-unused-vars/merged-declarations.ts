import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isModuleSyntax } from '@veritype/type-utils/syntax';

type Mergeable = TSESTree.ClassDeclaration | TSESTree.TSInterfaceDeclaration;

/** The declarations of a file that the compiler joins into one type, with one list of type parameters. */
export class MergedDeclarations {
  readonly #sourceCode: Readonly<TSESLint.SourceCode>;
  readonly #byScope = new Map<object, Map<string, Mergeable[]>>();
  readonly #groups = new Map<TSESTree.Node, Mergeable[]>();

  constructor(sourceCode: Readonly<TSESLint.SourceCode>) {
    this.#sourceCode = sourceCode;
  }

  add(declaration: Mergeable): void {
    if (!declaration.id || !declaration.typeParameters) return;
    let name = declaration.id.name;
    let container = containerOf(declaration);
    // Each block of a namespace adds to the same namespace.
    while (container.type === AST_NODE_TYPES.TSModuleBlock) {
      name = `${this.#sourceCode.getText(container.parent.id)}.${name}`;
      container = containerOf(container.parent);
    }
    const names = this.#byScope.get(container) ?? new Map<string, Mergeable[]>();
    const group = names.get(name) ?? [];
    group.push(declaration);
    this.#byScope.set(container, names.set(name, group));
    this.#groups.set(declaration, group);
  }

  /** Whether another declaration of the same type uses this type parameter, or may. */
  needsTypeParameter(node: TSESTree.Node): boolean {
    if (node.type !== AST_NODE_TYPES.TSTypeParameter) return false;
    const owner = node.parent.parent;
    if (this.extendsOutsideType(owner)) return true;
    return (this.#groups.get(owner) ?? []).some((declaration) =>
      declaration.typeParameters?.params.some(
        (each) =>
          each.name.name === node.name.name &&
          this.#sourceCode
            .getDeclaredVariables(each)
            .some(({ references }) => references.length > 0),
      ),
    );
  }

  /** Whether this is an interface that adds to a type of another file. */
  extendsOutsideType(node: TSESTree.Node): boolean {
    if (node.type !== AST_NODE_TYPES.TSInterfaceDeclaration) return false;
    const { ast, scopeManager } = this.#sourceCode;
    if (node.parent === ast) {
      const global = scopeManager?.globalScope?.set.get(node.id.name);
      return global?.defs.length === 0 && global.isTypeVariable && !ast.body.some(isModuleSyntax);
    }
    for (let at: TSESTree.Node | undefined = node.parent; at; at = at.parent) {
      if (at.type !== AST_NODE_TYPES.TSModuleDeclaration) continue;
      if (at.kind === 'global') return true;
      // Outside a module, `declare module 'a'` declares `a` instead of adding to it.
      if (at.id.type === AST_NODE_TYPES.Literal) return ast.body.some(isModuleSyntax);
    }
    return false;
  }
}

function containerOf({ parent }: Mergeable | TSESTree.TSModuleDeclaration): TSESTree.Node {
  return parent.type === AST_NODE_TYPES.ExportNamedDeclaration ||
    parent.type === AST_NODE_TYPES.ExportDefaultDeclaration
    ? parent.parent
    : parent;
}

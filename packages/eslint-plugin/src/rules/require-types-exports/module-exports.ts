import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isDeclarationFile, isInDeclaredModule, isModuleSyntax } from '@veritype/type-utils/syntax';

type Variable = TSESLint.Scope.Variable;
type Body = TSESTree.Program | TSESTree.TSModuleBlock;

/** What a module exports, itself or through the namespaces that it exports. */
export class ModuleExports {
  /** The declarations and expressions that importers can reach by name. */
  readonly roots = new Set<TSESTree.Node>();
  readonly #variables = new Set<Variable>();
  readonly #resolved = new Map<TSESTree.Node, Variable | null>();
  readonly #sourceCode: Readonly<TSESLint.SourceCode>;
  readonly #isDeclarationFile: boolean;

  constructor(sourceCode: Readonly<TSESLint.SourceCode>, fileName: string) {
    this.#sourceCode = sourceCode;
    this.#isDeclarationFile = isDeclarationFile(fileName);
    if (!sourceCode.ast.body.some(isModuleSyntax)) return;
    for (const { references } of sourceCode.scopeManager?.scopes ?? []) {
      for (const { identifier, resolved } of references) this.#resolved.set(identifier, resolved);
    }
    this.#addBody(sourceCode.ast);
  }

  has(variable: Variable): boolean {
    return this.#variables.has(variable);
  }

  variableOf(name: TSESTree.Node): Variable | undefined {
    return this.#resolved.get(name) ?? undefined;
  }

  #addBody(body: Body): void {
    const exportsAll =
      (this.#isDeclarationFile || isInDeclaredModule(body)) && !body.body.some(isExportList);
    for (const statement of body.body) {
      switch (statement.type) {
        case AST_NODE_TYPES.ExportNamedDeclaration:
          if (statement.declaration) this.#addDeclaration(statement.declaration);
          for (const { local } of statement.specifiers) this.#addVariable(this.variableOf(local));
          break;
        case AST_NODE_TYPES.ExportDefaultDeclaration:
          this.#addDefault(statement.declaration);
          break;
        case AST_NODE_TYPES.TSExportAssignment:
          this.#addDefault(statement.expression);
          break;
        default:
          if (exportsAll) this.#addDeclaration(statement);
      }
    }
  }

  #addDefault(node: TSESTree.Node): void {
    if (node.type === AST_NODE_TYPES.Identifier) this.#addVariable(this.variableOf(node));
    else this.#addDeclaration(node);
  }

  #addDeclaration(node: TSESTree.Node): void {
    for (const variable of this.#sourceCode.getDeclaredVariables(node)) {
      if (variable.defs.some(({ type }) => String(type) !== 'Parameter'))
        this.#variables.add(variable);
    }
    this.#addRoot(node);
  }

  #addVariable(variable: Variable | undefined): void {
    if (!variable) return;
    this.#variables.add(variable);
    for (const { node } of variable.defs) this.#addRoot(node);
  }

  #addRoot(node: TSESTree.Node): void {
    if (this.roots.has(node)) return;
    this.roots.add(node);
    if (node.type === AST_NODE_TYPES.TSModuleDeclaration && node.body) this.#addBody(node.body);
  }
}

/** An ambient module or namespace exports all that it declares, until it has one of these. */
function isExportList(statement: TSESTree.Node): boolean {
  switch (statement.type) {
    case AST_NODE_TYPES.ExportNamedDeclaration:
      return !statement.declaration;
    case AST_NODE_TYPES.ExportDefaultDeclaration:
      return statement.declaration.type === AST_NODE_TYPES.Identifier;
    default:
      return (
        statement.type === AST_NODE_TYPES.TSExportAssignment ||
        statement.type === AST_NODE_TYPES.ExportAllDeclaration
      );
  }
}

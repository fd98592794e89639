import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

/**
 * Whether this is a `.d.ts` file or one of its kin, such as `.d.mts` and `.d.css.ts`.
 *
 * @example
 * if (isDeclarationFile(context.filename)) return;
 */
export function isDeclarationFile(fileName: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i.test(fileName);
}

/**
 * Whether the node is, or is inside, a namespace or module written with `declare`.
 *
 * @example
 * if (isInDeclaredModule(node)) return;
 */
export function isInDeclaredModule(node: TSESTree.Node): boolean {
  for (let at: TSESTree.Node | undefined = node; at; at = at.parent) {
    if (at.type === AST_NODE_TYPES.TSModuleDeclaration && at.declare) return true;
  }
  return false;
}

/**
 * Whether the statement makes its file a module.
 *
 * @example
 * const isModule = sourceCode.ast.body.some(isModuleSyntax);
 */
export function isModuleSyntax(statement: TSESTree.Node): boolean {
  return statement.type === AST_NODE_TYPES.TSImportEqualsDeclaration
    ? statement.moduleReference.type === AST_NODE_TYPES.TSExternalModuleReference
    : statement.type === AST_NODE_TYPES.ImportDeclaration ||
        statement.type === AST_NODE_TYPES.TSExportAssignment ||
        statement.type.startsWith('Export');
}

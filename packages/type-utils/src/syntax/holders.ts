import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * A declaration that takes its type from its initializer when it has no annotation.
 *
 * @example
 * const isAnnotated = (holder: Holder) => 'typeAnnotation' in holder && !!holder.typeAnnotation;
 */
export type Holder =
  TSESTree.AccessorProperty | TSESTree.PropertyDefinition | TSESTree.VariableDeclarator;

/**
 * Whether the node declares a variable or a class property.
 *
 * @example
 * const isInitializer = isHolder(node.parent);
 */
export function isHolder(node: TSESTree.Node): node is Holder {
  return (
    node.type === AST_NODE_TYPES.VariableDeclarator ||
    node.type === AST_NODE_TYPES.PropertyDefinition ||
    node.type === AST_NODE_TYPES.AccessorProperty
  );
}

/**
 * Whether it is a `const` or is `readonly`, and so keeps the literal type of its initializer.
 *
 * @example
 * isConstantHolder(declarator); // false for `let count = 0`
 */
export function isConstantHolder(holder: Holder): boolean {
  return holder.type === AST_NODE_TYPES.VariableDeclarator
    ? holder.parent.kind !== 'let' && holder.parent.kind !== 'var'
    : holder.readonly;
}

/**
 * The places in the file that read the variables of a declarator. A property gives none.
 *
 * @example
 * const isRead = readsOfHolder(sourceCode, declarator).length > 0;
 */
export function readsOfHolder(sourceCode: SourceCode, holder: Holder): TSESTree.Node[] {
  return sourceCode
    .getDeclaredVariables(holder)
    .flatMap(({ references }) => references.filter((reference) => reference.isRead()))
    .map(({ identifier }) => identifier);
}

/**
 * Whether a declaration file would show the declaration's type.
 *
 * @example
 * const needsType = types.settings.isolatedDeclarations && isVisibleOutside(sourceCode, declarator);
 */
export function isVisibleOutside(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  for (let at = node; at.parent; at = at.parent) {
    if (at.type === AST_NODE_TYPES.BlockStatement) return false;
    if (at.type.startsWith('Export')) return true;
    if ('accessibility' in at && at.accessibility === 'private') return false;
    if ('key' in at && at.key.type === AST_NODE_TYPES.PrivateIdentifier) return false;
    const isMentionedByExport = sourceCode
      .getDeclaredVariables(at)
      .flatMap(({ references }) => references)
      .some(({ identifier }) => /^(Export|TS(Export|Type|Qualified))/.test(identifier.parent.type));
    if (isMentionedByExport) return true;
  }
  return false;
}

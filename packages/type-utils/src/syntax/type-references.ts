import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

/**
 * Whether the name is the operand of a `typeof` in a type, as `a` is in `typeof a.b`.
 *
 * @example
 * const isUsedAsType = variable.references.some(({ identifier }) => isInTypeQuery(identifier));
 */
export function isInTypeQuery(name: TSESTree.Node): boolean {
  let outer = name;
  while (outer.parent?.type === AST_NODE_TYPES.TSQualifiedName) outer = outer.parent;
  return outer.parent?.type === AST_NODE_TYPES.TSTypeQuery;
}

/**
 * Whether the name is exported by `export type { a }` or `export { type a }`.
 *
 * @example
 * const isTypeOnly = variable.references.every(({ identifier }) => isExportedAsType(identifier));
 */
export function isExportedAsType({ parent }: TSESTree.Node): boolean {
  return (
    parent?.type === AST_NODE_TYPES.ExportSpecifier &&
    (parent.exportKind === 'type' || parent.parent.exportKind === 'type')
  );
}

/**
 * Whether the name means the global type, and not a type that the file declares or imports.
 *
 * @example
 * const isBanned = identifier.name === 'Function' && isGlobalType(sourceCode, identifier);
 */
export function isGlobalType(
  sourceCode: Readonly<TSESLint.SourceCode>,
  name: TSESTree.Identifier,
): boolean {
  return meansGlobalType(sourceCode, name.name, name);
}

/**
 * Whether a name would mean the global type if a fix wrote it at this place.
 *
 * @example
 * const canWriteRecord = meansGlobalType(sourceCode, 'Record', annotation);
 */
export function meansGlobalType(
  sourceCode: Readonly<TSESLint.SourceCode>,
  name: string,
  place: TSESTree.Node,
): boolean {
  for (let at: TSESLint.Scope.Scope | null = sourceCode.getScope(place); at; at = at.upper) {
    if (at.set.get(name)?.defs.some(declaresType)) return false;
  }
  return true;
}

/** A namespace, such as `import * as Record`, holds types but is none, so it hides no type. */
function declaresType({ isTypeDefinition, node }: TSESLint.Scope.Definition): boolean {
  return (
    isTypeDefinition &&
    node.type !== AST_NODE_TYPES.ImportNamespaceSpecifier &&
    node.type !== AST_NODE_TYPES.TSModuleDeclaration
  );
}

/**
 * Listens for each plain name that stands for a type: in an annotation, `extends` or `implements`.
 *
 * @example
 * const listeners = onTypeName(({ name }) => console.log(name));
 */
export function onTypeName(visit: (name: TSESTree.Identifier) => void): TSESLint.RuleListener {
  const check = (name: TSESTree.Node): void => {
    if (name.type === AST_NODE_TYPES.Identifier) visit(name);
  };
  return {
    TSClassImplements: ({ expression }) => {
      check(expression);
    },
    TSInterfaceHeritage: ({ expression }) => {
      check(expression);
    },
    TSTypeReference: ({ typeName }) => {
      check(typeName);
    },
  };
}

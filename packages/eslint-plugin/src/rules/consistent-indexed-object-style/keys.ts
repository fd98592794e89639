import { getTypesIfConfigured, isNameableElsewhere, type TypedContext } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { variableOf } from '@veritype/type-utils/syntax';

/** Whether the syntax shows that an index signature can have this key. */
export function isIndexKey({ type }: TSESTree.TypeNode): boolean {
  return (
    type === AST_NODE_TYPES.TSNumberKeyword ||
    type === AST_NODE_TYPES.TSStringKeyword ||
    type === AST_NODE_TYPES.TSSymbolKeyword
  );
}

/**
 * Whether this file applies `keyof` to a dictionary with string keys, directly or by a name. That
 * gives `string | number` for an index signature, and `string` for a `Record`.
 */
export function keysAreRead(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
  { key }: { key: TSESTree.TypeNode },
): boolean {
  if (node.type === AST_NODE_TYPES.TSMappedType) return false;
  if (key.type === AST_NODE_TYPES.TSNumberKeyword || key.type === AST_NODE_TYPES.TSSymbolKeyword) {
    return false;
  }
  const spellings = new Set<TSESTree.Node>([node]);
  for (const spelling of spellings) {
    const { parent } = spelling;
    if (parent?.type === AST_NODE_TYPES.TSTypeOperator && parent.operator === 'keyof') return true;
    const name = nameGivenTo(spelling);
    for (const { identifier } of (name && variableOf(sourceCode, name)?.references) ?? []) {
      if (/^TSType(?:Query|Reference)$/.test(identifier.parent.type))
        spellings.add(identifier.parent);
    }
  }
  return false;
}

function nameGivenTo(type: TSESTree.Node): TSESTree.Identifier | undefined {
  if (type.type === AST_NODE_TYPES.TSInterfaceDeclaration) return type.id;
  const { parent } = type;
  if (parent?.type === AST_NODE_TYPES.TSTypeAliasDeclaration) return parent.id;
  const annotated = parent?.type === AST_NODE_TYPES.TSTypeAnnotation ? parent.parent : undefined;
  return annotated?.type === AST_NODE_TYPES.Identifier ? annotated : undefined;
}

const KEYS_OF_NAME = /\bkeyof[\s(]+(?:[\w$]+\.)*([\w$]+)/g;

/** Whether another file may apply `keyof` to a declared type. Without types, any may. */
export function keysMayBeReadElsewhere(
  context: TypedContext,
  declaration: TSESTree.Node | undefined,
  { key }: { readonly key: TSESTree.TypeNode },
): boolean {
  const isNamed =
    declaration?.type === AST_NODE_TYPES.TSInterfaceDeclaration ||
    declaration?.type === AST_NODE_TYPES.TSTypeAliasDeclaration;
  if (!isNamed || key.type !== AST_NODE_TYPES.TSStringKeyword) return false;
  if (!isNameableElsewhere(context, declaration)) return false;
  const programText = getTypesIfConfigured(context)?.checker.programText;
  return programText?.mayCapture(KEYS_OF_NAME, declaration.id.name) ?? true;
}

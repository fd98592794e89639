import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { getTypesIfConfigured, settingsOf } from '../engine/file-facts';
import type { TypedContext } from '../engine/get-types';
import { variableOf } from '../engine/scopes';
import { isDeclarationFile, isInDeclaredModule } from '../syntax/ambient';
import { isModuleFile } from '../syntax/module-kind';
import type { Certainty } from '../values/type-facts';

/**
 * Whether another file can name what a declaration declares: it is exported, ambient or global.
 * It needs no types.
 *
 * @example
 * const areAllUsesKnown = !isNameableElsewhere(context, declarator);
 */
export function isNameableElsewhere(context: TypedContext, declaration: TSESTree.Node): boolean {
  const { sourceCode, filename } = context;
  const statement =
    declaration.type === AST_NODE_TYPES.VariableDeclarator ? declaration.parent : declaration;
  const place = statement.parent?.type;
  if (place?.startsWith('Export') || isDeclarationFile(filename) || isInDeclaredModule(statement)) {
    return true;
  }
  if (place !== AST_NODE_TYPES.Program) return false;
  return (
    !isModuleFile(sourceCode, filename, settingsOf(context)) ||
    sourceCode
      .getDeclaredVariables(declaration)
      .flatMap(({ references }) => references)
      .some(({ identifier }) => /^(?:TS)?Export/.test(identifier.parent.type))
  );
}

/**
 * Whether an interface merges with another declaration, which a type alias cannot. Without types,
 * the answer is `'sometimes'` for an interface that another file could add to.
 *
 * @example
 * const canBeAlias = (node: TSESTree.TSInterfaceDeclaration) => merging(context, node) === 'never';
 */
export function merging(context: TypedContext, node: TSESTree.TSInterfaceDeclaration): Certainty {
  const definitions = (variableOf(context.sourceCode, node.id)?.defs ?? []).filter(
    (each) => each.isTypeDefinition && each.node.type !== AST_NODE_TYPES.TSModuleDeclaration,
  );
  if (definitions.length > 1 || isInAugmentation(node)) return 'always';
  if (!isNameableElsewhere(context, node)) return 'never';
  const symbol = getTypesIfConfigured(context)?.typeOf(node.id).symbol;
  if (!symbol) return 'sometimes';
  const parts = symbol.declarations.filter(({ kind }) => /^(?:Class|Interface)/.test(kind));
  return parts.length > 1 ? 'always' : 'never';
}

/** `declare global` and `declare module 'name'` are there to add to what is declared elsewhere. */
function isInAugmentation(node: TSESTree.Node): boolean {
  for (let at = node.parent; at; at = at.parent) {
    if (at.type !== AST_NODE_TYPES.TSModuleDeclaration) continue;
    if (at.kind === 'global' || at.id.type === AST_NODE_TYPES.Literal) return true;
  }
  return false;
}

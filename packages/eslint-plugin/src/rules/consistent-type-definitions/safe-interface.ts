import { isNameableElsewhere, settingsOf, type TypedContext } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { isContained } from './contained-type';

/**
 * Whether all code that compiles with the alias is known to compile with an interface. Only the
 * alias has an implicit index signature, with which it passes for a `Record<string, unknown>`.
 */
export function isSafeAsInterface(
  context: TypedContext,
  alias: TSESTree.TSTypeAliasDeclaration,
  { members }: TSESTree.TSTypeLiteral,
): boolean {
  if (isContained(context, alias)) return true;
  // Another file's declarations can spell out a private alias, but not a private interface.
  const { declaration, composite } = settingsOf(context)?.raw ?? {};
  const mayBeSpelledOut =
    (declaration === true || composite === true) && !isNameableElsewhere(context, alias);
  return !mayBeSpelledOut && members.some(rulesOutImplicitSignature);
}

/** A callable type never gets one, and a type with a string index signature needs none. */
function rulesOutImplicitSignature(member: TSESTree.TypeElement): boolean {
  if (member.type !== AST_NODE_TYPES.TSIndexSignature) return member.type.endsWith('Declaration');
  const [key] = member.parameters;
  return (
    key?.type === AST_NODE_TYPES.Identifier &&
    key.typeAnnotation?.typeAnnotation.type === AST_NODE_TYPES.TSStringKeyword
  );
}

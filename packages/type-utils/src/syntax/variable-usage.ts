import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isImpliedByJsx } from './jsx-factories';
import { DefinitionType } from './scope-kinds';
import { servesOnlyItself } from './self-use';
import { isExportedAsType, isInTypeQuery } from './type-references';

type Variable = TSESLint.Scope.Variable;
type Reference = TSESLint.Scope.Reference;

const TYPE_DECLARATIONS = new Set([
  AST_NODE_TYPES.TSInterfaceDeclaration,
  AST_NODE_TYPES.TSTypeAliasDeclaration,
]);
const VALUE_DEFINITIONS = new Set<string>([
  DefinitionType.FunctionName,
  DefinitionType.ImportBinding,
  DefinitionType.Variable,
]);

/**
 * What the code makes of a variable. `onlyInTypes` is a value that nothing needs at run time. A use
 * that serves only the variable itself, such as recursion or `count++`, does not count.
 *
 * @example
 * const canBeRemoved = usageOf(variable) === 'unused';
 */
export function usageOf(variable: Variable): 'onlyInTypes' | 'unused' | 'used' {
  if (variable.eslintUsed || isExported(variable)) return 'used';
  let usage: 'onlyInTypes' | 'unused' = 'unused';
  for (const reference of variable.references) {
    if (testsForAnyElement(reference)) return 'used';
    if (!reference.isRead() || isImpliedByJsx(reference)) continue;
    if (servesOnlyItself(variable, reference)) continue;
    if (!takesOnlyTheType(variable, reference)) return 'used';
    usage = 'onlyInTypes';
  }
  return usage;
}

function isPlainValue({ defs }: Variable): boolean {
  return defs.some(({ type }) => type === DefinitionType.Variable);
}

function isExported(variable: Variable): boolean {
  return variable.defs.some((definition) => {
    if (definition.type === DefinitionType.Parameter) return false;
    // `export type A` does not export a `const A` beside it.
    if (
      TYPE_DECLARATIONS.has(definition.node.type) &&
      variable.defs.some(({ type }) => VALUE_DEFINITIONS.has(type))
    )
      return false;
    const statement =
      definition.type === DefinitionType.Variable ? definition.parent : definition.node;
    return statement.parent.type.startsWith('Export');
  });
}

/**
 * Whether a type names this value: `a` in `typeof a` or in `a is B`.
 *
 * @example
 * const uses = variable.references.filter((each) => !isValueNamedInType(each.identifier));
 */
export function isValueNamedInType(name: TSESTree.Node): boolean {
  return isInTypeQuery(name) || name.parent?.type === AST_NODE_TYPES.TSTypePredicate;
}

function takesOnlyTheType(variable: Variable, reference: Reference): boolean {
  const { identifier } = reference;
  if (variable.defs.some(({ type }) => type === DefinitionType.ImportBinding)) return false;
  if (isValueNamedInType(identifier)) return true;
  // Parsers for JavaScript alone leave `isValueReference` unset.
  const namesType = reference.isTypeReference && !reference.isValueReference;
  return isPlainValue(variable) && (namesType || isExportedAsType(identifier));
}

/** `for (const key in object) return true;` has no use for the variable, but must name one. */
function testsForAnyElement(reference: Reference): boolean {
  if (!reference.isWrite()) return false;
  const { parent } = reference.identifier;
  const loop = parent.type === AST_NODE_TYPES.VariableDeclarator ? parent.parent.parent : parent;
  if (loop.type !== AST_NODE_TYPES.ForInStatement && loop.type !== AST_NODE_TYPES.ForOfStatement)
    return false;
  const statements =
    loop.body.type === AST_NODE_TYPES.BlockStatement ? loop.body.body : [loop.body];
  return statements.length === 1 && statements[0]?.type === AST_NODE_TYPES.ReturnStatement;
}

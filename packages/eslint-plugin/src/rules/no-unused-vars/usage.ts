import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  DefinitionType,
  isExportedAsType,
  isImpliedByJsx,
  isInTypeQuery,
} from '@veritype/type-utils/syntax';

import { servesOnlyItself } from './self-use';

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

/** What the code makes of a variable. `onlyInTypes` is a value that nothing needs at run time. */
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

/** `a` in `typeof a` or in `a is B`. */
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

/** The names that documentation links to with `{@link name}`, which the compiler counts as uses. */
export function linkedNames(sourceCode: Readonly<TSESLint.SourceCode>): Set<string> {
  const link = /\{@link(?:code|plain)?[\s*]+([\p{ID_Continue}$]+)/gu;
  return new Set(
    sourceCode
      .getAllComments()
      .filter(({ type, value }) => type === AST_TOKEN_TYPES.Block && value.startsWith('*'))
      .flatMap(({ value }) => [...value.matchAll(link)].map(([, name = '']) => name)),
  );
}

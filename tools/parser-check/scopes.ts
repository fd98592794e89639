import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Scope = TSESLint.Scope.Scope;

/** Scopes as plain data, without their cycles: a node or a scope is named by its place. */
export function outlineOfScopes(scopes: readonly Scope[]): object[] {
  return scopes.map((scope) => ({
    type: scope.type,
    block: placeOf(scope.block),
    upper: nameOf(scope.upper),
    variableScope: nameOf(scope.variableScope),
    isStrict: scope.isStrict,
    functionExpressionScope: scope.functionExpressionScope,
    variables: scope.variables.map(outlineOfVariable),
    references: scope.references.map(outlineOfReference),
    through: scope.through.map(({ identifier }) => placeOf(identifier)),
  }));
}

function outlineOfVariable({ name, defs, references }: TSESLint.Scope.Variable): object {
  return {
    name,
    definitions: defs.map((definition) => ({
      type: definition.type,
      places: [definition.name, definition.node, definition.parent].map(placeOf),
      isType: definition.isTypeDefinition,
      isValue: definition.isVariableDefinition,
    })),
    references: references.map(({ identifier }) => placeOf(identifier)),
  };
}

function outlineOfReference(reference: TSESLint.Scope.Reference): object {
  return {
    identifier: placeOf(reference.identifier),
    resolvedIn: nameOf(reference.resolved?.scope),
    writeExpr: placeOf(reference.writeExpr),
    init: reference.init,
    isRead: reference.isRead(),
    isWrite: reference.isWrite(),
    isType: reference.isTypeReference,
    isValue: reference.isValueReference,
  };
}

function nameOf(scope: Scope | null | undefined): string | undefined {
  return scope ? `${scope.type} of ${String(placeOf(scope.block))}` : undefined;
}

function placeOf(node: TSESTree.Node | null | undefined): string | undefined {
  return node ? `${node.type} at ${node.range.join('-')}` : undefined;
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import type { CompilerSettings } from '../engine/settings';
import { isTypeAssertion } from './assertions';
import { isFunctionNode } from './functions';
import { DefinitionType } from './scope-kinds';
import { forEachNode } from './traverse';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Variable = TSESLint.Scope.Variable;

/**
 * The name of an import, a type or a variable that removing these nodes could leave unused, which
 * `noUnusedLocals` and `noUnusedParameters` make an error. With `settings`, only a name that they
 * forbid counts.
 *
 * Several fixes apply in one pass, and each may rely on a use that another removes. So one use of
 * each name counts as its last, the same for every rule, and the others can go.
 *
 * @example
 * const unused = unusedAfterRemoving(sourceCode, [assertion.typeAnnotation], types.settings);
 * const isSafe = unused === undefined;
 */
export function unusedAfterRemoving(
  sourceCode: SourceCode,
  removed: readonly TSESTree.Node[],
  settings?: CompilerSettings,
): string | undefined {
  if (settings && !settings.noUnusedLocals && settings.raw.noUnusedParameters !== true) {
    return undefined;
  }
  const names: TSESTree.Identifier[] = [];
  for (const root of removed) {
    forEachNode(sourceCode, root, (node) => {
      if (node.type === AST_NODE_TYPES.Identifier) names.push(node);
    });
  }
  return names.find((name) => {
    const variable = variableOf(sourceCode, name);
    if (!variable || !mustBeUsed(variable, settings)) return false;
    const goesToo = variable.identifiers.every((each) =>
      removed.some((root) => contains(root, each)),
    );
    return !goesToo && lastUseOf(variable) === name;
  })?.name;
}

function mustBeUsed({ defs }: Variable, settings?: CompilerSettings): boolean {
  return defs.some(({ type, node, parent }) => {
    if (type === DefinitionType.Parameter || node.type === AST_NODE_TYPES.TSTypeParameter) {
      return !settings || settings.raw.noUnusedParameters === true;
    }
    const statement = type === DefinitionType.Variable ? parent : node;
    return !statement.parent.type.startsWith('Export') && settings?.noUnusedLocals !== false;
  });
}

/** The use that is least likely to be removed. A declaration's use of itself does not count. */
function lastUseOf({ defs, references }: Variable): TSESTree.Node | undefined {
  const own = defs.filter(({ type }) => type !== DefinitionType.Parameter);
  const uses = references
    .filter((reference) => reference.isRead())
    .map(({ identifier }) => identifier)
    .filter((name) => !own.some(({ node }) => contains(node, name)));
  return uses.find((name) => !isInOptionalType(name)) ?? uses[0];
}

/** Whether the name is part of a type that the compiler may be able to do without. */
function isInOptionalType(name: TSESTree.Node): boolean {
  for (let at = name; at.parent?.type.startsWith('TS'); at = at.parent) {
    const { parent } = at;
    if (isTypeAssertion(parent)) return parent.typeAnnotation === at;
    if (parent.type === AST_NODE_TYPES.TSTypeAnnotation && mayBeInferred(parent.parent))
      return true;
    if (parent.type === AST_NODE_TYPES.TSTypeParameterInstantiation) {
      if (parent.params.at(-1) === at) return true;
    }
  }
  return false;
}

function mayBeInferred(annotated: TSESTree.Node): boolean {
  if (annotated.type === AST_NODE_TYPES.PropertyDefinition) return annotated.value !== null;
  const owner = isFunctionNode(annotated) ? annotated : annotated.parent;
  if (owner?.type === AST_NODE_TYPES.VariableDeclarator) return owner.init !== null;
  return (
    owner?.type === AST_NODE_TYPES.ArrowFunctionExpression ||
    (owner?.type === AST_NODE_TYPES.FunctionExpression &&
      owner.parent.type !== AST_NODE_TYPES.MethodDefinition)
  );
}

function contains(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

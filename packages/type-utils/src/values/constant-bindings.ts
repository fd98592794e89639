import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import { type FunctionNode, isFunctionNode } from '../syntax/functions';
import { unwrap } from '../syntax/unwrap';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Variable = TSESLint.Scope.Variable;

const writesByVariable = new WeakMap<Variable, readonly TSESTree.Node[]>();

/** The names through which a variable is assigned after its declaration. */
export function reassignmentsOf(variable: Variable): readonly TSESTree.Node[] {
  let writes = writesByVariable.get(variable);
  if (!writes) {
    const declared = new Set<TSESTree.Node>(variable.identifiers.slice(0, 1));
    writes = variable.references
      .filter((reference) => reference.isWrite() && !declared.has(reference.identifier))
      .map(({ identifier }) => identifier);
    writesByVariable.set(variable, writes);
  }
  return writes;
}

/** The expression that a `const`, or a `let` that is never reassigned, was given. */
export function initializerOfConstant(
  sourceCode: SourceCode,
  name: TSESTree.Identifier,
): TSESTree.Expression | undefined {
  const variable = variableOf(sourceCode, name);
  const declarator = variable?.defs.find(
    ({ node }) => node.type === AST_NODE_TYPES.VariableDeclarator,
  )?.node;
  if (!variable || declarator?.type !== AST_NODE_TYPES.VariableDeclarator) return undefined;
  // A `var` can be read before its line has run.
  if (declarator.id.type !== AST_NODE_TYPES.Identifier || declarator.parent.kind === 'var')
    return undefined;
  return reassignmentsOf(variable).length === 0 ? (declarator.init ?? undefined) : undefined;
}

/** The function that an expression is, or names for good. */
export function functionNamedBy(
  sourceCode: SourceCode,
  node: TSESTree.Node,
): FunctionNode | undefined {
  const inner = unwrap(node);
  if (isFunctionNode(inner)) return inner;
  if (inner.type !== AST_NODE_TYPES.Identifier) return undefined;
  const initializer = initializerOfConstant(sourceCode, inner);
  const value = initializer && unwrap(initializer);
  if (value) return isFunctionNode(value) ? value : undefined;
  return variableOf(sourceCode, inner)
    ?.defs.map((definition) => definition.node)
    .find(
      (each): each is TSESTree.FunctionDeclaration =>
        each.type === AST_NODE_TYPES.FunctionDeclaration && each.id?.name === inner.name,
    );
}

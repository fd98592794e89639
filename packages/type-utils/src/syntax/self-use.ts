import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isFunctionNode } from './functions';
import { DefinitionType } from './scope-kinds';
import { isInTypeQuery } from './type-references';

type Variable = TSESLint.Scope.Variable;
type Reference = TSESLint.Scope.Reference;

const LOGICAL_ASSIGNMENTS = new Set(['&&=', '||=', '??=']);
const LOOPS = new Set([
  AST_NODE_TYPES.DoWhileStatement,
  AST_NODE_TYPES.ForInStatement,
  AST_NODE_TYPES.ForOfStatement,
  AST_NODE_TYPES.ForStatement,
  AST_NODE_TYPES.WhileStatement,
]);

/** Whether a read serves only the variable itself: recursion, `count++`, `total = total + 1`. */
export function servesOnlyItself(variable: Variable, reference: Reference): boolean {
  const { identifier } = reference;
  const recurses = variable.defs.some(
    ({ type, node }) => type !== DefinitionType.Parameter && isRecursionIn(node, identifier),
  );
  if (recurses) return true;
  if (reference.isWrite()) return isDiscardedUpdate(identifier.parent);
  const assignment = assignmentFedBy(identifier);
  return assignment !== undefined && isDiscarded(assignment) && runsOnce(assignment, variable);
}

function isRecursionIn(declaration: TSESTree.Node, name: TSESTree.Node): boolean {
  if (name.range[0] < declaration.range[0] || declaration.range[1] < name.range[1]) return false;
  switch (declaration.type) {
    case AST_NODE_TYPES.FunctionDeclaration:
    case AST_NODE_TYPES.TSEnumDeclaration:
    case AST_NODE_TYPES.TSModuleDeclaration:
      return true;
    case AST_NODE_TYPES.VariableDeclarator:
      return declaration.init !== null && isFunctionNode(declaration.init);
    case AST_NODE_TYPES.TSInterfaceDeclaration:
    case AST_NODE_TYPES.TSTypeAliasDeclaration:
      return !isInTypeQuery(name);
    default:
      return false;
  }
}

function isDiscardedUpdate(node: TSESTree.Node): boolean {
  const updates =
    node.type === AST_NODE_TYPES.UpdateExpression ||
    (node.type === AST_NODE_TYPES.AssignmentExpression && !LOGICAL_ASSIGNMENTS.has(node.operator));
  return updates && isDiscarded(node);
}

function isDiscarded(node: TSESTree.Node): boolean {
  const { parent } = node;
  return parent?.type === AST_NODE_TYPES.SequenceExpression
    ? parent.expressions.at(-1) !== node || isDiscarded(parent)
    : parent?.type === AST_NODE_TYPES.ExpressionStatement;
}

/** The assignment to the same name whose right side holds this read. */
function assignmentFedBy(name: Reference['identifier']): TSESTree.Node | undefined {
  const assignsName = (node: TSESTree.Node): boolean =>
    node.type === AST_NODE_TYPES.AssignmentExpression &&
    node.left.type === AST_NODE_TYPES.Identifier &&
    node.left.name === name.name;
  for (let at: TSESTree.Node | undefined = name.parent; at; at = at.parent) {
    if (assignsName(at)) return at;
    // A function that goes anywhere else can be called later.
    if (isFunctionNode(at)) return assignsName(at.parent) ? at.parent : undefined;
  }
  return undefined;
}

/** In a loop or an inner function, the next run reads what this one wrote. */
function runsOnce(assignment: TSESTree.Node, variable: Variable): boolean {
  const home = variable.scope.variableScope.block;
  for (let at = assignment.parent; at && at !== home; at = at.parent) {
    if (isFunctionNode(at) || LOOPS.has(at.type)) return false;
  }
  return true;
}

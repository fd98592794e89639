import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import type { Types } from '../engine/types';
import { isFunctionNode } from '../syntax/functions';
import { childrenOf, forEachNode } from '../syntax/traverse';

/** The nearest check, assertion or assignment before a reference that changed its type. */
export function narrowingSiteOf(types: Types, reference: TSESTree.Node): TSESTree.Node | undefined {
  for (let inner = reference; inner.parent; inner = inner.parent) {
    const site = candidatesBefore(types, inner, inner.parent).find((candidate) =>
      changesType(types, candidate, reference),
    );
    if (site) return site;
  }
  return undefined;
}

/** What has run, among the children of `outer`, whenever `inner` runs. The nearest comes first. */
function candidatesBefore(
  { sourceCode }: Types,
  inner: TSESTree.Node,
  outer: TSESTree.Node,
): TSESTree.Node[] {
  switch (outer.type) {
    case AST_NODE_TYPES.ConditionalExpression:
    case AST_NODE_TYPES.ForStatement:
    case AST_NODE_TYPES.IfStatement:
    case AST_NODE_TYPES.WhileStatement:
      return outer.test && outer.test !== inner ? [outer.test] : [];
    case AST_NODE_TYPES.LogicalExpression:
      return outer.right === inner ? [outer.left] : [];
    case AST_NODE_TYPES.SwitchStatement:
      return outer.discriminant === inner ? [] : [outer.discriminant];
    case AST_NODE_TYPES.BlockStatement:
    case AST_NODE_TYPES.Program:
    case AST_NODE_TYPES.StaticBlock:
    case AST_NODE_TYPES.SwitchCase:
    case AST_NODE_TYPES.TSModuleBlock:
      return childrenOf(sourceCode, outer)
        .filter(({ range }) => range[1] <= inner.range[0])
        .flatMap(effectsOf)
        .reverse();
    default:
      return [];
  }
}

function effectsOf(statement: TSESTree.Node): TSESTree.Node[] {
  switch (statement.type) {
    case AST_NODE_TYPES.ExportNamedDeclaration:
      return statement.declaration ? effectsOf(statement.declaration) : [];
    case AST_NODE_TYPES.ExpressionStatement:
      return [statement.expression];
    case AST_NODE_TYPES.IfStatement:
    case AST_NODE_TYPES.WhileStatement:
      return [statement.test];
    case AST_NODE_TYPES.SwitchStatement:
      return [statement.discriminant];
    case AST_NODE_TYPES.VariableDeclaration:
      return statement.declarations;
    default:
      return [];
  }
}

function changesType(types: Types, candidate: TSESTree.Node, reference: TSESTree.Node): boolean {
  const { sourceCode } = types;
  const spelling = (node: TSESTree.Node): string =>
    node.type === AST_NODE_TYPES.Identifier
      ? node.name
      : sourceCode.getText(node).replace(/[\s!?]/g, '');
  const isMention = (node: TSESTree.Node): boolean =>
    node.type === reference.type && spelling(node) === spelling(reference);

  if (candidate.type === AST_NODE_TYPES.VariableDeclarator) {
    return candidate.init !== null && isMention(candidate.id);
  }
  if (candidate.type === AST_NODE_TYPES.AssignmentExpression) return isMention(candidate.left);
  if (candidate.parent?.type === AST_NODE_TYPES.ExpressionStatement) {
    const isAssertion =
      candidate.type === AST_NODE_TYPES.CallExpression &&
      types.signatureOf(candidate)?.predicate?.asserts;
    if (!isAssertion) return false;
  }
  const mentions: TSESTree.Node[] = [];
  const collect = (root: TSESTree.Node): void => {
    forEachNode(sourceCode, root, (node) => {
      if (isMention(node)) mentions.push(node);
      else if (root === candidate && node.type === AST_NODE_TYPES.Identifier) {
        // `const isText = typeof value === 'string'` narrows wherever `isText` is tested.
        const declarator = variableOf(sourceCode, node)?.defs[0]?.node;
        const alias = declarator?.type === AST_NODE_TYPES.VariableDeclarator && declarator.init;
        if (alias && alias !== candidate) collect(alias);
      }
      return isFunctionNode(node) ? 'skip' : undefined;
    });
  };
  collect(candidate);
  return mentions.some((mention) => types.typeOf(mention) !== types.typeOf(reference));
}

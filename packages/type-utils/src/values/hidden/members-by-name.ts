import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { memoize } from '../../engine/memoize';
import { staticKeyOf } from '../../syntax/names';
import { forEachNode } from '../../syntax/traverse';
import { isAssertion } from './asserted-values';

/** Where a file calls or sets members of one name, whatever their object. */
interface MemberUses {
  readonly calls: TSESTree.CallExpression[];
  readonly assigned: TSESTree.MemberExpression[];
  /** The properties of object literals whose value is an assertion. */
  readonly asserted: TSESTree.Property[];
}

export const membersByName = memoize(
  (sourceCode: Readonly<TSESLint.SourceCode>): ReadonlyMap<string | undefined, MemberUses> => {
    const byName = new Map<string | undefined, MemberUses>();
    const usesOf = (member: TSESTree.MemberExpression | TSESTree.Property): MemberUses => {
      const name = staticKeyOf(member);
      const uses = byName.get(name) ?? { calls: [], assigned: [], asserted: [] };
      byName.set(name, uses);
      return uses;
    };
    forEachNode(sourceCode, sourceCode.ast, (node) => {
      if (node.type === AST_NODE_TYPES.CallExpression) {
        if (node.callee.type === AST_NODE_TYPES.MemberExpression)
          usesOf(node.callee).calls.push(node);
      } else if (node.type === AST_NODE_TYPES.AssignmentExpression) {
        if (node.left.type === AST_NODE_TYPES.MemberExpression)
          usesOf(node.left).assigned.push(node.left);
      } else if (node.type === AST_NODE_TYPES.Property && isAssertion(node.value)) {
        usesOf(node).asserted.push(node);
      }
      return node.type === AST_NODE_TYPES.TSTypeAnnotation ? 'skip' : undefined;
    });
    return byName;
  },
);

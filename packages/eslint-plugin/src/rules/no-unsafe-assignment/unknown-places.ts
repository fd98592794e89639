import { iteratedTypes, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

/**
 * Whether a property or a spread belongs to a literal that is at once stored as `unknown`, or as a
 * list of `unknown`. Nothing can use such a value unchecked.
 */
export function landsInUnknown(types: Types, part: TSESTree.Node): boolean {
  if (part.type !== AST_NODE_TYPES.Property && part.type !== AST_NODE_TYPES.SpreadElement) {
    return false;
  }
  for (let at: TSESTree.Node = part.parent; ; at = at.parent) {
    if (at.type === AST_NODE_TYPES.Property) continue;
    if (at.type !== AST_NODE_TYPES.ObjectExpression && at.type !== AST_NODE_TYPES.ArrayExpression) {
      return false;
    }
    const expected = types.contextualTypeOf(at);
    if (!expected) continue;
    if (expected.kind === 'unknown') return at.parent.type !== AST_NODE_TYPES.TSSatisfiesExpression;
    const elements = at.type === AST_NODE_TYPES.ArrayExpression ? iteratedTypes(expected) : [];
    return elements.length > 0 && elements.every(({ kind }) => kind === 'unknown');
  }
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { storesRightSide } from '../../syntax/branches';
import { staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';

/** The expression whose value goes straight into the target, also through `[a] = [b]`. */
export function expressionWrittenTo(target: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = target;
  switch (parent?.type) {
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.init ?? undefined;
    case AST_NODE_TYPES.AssignmentExpression:
      return storesRightSide(parent) ? parent.right : undefined;
    case AST_NODE_TYPES.ArrayPattern: {
      const list = literalWrittenTo(parent);
      if (list?.type !== AST_NODE_TYPES.ArrayExpression) return undefined;
      if (list.elements.some((each) => each?.type === AST_NODE_TYPES.SpreadElement))
        return undefined;
      return list.elements[parent.elements.indexOf(target as never)] ?? undefined;
    }
    case AST_NODE_TYPES.Property: {
      const object = literalWrittenTo(parent.parent);
      return object && valueInLiteral(object, staticKeyOf(parent));
    }
    default:
      return undefined;
  }
}

/** The `for…of` or `for…in` loop that gives the target a value on each turn. */
export function loopFilling(
  target: TSESTree.Node,
): TSESTree.ForInStatement | TSESTree.ForOfStatement | undefined {
  const left =
    target.parent?.type === AST_NODE_TYPES.VariableDeclarator ? target.parent.parent : target;
  const loop = left.parent;
  const isLoop =
    loop?.type === AST_NODE_TYPES.ForInStatement || loop?.type === AST_NODE_TYPES.ForOfStatement;
  return isLoop && loop.left === left ? loop : undefined;
}

/** The declarator, if the target is declared with no value: `let row;` or `let row!: Row;`. */
export function bareDeclaratorOf(target: TSESTree.Node): TSESTree.VariableDeclarator | undefined {
  const { parent } = target;
  if (parent?.type !== AST_NODE_TYPES.VariableDeclarator || parent.init) return undefined;
  return parent.parent.declare || loopFilling(target) ? undefined : parent;
}

function literalWrittenTo(pattern: TSESTree.Node): TSESTree.Node | undefined {
  const source = expressionWrittenTo(pattern);
  return source && unwrap(source);
}

function valueInLiteral(object: TSESTree.Node, key: string | undefined): TSESTree.Node | undefined {
  if (object.type !== AST_NODE_TYPES.ObjectExpression || key === undefined) return undefined;
  const last = object.properties.findLast(
    (each) => each.type === AST_NODE_TYPES.SpreadElement || (staticKeyOf(each) ?? key) === key,
  );
  return last?.type === AST_NODE_TYPES.Property && last.kind === 'init' && !last.computed
    ? last.value
    : undefined;
}

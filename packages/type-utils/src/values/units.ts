import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { LiteralValue } from '../engine/driver';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { MAX_UNIT_CONSTANTS } from '../limits';
import { isGlobal } from '../syntax/names';
import { unwrap } from '../syntax/unwrap';
import { initializerOfConstant } from './constant-bindings';

/** A single primitive value. */
export interface Unit {
  readonly value: LiteralValue | null | undefined;
}

/** The only value of a type that has just one. */
export function unitOfType(type: Type): Unit | undefined {
  if (type.kind === 'null') return { value: null };
  if (type.kind === 'undefined') return { value: undefined };
  const value = type.intersectionMembers.find((part) => part.value !== undefined)?.value;
  return value === undefined ? undefined : { value };
}

/** The value that the code spells out: a literal, a constant that holds one, or a member of an enum. */
export function writtenUnitOf(types: Types, written: TSESTree.Node, depth = 0): Unit | undefined {
  const node = unwrap(written);
  switch (node.type) {
    case AST_NODE_TYPES.Literal:
      return 'regex' in node ? undefined : { value: node.value };
    case AST_NODE_TYPES.TemplateLiteral:
      return node.expressions.length === 0 ? unitOfType(types.typeOf(node)) : undefined;
    case AST_NODE_TYPES.UnaryExpression: {
      if (node.operator === 'void') return { value: undefined };
      const value = node.operator === '-' && writtenUnitOf(types, node.argument, depth)?.value;
      return typeof value === 'number' ? { value: -value } : undefined;
    }
    case AST_NODE_TYPES.Identifier: {
      if (isGlobal(types.sourceCode, node, 'undefined')) return { value: undefined };
      const initializer =
        depth < MAX_UNIT_CONSTANTS && initializerOfConstant(types.sourceCode, node);
      return initializer ? writtenUnitOf(types, initializer, depth + 1) : undefined;
    }
    case AST_NODE_TYPES.MemberExpression: {
      const type = types.typeOf(node);
      return type.isEnum && types.symbolOf(node)?.is('EnumMember') ? unitOfType(type) : undefined;
    }
    default:
      return undefined;
  }
}

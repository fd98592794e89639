import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isTopType, possibleTypes } from '../kinds/possible-types';
import { MAX_VARIABLES_FOLLOWED } from '../limits';
import { isConstAssertion } from '../syntax/assertions';
import { destinationOf, feedsInference } from './destination';
import { isWideningLiteral } from './widening';

export type Consequence = 'breaks' | 'harmless' | 'unsure';

/**
 * * What happens to the code around a `string`, `number`, `bigint` or `boolean` expression when an
 * operand of a narrower type, such as `'a' | 'b'`, takes its place.
 *
 * @example
 * // Can `String(name)` become `name`?
 * const isSafe = consequenceOfNarrowing(types, call, argument) === 'harmless';
 */
export function consequenceOfNarrowing(
  types: Types,
  place: TSESTree.Node,
  operand: TSESTree.Node,
): Consequence {
  const narrow = types.typeOf(operand);
  if (place.parent && isConstAssertion(place.parent)) return 'breaks';
  const isWhole = narrow.isBoolean || ['bigint', 'number', 'string'].includes(narrow.kind);
  if (isWhole) return 'harmless';
  const declarator = place.parent;
  const isAsBefore =
    narrow.regular === types.typeOf(place).regular ||
    (declarator?.type === AST_NODE_TYPES.VariableDeclarator &&
      declarator.parent.kind !== 'const' &&
      !declarator.id.typeAnnotation);
  if (isAsBefore && isWideningLiteral(types, operand)) return 'harmless';
  return consequenceAt(types, place, narrow, 0);
}

function consequenceAt(
  types: Types,
  place: TSESTree.Node,
  narrow: Type,
  depth: number,
): Consequence {
  const { value, receiver, carriers } = destinationOf(place);
  const comparedWith = (others: readonly (TSESTree.Node | null)[]): Consequence =>
    others.every((other) => !other || overlaps(narrow, types.typeOf(withoutTemplate(other))))
      ? 'harmless'
      : 'breaks';

  if (carriers.length === 0) {
    switch (receiver.type) {
      case AST_NODE_TYPES.BinaryExpression:
        if (!/^[!=]==?$/.test(receiver.operator)) return 'harmless';
        return comparedWith([receiver.left === value ? receiver.right : receiver.left]);
      case AST_NODE_TYPES.SwitchStatement:
        return comparedWith(receiver.cases.map(({ test }) => test));
      case AST_NODE_TYPES.SwitchCase:
        return comparedWith([receiver.parent.discriminant]);
      case AST_NODE_TYPES.MemberExpression:
        return receiver.object === value ? 'harmless' : 'unsure';
      case AST_NODE_TYPES.TemplateLiteral:
        if (receiver.parent.type !== AST_NODE_TYPES.TaggedTemplateExpression) return 'harmless';
        break;
      case AST_NODE_TYPES.VariableDeclarator:
        if (!receiver.id.typeAnnotation)
          return consequenceForVariable(types, receiver, narrow, depth);
    }
  }
  return feedsInference(types, place) ? 'unsure' : 'harmless';
}

function consequenceForVariable(
  types: Types,
  declarator: TSESTree.VariableDeclarator,
  narrow: Type,
  depth: number,
): Consequence {
  if (depth === MAX_VARIABLES_FOLLOWED) return 'unsure';
  const uses = types.sourceCode
    .getDeclaredVariables(declarator)
    .flatMap(({ references }) => references.filter(({ init }) => !init));
  const consequences = uses.map((use): Consequence => {
    if (!use.isWrite()) return consequenceAt(types, use.identifier, narrow, depth + 1);
    const fits =
      !use.isRead() && use.writeExpr && types.typeOf(use.writeExpr).isAssignableTo(narrow);
    return fits ? 'harmless' : 'breaks';
  });
  if (consequences.includes('breaks')) return 'breaks';
  const isExported = declarator.parent.parent.type === AST_NODE_TYPES.ExportNamedDeclaration;
  return isExported || consequences.includes('unsure') ? 'unsure' : 'harmless';
}

/** The other side of a comparison may lose its own template in the same pass of fixes. */
function withoutTemplate(node: TSESTree.Node): TSESTree.Node {
  const isWrapper =
    node.type === AST_NODE_TYPES.TemplateLiteral &&
    node.quasis.length === 2 &&
    node.quasis.every(({ value }) => value.raw === '');
  return (isWrapper && node.expressions[0]) || node;
}

/** Whether the compiler lets the two be compared with `===`. */
function overlaps(narrow: Type, other: Type): boolean {
  return possibleTypes(other).some(
    (b) =>
      isTopType(b) ||
      b.kind === 'null' ||
      b.kind === 'undefined' ||
      possibleTypes(narrow).some(
        (a) => a.isAssignableTo(b) || b.isAssignableTo(a) || (b.isEnum && a.value === b.value),
      ),
  );
}

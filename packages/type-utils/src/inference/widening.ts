import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isIdenticalTo } from '../relations/identical';
import { resultsOf } from '../syntax/results';

/**
 * Whether an expression's type has a literal that turns into its base type when stored in a `let`.
 *
 * @example
 * isWideningLiteral(types, node); // true for `'a'`, false for `'a' as const`
 */
export function isWideningLiteral(types: Types, node: TSESTree.Node): boolean {
  return wideningMembersOf(types, node).length > 0;
}

/**
 * Whether a `let` that is initialized with the expression gets the `declared` type.
 *
 * @example
 * widensTo(types, node, types.checker.intrinsic('number')); // true for `1`
 */
export function widensTo(types: Types, node: TSESTree.Node, declared: Type): boolean {
  const widening = new Set(wideningMembersOf(types, node));
  const actual = types.typeOf(node);
  if (widening.size === 0) return isIdenticalTo(actual, declared);
  const widened = new Set(
    actual.unionMembers.flatMap((member) =>
      widening.has(member) ? member.literalBase.unionMembers : [member],
    ),
  );
  const isAbsorbed = (member: Type): boolean =>
    member.literalBase.regular !== member.regular && widened.has(member.literalBase);
  const members = [...widened].filter((member) => !isAbsorbed(member));
  const expected = declared.unionMembers;
  return (
    members.every((a) => a.kind !== 'uniqueSymbol' && expected.some((b) => isIdenticalTo(a, b))) &&
    expected.every((b) => members.some((a) => isIdenticalTo(a, b)))
  );
}

/** The type of an expression does not say which literals widen, so this asks where they come from. */
function wideningMembersOf(types: Types, node: TSESTree.Node): readonly Type[] {
  const literals = types.typeOf(node).unionMembers.filter(isUnit);
  if (literals.length === 0) return literals;
  const widening = new Set<Type>();
  const pending = new Set([node]);
  for (const each of pending) {
    const inner = operandsOf(each);
    for (const operand of inner) pending.add(operand);
    if (inner.length === 0) for (const type of bornIn(types, each)) widening.add(type.regular);
  }
  return literals.filter((each) => each.kind === 'uniqueSymbol' || widening.has(each.regular));
}

function isUnit({ kind, value }: Type): boolean {
  return value !== undefined || kind === 'uniqueSymbol' || kind === 'computedEnum';
}

function operandsOf(node: TSESTree.Node): readonly TSESTree.Node[] {
  if (node.type === AST_NODE_TYPES.TSSatisfiesExpression) return [node.expression];
  if (node.type === AST_NODE_TYPES.AssignmentExpression) return [node.right];
  return resultsOf(node);
}

function bornIn(types: Types, node: TSESTree.Node): readonly Type[] {
  const fresh = (type: Type | undefined): readonly Type[] =>
    type?.unionMembers.filter((member) => member.regular !== member) ?? [];
  switch (node.type) {
    case AST_NODE_TYPES.Literal:
    case AST_NODE_TYPES.TemplateLiteral:
      return [types.typeOf(node)];
    case AST_NODE_TYPES.UnaryExpression:
      return node.operator === 'typeof' ? [] : [types.typeOf(node)];
    case AST_NODE_TYPES.Identifier:
    case AST_NODE_TYPES.MemberExpression:
      return fresh(types.symbolOf(node)?.resolved.type);
    case AST_NODE_TYPES.CallExpression:
      return fresh(types.signatureOf(node)?.returnType);
    default:
      return [];
  }
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Checker } from '../engine/model/checker';
import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { variableOf } from '../engine/scopes';
import type { Types } from '../engine/types';
import { MAX_FLAG_PARTS } from '../limits';
import { valueBranchesOf } from '../syntax/branches';
import { possibleTypes, primitiveOf } from './possible-types';

/** `enum Name {`, or the start of that, up to a comment or a character that is not ASCII. */
const ENUM_HEAD = /\benum\b\s*[\w$]*\s*(?:\{|\/[*/]|[\\\u0080-\uffff])/;

const NOT_IN_COMMENT = String.raw`(?<!\* |// )`;
const NOT_ONLY_STRINGS = String.raw`(?!enum\s+[\w$]+\s*\{\s*(?:[\w$]+\s*=\s*(?:'[^'\\]*'|"[^"\\]*")\s*(?:,\s*)?)*\})`;
/** Such a head, unless it begins a line of a comment, or its members are plainly all strings. */
const NUMERIC_ENUM_HEAD = new RegExp(
  `(?=enum)${NOT_IN_COMMENT}${NOT_ONLY_STRINGS}${ENUM_HEAD.source}`,
);

/**
 * False if no file of the program declares an enum, its dependencies included. With `'numeric'`, it
 * asks about an enum that has a number among its members.
 *
 * @example
 * if (!mayHaveEnum(types.checker)) return;
 */
export function mayHaveEnum(checker: Checker, kind: 'any' | 'numeric' = 'any'): boolean {
  // The standard library has none, and is most of a small program's text.
  return checker.programText.mayMatchOutsideLibrary(kind === 'any' ? ENUM_HEAD : NUMERIC_ENUM_HEAD);
}

/**
 * The enum that one alternative belongs to, with or without a brand.
 *
 * @example
 * enumOf(type)?.name; // 'Color' for `Color.Red`
 */
export function enumOf(type: Type): TypeSymbol | undefined {
  const symbol = type.intersectionMembers.find(({ isEnum }) => isEnum)?.symbol;
  return symbol?.is('EnumMember') ? symbol.parent : symbol;
}

const knownEnums = new WeakMap<Type, readonly TypeSymbol[]>();

/**
 * The enums that the alternatives of a type belong to.
 *
 * @example
 * enumsIn(type).map(({ name }) => name); // ['Color'] for `Color | undefined`
 */
export function enumsIn(type: Type): readonly TypeSymbol[] {
  let enums = knownEnums.get(type);
  if (!enums) {
    const bound = type.upperBound;
    const alternatives = bound.isEnum ? [bound] : bound.unionMembers;
    enums = [...new Set(alternatives.flatMap((each) => enumOf(each) ?? []))];
    knownEnums.set(type, enums);
  }
  return enums;
}

/**
 * The enum of `target` that a number, a string or a member of another enum in `source` would pass
 * for, because no other alternative of `target` takes it.
 *
 * @example
 * enumImitatedBy(given, expected); // the enum `Color`, for `number` and `Color`
 */
export function enumImitatedBy(source: Type, target: Type): TypeSymbol | undefined {
  const enums = source === target ? [] : enumsIn(target);
  if (enums.length === 0) return undefined;
  const slots = possibleTypes(target);
  const plainSlots = slots.filter((slot) => !enumOf(slot));
  for (const value of possibleTypes(source)) {
    const primitive = primitiveOf(value);
    if (primitive !== 'number' && primitive !== 'string') continue;
    const own = enumOf(value);
    if (own && enums.includes(own)) continue;
    if (plainSlots.some((slot) => value.isAssignableTo(slot))) continue;
    const imitated = slots.find((slot) => enumOf(slot) && primitiveOf(slot) === primitive);
    if (imitated) return enumOf(imitated);
  }
  return undefined;
}

/**
 * Whether the value is made only of one enum's members, joined by `|`, `&`, `^` and `~`.
 *
 * @example
 * const isMask = enumsIn(expected).some((flags) => combinesFlagsOf(types, node, flags));
 */
export function combinesFlagsOf(types: Types, value: TSESTree.Node, flags: TypeSymbol): boolean {
  const pending = valueBranchesOf(value);
  for (let count = 0; count < MAX_FLAG_PARTS; count++) {
    const node = pending.pop();
    if (!node) return true;
    const parts = bitwiseOperandsOf(node);
    if (!parts && isMemberOf(types.typeOf(node), flags)) continue;
    const sources = parts ?? constantValueOf(types, node);
    if (!sources) return false;
    pending.push(...sources.flatMap(valueBranchesOf));
  }
  return false;
}

function isMemberOf(type: Type, flags: TypeSymbol): boolean {
  return possibleTypes(type.nonNullable).every((each) => enumOf(each) === flags);
}

function bitwiseOperandsOf(node: TSESTree.Node): TSESTree.Node[] | undefined {
  if (node.type === AST_NODE_TYPES.UnaryExpression && node.operator === '~') return [node.argument];
  return node.type === AST_NODE_TYPES.BinaryExpression && ['|', '&', '^'].includes(node.operator)
    ? [node.left, node.right]
    : undefined;
}

function constantValueOf({ sourceCode }: Types, node: TSESTree.Node): TSESTree.Node[] | undefined {
  if (node.type !== AST_NODE_TYPES.Identifier) return undefined;
  const declarator = variableOf(sourceCode, node)?.defs[0]?.node;
  return declarator?.type === AST_NODE_TYPES.VariableDeclarator &&
    declarator.parent.kind === 'const' &&
    declarator.id.type === AST_NODE_TYPES.Identifier &&
    declarator.init
    ? [declarator.init]
    : undefined;
}

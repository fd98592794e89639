import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { partFinder } from '../kinds/part-finder';
import { isTopType, primitiveOf } from '../kinds/possible-types';
import { valueBranchesOf } from '../syntax/branches';
import { pairedContents } from './contents';
import { type PartSearch, searchPairedParts } from './search-paired-parts';

const hasAnyPart = partFinder(({ kind }) => kind === 'any');

const EMPTY_COLLECTIONS = ['Map', 'Set', 'WeakMap', 'WeakSet'];

/**
 * Whether one alternative is `any[]` or `readonly any[]`.
 *
 * @example
 * const isUnchecked = isAnyArray(types.typeOf(node));
 */
export function isAnyArray(type: Type): boolean {
  return type.isArray && type.typeArguments[0]?.kind === 'any';
}

/**
 * Whether the type is `any`, or has it among its type arguments at some depth.
 *
 * @example
 * holdsAny(type); // true for `Promise<any[]>`
 */
export function holdsAny(type: Type): boolean {
  return hasAnyPart(type);
}

/**
 * * Whether storing `source` as `target` lets an `any` pass for something more specific, as with
 * `Set<any>` and `Set<string>`. A generic is not `any`, whatever its constraint mentions.
 *
 * @example
 * if (anyFlowsInto(given, expected)) context.report({ node, messageId: 'unsafe' });
 */
export function anyFlowsInto(source: Type, target: Type): boolean {
  return holdsAny(source) && searchPairedParts(source, target, ANY_FLOWS).length > 0;
}

/**
 * * The part of an expression through which an `any` flows into `target`, if there is one. Unlike
 * the expression's type, it knows that `new Map()` holds nothing yet.
 *
 * @example
 * const culprit = findAnyFlow(types, node, expected); // `json` in `ok ? json : []`
 */
export function findAnyFlow(
  types: Types,
  value: TSESTree.Node,
  target: Type,
  isAwaited = false,
): TSESTree.Node | undefined {
  return valueBranchesOf(value).find((branch) => {
    const type = types.typeOf(branch);
    const source = isAwaited ? (type.awaited ?? type) : type;
    return anyFlowsInto(source, target) && reallyHoldsAny(types, branch);
  });
}

/**
 * Whether some branch of the expression has a type that holds `any`. Syntax settles many.
 *
 * @example
 * if (!mayHoldAny(types, node)) return;
 */
export function mayHoldAny(types: Types, value: TSESTree.Node): boolean {
  return valueBranchesOf(value).some((each) => !isNeverAny(each) && holdsAny(types.typeOf(each)));
}

/**
 * Whether the expression has the type `any`. Syntax settles many.
 *
 * @example
 * if (isAnyValue(types, call.callee)) context.report({ node: call, messageId: 'unsafe' });
 */
export function isAnyValue(types: Types, value: TSESTree.Node): boolean {
  return !isNeverAny(value) && types.typeOf(value).kind === 'any';
}

function isNeverAny(node: TSESTree.Node): boolean {
  switch (node.type) {
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.ClassExpression:
    case AST_NODE_TYPES.FunctionExpression:
    case AST_NODE_TYPES.Literal:
    case AST_NODE_TYPES.TemplateLiteral:
    case AST_NODE_TYPES.UnaryExpression:
    case AST_NODE_TYPES.UpdateExpression:
      return true;
    case AST_NODE_TYPES.ArrayExpression:
      return node.elements.length === 0;
    case AST_NODE_TYPES.BinaryExpression:
      return node.operator !== '+';
    case AST_NODE_TYPES.ObjectExpression:
      return node.properties.every(({ type }) => type === AST_NODE_TYPES.Property);
    default:
      return false;
  }
}

const ANY_FLOWS: PartSearch<Type> = {
  faultsOfTypes: (source, target) => (source.kind === 'any' && !isTopType(target) ? [source] : []),
  viewsOf(source, target) {
    if (isTopType(target) || !holdsAny(source)) return [];
    return source.unionMembers
      .filter(holdsAny)
      .map((value) => [value, target.unionMembers.filter((view) => pairedContents(value, view))]);
  },
  partsOf: (value, view) => pairedContents(value, view) ?? [],
};

/**
 * Like `mayHoldAny`, but false where every `any` comes from a collection that starts out empty.
 *
 * @example
 * reallyHoldsAny(types, node); // false for `new Map()`
 */
export function reallyHoldsAny(types: Types, value: TSESTree.Node): boolean {
  return valueBranchesOf(value).some(
    (branch) =>
      holdsAny(types.typeOf(branch)) &&
      (contentsOf(types, branch)?.some((each) => reallyHoldsAny(types, each)) ?? true),
  );
}

/** The expressions that make up all the contents of a new collection or promise, if known. */
function contentsOf(types: Types, node: TSESTree.Node): readonly TSESTree.Node[] | undefined {
  switch (node.type) {
    case AST_NODE_TYPES.ArrayExpression:
      return node.elements.flatMap((each) =>
        each?.type === AST_NODE_TYPES.SpreadElement ? each.argument : (each ?? []),
      );
    case AST_NODE_TYPES.AwaitExpression:
      return [node.argument];
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.NewExpression:
      if (node.typeArguments) return undefined;
      return holdsOnlyItsArguments(types, node) ? node.arguments : mappedElementsOf(types, node);
    default:
      return undefined;
  }
}

/** The body of the arrow in `list.map(() => body)` and `Array.from(list, () => body)`. */
function mappedElementsOf(
  types: Types,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
): readonly TSESTree.Node[] | undefined {
  const callback = call.arguments.at(-1);
  if (callback?.type !== AST_NODE_TYPES.ArrowFunctionExpression) return undefined;
  if (!callback.expression || callback.returnType) return undefined;
  const { symbol } = types.typeOf(call.callee);
  const maps = symbol?.name === 'map' || symbol?.name === 'from';
  return maps && symbol.isBuiltIn ? [callback.body] : undefined;
}

function holdsOnlyItsArguments(
  types: Types,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
): boolean {
  const { symbol } = types.typeOf(call.callee);
  if (!symbol?.isBuiltIn) return false;
  if (symbol.name === 'resolve') return symbol.parent?.name === 'PromiseConstructor';
  if (symbol.name === 'ArrayConstructor') return true;
  return (
    EMPTY_COLLECTIONS.some((name) => symbol.name === `${name}Constructor`) &&
    call.arguments.every(
      (each) => each.type === AST_NODE_TYPES.ArrayExpression || primitiveOf(types.typeOf(each)),
    )
  );
}

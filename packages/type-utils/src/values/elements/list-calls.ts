import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../../engine/model/type';
import type { Types } from '../../engine/types';
import { inheritsFromArray } from '../../kinds/array-likes';
import { isNullishType, primitiveOf } from '../../kinds/possible-types';
import { isFunctionNode } from '../../syntax/functions';
import { callsGlobalMethod } from '../../syntax/global-methods';
import { staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { loopFilling } from '../flow/writes';
import { alternativesOf } from '../type-facts';

/** A call of a method of an array or a string. */
export interface ListCall {
  readonly receiver: TSESTree.Node;
  readonly name: string;
  readonly given: readonly TSESTree.Node[];
}

/** What a loop or a callback's parameter is given on each turn. */
export interface Turn {
  readonly list: TSESTree.Node;
  readonly part: 'element' | 'index' | 'key' | 'list';
}

const VISITS_EACH =
  /^(every|filter|find|findIndex|findLast|findLastIndex|flatMap|forEach|map|some|reduce|reduceRight)$/;

export function isAlways(
  types: Types,
  node: TSESTree.Node,
  fits: (type: Type) => boolean,
): boolean {
  const present = alternativesOf(types.typeOf(node)).filter((each) => !isNullishType(each));
  return present.length > 0 && present.every(fits);
}

export function isText(type: Type): boolean {
  return primitiveOf(type) === 'string';
}

export function listCallOf(types: Types, node: TSESTree.Node): ListCall | undefined {
  if (node.type !== AST_NODE_TYPES.CallExpression) return undefined;
  const callee = unwrap(node.callee);
  if (callee.type !== AST_NODE_TYPES.MemberExpression) return undefined;
  const name = staticKeyOf(callee);
  return name !== undefined &&
    isAlways(types, callee.object, (each) => isText(each) || inheritsFromArray(each))
    ? { receiver: unwrap(callee.object), name, given: node.arguments }
    : undefined;
}

/** The arguments, if this is a call of one of a global's functions, such as `Object.keys`. */
export function argumentsOfGlobal(
  { sourceCode }: Types,
  node: TSESTree.Node,
  global: string,
  ...names: string[]
): readonly TSESTree.Node[] | undefined {
  return node.type === AST_NODE_TYPES.CallExpression &&
    names.some((name) => callsGlobalMethod(sourceCode, node, global, name))
    ? node.arguments
    : undefined;
}

/** What fills a loop's variable, or a parameter of a callback that visits each element. */
export function turnOf(types: Types, target: TSESTree.Node): Turn | undefined {
  const { parent } = target;
  const loop = loopFilling(target);
  if (loop) {
    const list = unwrap(loop.right);
    if (loop.type === AST_NODE_TYPES.ForInStatement) return { list, part: 'key' };
    const call = listCallOf(types, list);
    return call?.name === 'keys'
      ? { list: call.receiver, part: 'index' }
      : { list, part: 'element' };
  }
  if (parent?.type === AST_NODE_TYPES.ArrayPattern && parent.elements[0] === target) {
    const pairs = loopFilling(parent)?.right;
    const call = pairs && listCallOf(types, unwrap(pairs));
    return call?.name === 'entries' ? { list: call.receiver, part: 'index' } : undefined;
  }
  if (!parent || !isFunctionNode(parent)) return undefined;
  const position = parent.params.indexOf(target as TSESTree.Parameter);
  const [source, mapper] = argumentsOfGlobal(types, parent.parent, 'Array', 'from') ?? [];
  if (source && mapper === parent && position === 1) return { list: unwrap(source), part: 'index' };
  const call = listCallOf(types, parent.parent);
  if (call?.given[0] !== parent || !VISITS_EACH.test(call.name)) return undefined;
  const parts = ['element', 'index', 'list'] as const;
  const part = parts[position - (call.name.startsWith('reduce') ? 1 : 0)];
  return part && position >= 0 ? { list: call.receiver, part } : undefined;
}

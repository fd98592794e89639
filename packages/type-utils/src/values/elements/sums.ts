import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { MAX_ORIGIN_DEPTH } from '../../limits';
import { staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { writtenUnitOf } from '../units';
import { pathOf } from './places';

/** An unknown number, taken `factor` times: the value of an expression, or its length. */
export interface Term {
  readonly id: string;
  readonly node: TSESTree.Node;
  readonly isLength: boolean;
  readonly factor: number;
}

/** A linear expression such as `rows.length - i - 1`. As a claim, it says that it is at least 0. */
export interface Sum {
  readonly terms: readonly Term[];
  readonly constant: number;
}

export function constant(value: number): Sum {
  return { terms: [], constant: value };
}

export function plus(sum: Sum, amount: number): Sum {
  return { terms: sum.terms, constant: sum.constant + amount };
}

/** `left + times * right` */
export function add(left: Sum, right: Sum, times = 1): Sum {
  const terms = new Map(left.terms.map((term) => [term.id, term]));
  for (const term of right.terms) {
    const known = terms.get(term.id);
    terms.set(term.id, { ...(known ?? term), factor: (known?.factor ?? 0) + times * term.factor });
  }
  return {
    terms: [...terms.values()].filter(({ factor }) => factor !== 0),
    constant: left.constant + times * right.constant,
  };
}

export function subtract(left: Sum, right: Sum): Sum {
  return add(left, right, -1);
}

export function substitute(sum: Sum, term: Term, value: Sum): Sum {
  return add({ ...sum, terms: sum.terms.filter(({ id }) => id !== term.id) }, value, term.factor);
}

/** Whether a claim holds whatever its terms are, given that no length is negative. */
export function isEvident({ terms, constant: rest }: Sum): boolean {
  return rest >= 0 && terms.every(({ isLength, factor }) => isLength && factor > 0);
}

/** Equal for two sums that differ only in their constant. */
export function shapeOf({ terms }: Sum): string {
  return terms
    .map(({ id, factor }) => `${String(factor)}*${id}`)
    .sort()
    .join();
}

function unknown({ sourceCode }: Types, node: TSESTree.Node, isLength: boolean): Sum {
  const id = `${isLength ? '#' : ''}${pathOf(sourceCode, node) ?? node.range.join('-')}`;
  return { terms: [{ id, node, isLength, factor: 1 }], constant: 0 };
}

export function lengthOf(types: Types, list: TSESTree.Node): Sum {
  return unknown(types, unwrap(list), true);
}

/** The value of an expression, in terms of what its variables hold once it has run. */
export function sumOf(types: Types, written: TSESTree.Node, depth = 0): Sum {
  const node = unwrap(written);
  const of = (part: TSESTree.Node): Sum => sumOf(types, part, depth + 1);
  if (depth > MAX_ORIGIN_DEPTH) return unknown(types, node, false);
  if (node.type === AST_NODE_TYPES.MemberExpression && staticKeyOf(node) === 'length')
    return lengthOf(types, node.object);
  const value = writtenUnitOf(types, node)?.value;
  if (typeof value === 'number' && Number.isInteger(value)) return constant(value);
  switch (node.type) {
    case AST_NODE_TYPES.BinaryExpression:
      if (node.operator !== '+' && node.operator !== '-') break;
      return add(of(node.left), of(node.right), node.operator === '+' ? 1 : -1);
    case AST_NODE_TYPES.UpdateExpression:
      return plus(of(node.argument), node.prefix ? 0 : node.operator === '++' ? -1 : 1);
    case AST_NODE_TYPES.AssignmentExpression:
      return of(node.left);
    case AST_NODE_TYPES.UnaryExpression:
      if (node.operator !== '~') break;
      return subtract(constant(-1), of(node.argument));
    case AST_NODE_TYPES.LogicalExpression: {
      // `rows?.length ?? 0`
      const left = of(node.left);
      if (
        node.operator !== '&&' &&
        writtenUnitOf(types, node.right)?.value === 0 &&
        left.constant === 0 &&
        isEvident(left)
      )
        return left;
      break;
    }
    default:
  }
  return unknown(types, node, false);
}

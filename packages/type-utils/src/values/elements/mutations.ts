import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { memoize } from '../../engine/memoize';
import { staticKeyOf } from '../../syntax/names';
import { forEachNode } from '../../syntax/traverse';
import { unwrap } from '../../syntax/unwrap';
import { writeOf } from '../../syntax/writes';
import { familyOf } from './places';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** The least and the most by which a collection grows. */
export interface Growth {
  readonly least: number;
  readonly most: number;
}

/** Code that puts another value in a place, or changes the collection that is there. */
export interface Mutation extends Growth {
  readonly at: TSESTree.Node;
  readonly subject: TSESTree.Node;
  /** `move` also gives elements other indices; `store` can leave holes. */
  readonly kind: 'move' | 'push' | 'replace' | 'store';
}

export const ANY_GROWTH: Growth = { least: -Infinity, most: Infinity };

export function mutationsByWrite(at: TSESTree.Node): Mutation[] {
  const replaced: Mutation = { at, subject: at, kind: 'replace', ...ANY_GROWTH };
  if (at.type !== AST_NODE_TYPES.MemberExpression) return [replaced];
  const isRemoval =
    staticKeyOf(at) === 'length' || writeOf(at)?.type === AST_NODE_TYPES.UnaryExpression;
  const least = isRemoval ? -Infinity : 0;
  return [replaced, { at, subject: unwrap(at.object), kind: 'store', least, most: Infinity }];
}

export function mutationByCall(at: TSESTree.Node): Mutation | undefined {
  if (at.type !== AST_NODE_TYPES.CallExpression) return undefined;
  const callee = unwrap(at.callee);
  if (callee.type !== AST_NODE_TYPES.MemberExpression) return undefined;
  const name = staticKeyOf(callee);
  const growth = growthBy(name, at.arguments);
  return (
    growth && {
      at,
      subject: unwrap(callee.object),
      kind: name === 'push' ? 'push' : 'move',
      ...growth,
    }
  );
}

function growthBy(method: string | undefined, given: readonly TSESTree.Node[]): Growth | undefined {
  const added = (values: readonly TSESTree.Node[]): Growth => {
    const least = values.filter(({ type }) => type !== AST_NODE_TYPES.SpreadElement).length;
    return { least, most: least === values.length ? least : Infinity };
  };
  switch (method) {
    case 'push':
    case 'unshift':
      return added(given);
    case 'pop':
    case 'shift':
      return { least: -1, most: 0 };
    case 'splice': {
      const [, count] = given;
      if (count?.type !== AST_NODE_TYPES.Literal || typeof count.value !== 'number')
        return ANY_GROWTH;
      const { least, most } = added(given.slice(2));
      return { least: least - count.value, most };
    }
    case 'copyWithin':
    case 'fill':
    case 'reverse':
    case 'sort':
      return { least: 0, most: 0 };
    default:
      return undefined;
  }
}

const mutationsByFamily = memoize((sourceCode: SourceCode) => {
  const byFamily = new Map<string | undefined, Mutation[]>();
  forEachNode(sourceCode, sourceCode.ast, (node) => {
    const isPlace =
      node.type === AST_NODE_TYPES.Identifier || node.type === AST_NODE_TYPES.MemberExpression;
    for (const found of isPlace && writeOf(node)
      ? mutationsByWrite(node)
      : [mutationByCall(node)]) {
      if (!found) continue;
      const family = familyOf(sourceCode, found.subject);
      const known = byFamily.get(family);
      if (known) known.push(found);
      else byFamily.set(family, [found]);
    }
  });
  byFamily.delete(undefined);
  return byFamily;
});

/** All that the file does to a place, or to one of its family. */
export function mutationsOf(sourceCode: SourceCode, place: TSESTree.Node): readonly Mutation[] {
  return mutationsByFamily(sourceCode).get(familyOf(sourceCode, place)) ?? [];
}

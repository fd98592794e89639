import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { primitiveOf } from '../shapes/possible-types';
import { isFunctionNode } from '../syntax/functions';
import { destinationOf, hasFixedType } from './destination';
import { isCallWithArguments } from './generic-call';
import { resultsOf } from './results';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A declaration that takes its type from its initializer when it has no annotation. */
export type Holder =
  TSESTree.AccessorProperty | TSESTree.PropertyDefinition | TSESTree.VariableDeclarator;

export function isHolder(node: TSESTree.Node): node is Holder {
  return (
    node.type === AST_NODE_TYPES.VariableDeclarator ||
    node.type === AST_NODE_TYPES.PropertyDefinition ||
    node.type === AST_NODE_TYPES.AccessorProperty
  );
}

/** Whether it keeps the literal type of its initializer. */
export function isConstantHolder(holder: Holder): boolean {
  return holder.type === AST_NODE_TYPES.VariableDeclarator
    ? holder.parent.kind !== 'let' && holder.parent.kind !== 'var'
    : holder.readonly;
}

/** The places in the file that read the variables of a declarator. A property gives none. */
export function readsOfHolder(sourceCode: SourceCode, holder: Holder): TSESTree.Node[] {
  return sourceCode
    .getDeclaredVariables(holder)
    .flatMap(({ references }) => references.filter((reference) => reference.isRead()))
    .map(({ identifier }) => identifier);
}

/** Whether a declaration file would show the declaration's type. */
export function isVisibleOutside(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  for (let at = node; at.parent; at = at.parent) {
    if (at.type === AST_NODE_TYPES.BlockStatement) return false;
    if (at.type.startsWith('Export')) return true;
    if ('accessibility' in at && at.accessibility === 'private') return false;
    if ('key' in at && at.key.type === AST_NODE_TYPES.PrivateIdentifier) return false;
    const isMentionedByExport = sourceCode
      .getDeclaredVariables(at)
      .flatMap(({ references }) => references)
      .some(({ identifier }) => /^(Export|TS(Export|Type|Qualified))/.test(identifier.parent.type));
    if (isMentionedByExport) return true;
  }
  return false;
}

/**
 * Whether a declaration file needs the `written` type at this node, though it is identical to the
 * `inferred` one: under `isolatedDeclarations`, or as the other may have no name that it can reach.
 */
export function isNeededByDeclarationFile(
  { settings, sourceCode }: Types,
  node: TSESTree.Node,
  written: Type,
  inferred: Type,
): boolean {
  const emitsDeclarations = settings.raw.declaration === true || settings.raw.composite === true;
  const isRenamed = written !== inferred && primitiveOf(inferred) === undefined;
  const isNeeded = settings.isolatedDeclarations || (emitsDeclarations && isRenamed);
  return isNeeded && isVisibleOutside(sourceCode, node);
}

/** Whether some read of the variable stores it where a literal type would widen. */
export function isReadIntoWideningPlace(types: Types, holder: Holder): boolean {
  return readsOfHolder(types.sourceCode, holder).some((read) => {
    const destination = destinationOf(read);
    const { receiver, carriers } = destination;
    const stores =
      carriers.length > 0 ||
      isHolder(receiver) ||
      isFunctionNode(receiver) ||
      isCallWithArguments(receiver) ||
      receiver.type === AST_NODE_TYPES.AssignmentPattern;
    return stores && !hasFixedType(types, destination);
  });
}

/**
 * Whether a place accepts `current` and would refuse `next`. That happens even between identical
 * types: only an object literal's type, not an interface, passes for a `Record`.
 */
export function tellsApart(types: Types, place: TSESTree.Node, current: Type, next: Type): boolean {
  if (current === next) return false;
  const expected = types.contextualTypeOf(place as TSESTree.Expression);
  return !!expected && current.isAssignableTo(expected) && !next.isAssignableTo(expected);
}

/** Whether the expression makes an object whose excess properties its context would refuse. */
export function hasFreshObject(node: TSESTree.Node): boolean {
  const pending = new Set([node]);
  for (const each of pending) {
    if (each.type === AST_NODE_TYPES.ObjectExpression) return true;
    const parts = each.type === AST_NODE_TYPES.ArrayExpression ? each.elements : resultsOf(each);
    for (const part of parts) if (part) pending.add(part);
  }
  return false;
}

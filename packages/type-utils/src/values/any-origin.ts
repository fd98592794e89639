import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Declaration } from '../engine/model/declaration';
import type { ChildField } from '../engine/model/syntax-names';
import type { TypeSymbol } from '../engine/model/symbol';
import type { Types } from '../engine/types';
import { MAX_ANY_ORIGIN_STEPS } from '../limits';
import { abbreviate } from '../syntax/abbreviate';
import { unwrap } from '../syntax/unwrap';

export interface UnresolvedImport {
  readonly name: string;
  /** The module specifier as written, with its quotes. */
  readonly from: string;
}

/**
 * Why a value is `any` and what to do about it, as sentences for a message.
 *
 * @example
 * context.report({ node, messageId: 'unsafe', data: { advice: adviceOnAny(types, node) } });
 */
export function adviceOnAny(
  types: Types,
  value: TSESTree.Node,
  type = types.typeOf(value),
): string {
  if (type.isError || type.typeArguments.some(({ isError }) => isError)) {
    const culprit = unresolvedImportBehind(types, value);
    return culprit
      ? `The import of \`${abbreviate(culprit.name)}\` from ${culprit.from} did not resolve: fix that import, or install the module's types.`
      : 'Its type did not resolve: fix the compiler errors behind it, and check that the tsconfig includes its declarations.';
  }
  if (!types.settings.noImplicitThis && startsWithUntypedThis(types, value)) {
    return '`this` has no type here: declare a `this` parameter, or turn on `noImplicitThis`.';
  }
  return 'Give it a type, or use `unknown` and narrow it.';
}

/** The import whose failure leaves a value without a type, in this file or in another. */
export function unresolvedImportBehind(
  types: Types,
  value: TSESTree.Node,
): UnresolvedImport | undefined {
  const start = types.declarationOf(value);
  const pending = start ? [start] : [];
  for (let step = 0; step < MAX_ANY_ORIGIN_STEPS; step++) {
    const node = pending.shift();
    if (!node) break;
    if (node.kind !== 'Identifier') {
      pending.push(...sourcesOfType(node));
      continue;
    }
    const symbol = symbolNamedBy(types, node);
    if (symbol?.is('Alias') && symbol.resolved === symbol) return lastImport(symbol);
    pending.push(...(symbol?.resolved.declarations ?? []));
  }
  return undefined;
}

/** One broken import is behind many findings, whose trails meet. */
const knownSymbols = new WeakMap<Declaration, TypeSymbol | undefined>();

function symbolNamedBy(types: Types, name: Declaration): TypeSymbol | undefined {
  if (!knownSymbols.has(name)) knownSymbols.set(name, lookUp(types, name));
  return knownSymbols.get(name);
}

function lookUp({ checker }: Types, name: Declaration): TypeSymbol | undefined {
  const { parent } = name;
  // The compiler answers with a placeholder for a type name that failed, which hides the import.
  if (parent?.kind === 'TypeReference') return checker.resolveName(name.text, 'Type', name);
  if (parent?.kind === 'QualifiedName' && parent.child('left')?.isSameAs(name)) {
    return checker.resolveName(name.text, 'Namespace', name) ?? name.symbol;
  }
  if (parent?.kind === 'ShorthandPropertyAssignment') {
    return checker.resolveName(name.text, 'Value', name);
  }
  return name.symbol;
}

/** The pieces of syntax from which a node takes its type. */
function sourcesOfType(node: Declaration): readonly Declaration[] {
  const children = (...fields: ChildField[]): Declaration[] =>
    fields.flatMap((field) => node.child(field) ?? []);
  switch (node.kind) {
    case 'PropertyAccessExpression':
      return children('expression', 'name');
    case 'BinaryExpression':
    case 'QualifiedName':
      return children('left', 'right');
    case 'ConditionalExpression':
      return children('whenTrue', 'whenFalse');
    case 'IntersectionType':
    case 'UnionType':
      return node.children('types');
    case 'TypeReference':
      return [...children('typeName'), ...node.children('typeArguments')];
    case 'BindingElement':
      return node.parent?.parent ? [node.parent.parent] : [];
    case 'ReturnStatement':
      return children('expression');
    case 'Block':
      return node.children('statements').filter(({ kind }) => kind === 'ReturnStatement');
    default:
      return children(
        ...(['type', 'initializer', 'expression', 'body'] as const),
        ...(['elementType', 'objectType', 'exprName', 'tag'] as const),
      ).slice(0, 1);
  }
}

/** Of a chain of imports and re-exports that leads nowhere, the link that broke. */
function lastImport(alias: TypeSymbol): UnresolvedImport | undefined {
  const chain = new Set([alias]);
  for (const link of chain) if (link.aliasTarget?.is('Alias')) chain.add(link.aliasTarget);
  for (const { name, declarations } of [...chain].reverse()) {
    for (let at = declarations[0]; at; at = at.parent) {
      const from = at.child('moduleSpecifier') ?? at.child('moduleReference')?.child('expression');
      if (from) return { name, from: from.text };
    }
  }
  return undefined;
}

function startsWithUntypedThis(types: Types, value: TSESTree.Node): boolean {
  let root = unwrap(value);
  for (;;) {
    if (root.type === AST_NODE_TYPES.MemberExpression) root = unwrap(root.object);
    else if (root.type === AST_NODE_TYPES.CallExpression) root = unwrap(root.callee);
    else return root.type === AST_NODE_TYPES.ThisExpression && types.typeOf(root).kind === 'any';
  }
}

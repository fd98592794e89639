import path from 'node:path';

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Declaration } from '../engine/model/declaration';
import type { TypeSymbol } from '../engine/model/symbol';
import type { Type } from '../engine/model/type';
import { toCompilerPath } from '../engine/paths';
import type { Types } from '../engine/types';
import { keywordOf } from '../kinds/keywords';
import { isDeclaredByPackage } from './package-origin';

/**
 * Names a type or a value in a rule's options. A plain string matches the name wherever it is
 * declared. A `path` is relative to `tsconfigRootDir`.
 *
 * @example
 * const allow: TypeSpecifier[] = [
 *   { from: 'lib', name: ['URL', 'Date'] },
 *   { from: 'file', name: 'Money', path: 'src/money.ts' },
 *   { from: 'package', name: 'FastifyReply', package: 'fastify' },
 * ];
 */
export type TypeSpecifier =
  | string
  | { readonly from: 'file'; readonly name: string | readonly string[]; readonly path?: string }
  | { readonly from: 'lib'; readonly name: string | readonly string[] }
  | {
      readonly from: 'package';
      readonly name: string | readonly string[];
      readonly package: string;
    };

/** Where the paths in specifiers start from. A `Types` is one. */
type Project = Pick<Types, 'rootDirectory'>;

/**
 * Whether a specifier names the type: by its alias or its own name, by a part of an intersection,
 * or by every member of a union.
 *
 * @example
 * typeMatchesSpecifier(types, types.typeOf(node), { from: 'lib', name: 'Promise' });
 */
export function typeMatchesSpecifier(
  project: Project,
  type: Type,
  specifier: TypeSpecifier,
): boolean {
  return typeMatchesSomeSpecifier(project, type, [specifier]);
}

/**
 * Whether the specifiers name the type. Each member of a union may match a different one.
 *
 * @example
 * if (typeMatchesSomeSpecifier(types, types.typeOf(node), options.allow)) return;
 */
export function typeMatchesSomeSpecifier(
  project: Project,
  type: Type,
  specifiers: readonly TypeSpecifier[] = [],
): boolean {
  if (specifiers.length === 0 || type.isError) return false;
  if (specifiers.some((specifier) => namesType(project, specifier, type))) return true;
  const matches = (member: Type): boolean => typeMatchesSomeSpecifier(project, member, specifiers);
  if (type.kind === 'union') return type.members.every(matches);
  return type.kind === 'intersection' && type.members.some(matches);
}

/**
 * Whether the specifiers name the value that an identifier or a member access refers to, by the
 * name written there or the name that it was imported from.
 *
 * @example
 * valueMatchesSomeSpecifier(types, call.callee, [
 *   { from: 'package', name: 'it', package: 'node:test' },
 * ]);
 */
export function valueMatchesSomeSpecifier(
  types: Types,
  node: TSESTree.Node,
  specifiers: readonly TypeSpecifier[] = [],
): boolean {
  const reference = specifiers.length > 0 ? namingNode(node) : undefined;
  if (!reference) return false;
  const written = 'name' in reference ? reference.name : reference.value;
  const symbol = types.symbolOf(reference)?.resolved;
  return specifiers.some((specifier) => {
    if (!hasName(specifier, written) && !(symbol && hasName(specifier, symbol.name))) return false;
    if (typeof specifier === 'string' || isFrom(types, specifier, symbol)) return true;
    // `const { it } = await import('node:test')` is declared here, but its type is the package's.
    const type = types.typeOf(reference);
    return isFrom(types, specifier, type.alias) || isFrom(types, specifier, type.symbol);
  });
}

function namingNode(
  node: TSESTree.Node,
):
  | TSESTree.Identifier
  | TSESTree.JSXIdentifier
  | TSESTree.PrivateIdentifier
  | TSESTree.StringLiteral
  | undefined {
  switch (node.type) {
    case AST_NODE_TYPES.Identifier:
    case AST_NODE_TYPES.JSXIdentifier:
    case AST_NODE_TYPES.PrivateIdentifier:
      return node;
    case AST_NODE_TYPES.Literal:
      return typeof node.value === 'string' ? node : undefined;
    case AST_NODE_TYPES.ChainExpression:
    case AST_NODE_TYPES.TSInstantiationExpression:
    case AST_NODE_TYPES.TSNonNullExpression:
      return namingNode(node.expression);
    case AST_NODE_TYPES.MemberExpression:
      if (node.computed && node.property.type !== AST_NODE_TYPES.Literal) return undefined;
      return namingNode(node.property);
    default:
      return undefined;
  }
}

function namesType(project: Project, specifier: TypeSpecifier, type: Type): boolean {
  const keyword = type.kind === 'booleanLiteral' ? String(type.value) : keywordOf(type);
  if (keyword !== undefined && hasName(specifier, keyword)) {
    return typeof specifier === 'string' || specifier.from === 'lib';
  }
  return [type.alias, type.symbol].some(
    (symbol) =>
      symbol !== undefined && hasName(specifier, symbol.name) && isFrom(project, specifier, symbol),
  );
}

function hasName(specifier: TypeSpecifier, name: string): boolean {
  const names = typeof specifier === 'string' ? specifier : specifier.name;
  return typeof names === 'string' ? names === name : names.includes(name);
}

function isFrom(
  project: Project,
  specifier: TypeSpecifier,
  symbol: TypeSymbol | undefined,
): boolean {
  if (typeof specifier === 'string') return true;
  return (symbol?.declarations ?? []).some((declaration) => {
    switch (specifier.from) {
      case 'lib':
        return declaration.isInDefaultLibrary;
      case 'package':
        return isDeclaredByPackage(declaration, specifier.package);
      case 'file':
        return isInFile(project, declaration, specifier.path);
    }
  });
}

function isInFile(project: Project, declaration: Declaration, file: string | undefined): boolean {
  const { fileName } = declaration;
  if (file === undefined) {
    return !declaration.isInDefaultLibrary && !fileName.includes('/node_modules/');
  }
  const wanted = toCompilerPath(path.resolve(project.rootDirectory, file));
  return fileName.toLowerCase() === wanted.toLowerCase();
}

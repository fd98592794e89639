import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import { isFunctionNode } from './functions';
import { followsNodeFormats, isModuleFile, usesImportMeta } from './module-kind';
import { forEachNode } from './traverse';

// These enum values are the same in every supported compiler.
const MODULES_WITHOUT_AWAIT: readonly unknown[] = [0, 1, 2, 3, 5, 6];
const ES2017 = 4;

/**
 * Whether `await` compiles here: in the body of an async function, or at the top level of an
 * ECMAScript module.
 *
 * @example
 * const fix = canAwaitAt(types, node) ? addPrefix(sourceCode, node, 'await') : null;
 */
export function canAwaitAt(types: Types, node: TSESTree.Node): boolean {
  for (let child = node, at = node.parent; at; child = at, at = at.parent) {
    if (isFunctionNode(at)) return at.async && at.body === child;
    switch (at.type) {
      case AST_NODE_TYPES.AccessorProperty:
      case AST_NODE_TYPES.PropertyDefinition:
      case AST_NODE_TYPES.StaticBlock:
      case AST_NODE_TYPES.TSEnumDeclaration:
      case AST_NODE_TYPES.TSModuleBlock:
        return false;
      case AST_NODE_TYPES.Program:
        return allowsTopLevelAwait(types) || hasTopLevelAwait(types);
    }
  }
  return false;
}

function allowsTopLevelAwait({ sourceCode, fileName, settings }: Types): boolean {
  const { module, target } = settings.raw;
  if (!isModuleFile(sourceCode, fileName, settings) || /\.c[jt]s$/.test(fileName)) return false;
  if (MODULES_WITHOUT_AWAIT.includes(module)) return false;
  if (typeof target === 'number' && target < ES2017) return false;
  if (!followsNodeFormats(settings) || /\.m[jt]s$/.test(fileName)) return true;
  // The file may be CommonJS, unless it has syntax that would not compile there.
  return (
    usesImportMeta(sourceCode) ||
    (settings.verbatimModuleSyntax && sourceCode.ast.body.some(isValueImport))
  );
}

function isValueImport(statement: TSESTree.Node): boolean {
  return statement.type === AST_NODE_TYPES.ImportDeclaration && statement.importKind === 'value';
}

function hasTopLevelAwait({ sourceCode }: Types): boolean {
  let found = false;
  forEachNode(sourceCode, sourceCode.ast, (node) => {
    found ||= node.type === AST_NODE_TYPES.AwaitExpression;
    return found || isFunctionNode(node) ? 'skip' : undefined;
  });
  return found;
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { settingsOf } from '../engine/file-facts';
import type { TypedContext } from '../engine/get-types';
import { enclosingFunction, type FunctionNode } from '../syntax/functions';
import { type Holder, isVisibleOutside } from '../syntax/holders';
import { isModuleFile } from '../syntax/module-kind';
import type { Certainty } from '../values/type-facts';
import { hasCircularInitializer } from './circularity';

/**
 * Whether a variable, a property or a parameter needs its annotation although its initializer has
 * the same type: for `isolatedDeclarations`, for decorator metadata, to end a cycle, or to override
 * the type that a callback is given. It needs no types, and says `'sometimes'` where they decide.
 *
 * @example
 * const canRemoveAnnotation = needOfAnnotation(context, declarator) === 'never';
 */
export function needOfAnnotation(
  context: TypedContext,
  node: Holder | TSESTree.AssignmentPattern,
): Certainty {
  const { sourceCode } = context;
  const { isolatedDeclarations, emitDecoratorMetadata } = sourceCode.parserServices ?? {};
  const isParameter = node.type === AST_NODE_TYPES.AssignmentPattern;
  const owner = isParameter ? enclosingFunction(node) : undefined;

  if (isolatedDeclarations && isInDeclarationOutput(context, node)) {
    if (!isPlainLiteral(initializerOf(node))) return 'always';
  }
  // A bundler can emit the metadata without being told so in the tsconfig.
  if (owner ? hasDecorators(owner) : 'decorators' in node && node.decorators.length > 0) {
    return emitDecoratorMetadata ? 'always' : 'sometimes';
  }
  const isDoubtful = isParameter
    ? !owner || mayBeTypedByContext(owner)
    : hasCircularInitializer(sourceCode, node);
  return isDoubtful ? 'sometimes' : 'never';
}

function isInDeclarationOutput(context: TypedContext, node: TSESTree.Node): boolean {
  const { sourceCode, filename } = context;
  if (isVisibleOutside(sourceCode, node)) return true;
  return (
    !isModuleFile(sourceCode, filename, settingsOf(context)) &&
    !sourceCode.getAncestors(node).some(({ type }) => type === AST_NODE_TYPES.BlockStatement)
  );
}

function initializerOf(node: Holder | TSESTree.AssignmentPattern): TSESTree.Node | null {
  if (node.type === AST_NODE_TYPES.AssignmentPattern) return node.right;
  return node.type === AST_NODE_TYPES.VariableDeclarator ? node.init : node.value;
}

/** The initializers whose type a declaration file can show without the help of the checker. */
function isPlainLiteral(node: TSESTree.Node | null): boolean {
  switch (node?.type) {
    case AST_NODE_TYPES.Literal:
      return !('regex' in node);
    case AST_NODE_TYPES.TemplateLiteral:
      return node.expressions.length === 0;
    case AST_NODE_TYPES.UnaryExpression:
      return node.operator === '-' && node.argument.type === AST_NODE_TYPES.Literal;
    default:
      return false;
  }
}

function hasDecorators({ parent, params }: FunctionNode): boolean {
  if (parent.type !== AST_NODE_TYPES.MethodDefinition) return false;
  const decorated = parent.kind === 'constructor' ? parent.parent.parent : parent;
  return [decorated, ...params].some(({ decorators }) => decorators.length > 0);
}

function mayBeTypedByContext({ type, parent }: FunctionNode): boolean {
  if (type === AST_NODE_TYPES.FunctionDeclaration) return false;
  switch (parent.type) {
    case AST_NODE_TYPES.ExportDefaultDeclaration:
    case AST_NODE_TYPES.MethodDefinition:
      return false;
    case AST_NODE_TYPES.PropertyDefinition:
      return parent.typeAnnotation !== undefined;
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.id.typeAnnotation !== undefined;
    default:
      return true;
  }
}

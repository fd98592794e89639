import { expectedTypesOf, possibleCallSignatures, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  type FunctionNode,
  globalNamedBy,
  isModuleFile,
  outermostWrapper,
} from '@veritype/type-utils/syntax';

const GLOBALS_THAT_IGNORE = [
  'Promise',
  'addEventListener',
  'queueMicrotask',
  'requestAnimationFrame',
  'requestIdleCallback',
  'setImmediate',
  'setInterval',
  'setTimeout',
];
const METHODS_THAT_IGNORE = new Set(['addEventListener', 'forEach']);

/** Whether it is certain that no caller reads what the function returns. */
export function isResultIgnored(types: Types, node: FunctionNode): boolean {
  if (node.type === AST_NODE_TYPES.FunctionDeclaration) return isOnlyRun(types, node);
  // A named function expression can call itself.
  if (node.id) return false;
  const { parent } = node;
  const isNamed =
    parent.type === AST_NODE_TYPES.VariableDeclarator &&
    parent.id.type === AST_NODE_TYPES.Identifier;
  return isNamed ? isOnlyRun(types, parent) : isRunForEffect(types, node);
}

function isOnlyRun(
  types: Types,
  declaration: TSESTree.FunctionDeclaration | TSESTree.VariableDeclarator,
): boolean {
  const { sourceCode, fileName, settings } = types;
  const isVariable = declaration.type === AST_NODE_TYPES.VariableDeclarator;
  const { parent } = isVariable ? declaration.parent : declaration;
  if (parent.type.startsWith('Export')) return false;
  if (parent === sourceCode.ast && !isModuleFile(sourceCode, fileName, settings)) return false;
  const uses = sourceCode.getDeclaredVariables(declaration)[0]?.references ?? [];
  return uses.every((use) => use.init === true || isRunForEffect(types, use.identifier));
}

function isRunForEffect(types: Types, value: TSESTree.Node): boolean {
  const { parent } = value;
  if (parent?.type === AST_NODE_TYPES.JSXExpressionContainer) return isReactHandler(types, parent);
  if (
    parent?.type !== AST_NODE_TYPES.CallExpression &&
    parent?.type !== AST_NODE_TYPES.NewExpression
  ) {
    return false;
  }
  if (parent.callee === value) {
    return outermostWrapper(parent).parent?.type === AST_NODE_TYPES.ExpressionStatement;
  }
  // What follows the callback is handed on to it.
  const isCallback = parent.arguments.slice(0, 2).some((each) => each === value);
  if (!isCallback) return false;
  if (globalNamedBy(types.sourceCode, parent.callee, GLOBALS_THAT_IGNORE)) return true;
  const method =
    parent.type === AST_NODE_TYPES.CallExpression && calledMethodOf(types.sourceCode, parent);
  return (
    !!method && METHODS_THAT_IGNORE.has(method.name) && !!types.symbolOf(parent.callee)?.isBuiltIn
  );
}

/** React drops the result of `onClick` on a `<button>`. A component of any other kind may read it. */
function isReactHandler(
  types: Types,
  { parent, expression }: TSESTree.JSXExpressionContainer,
): boolean {
  if (parent.type !== AST_NODE_TYPES.JSXAttribute) return false;
  const { sourceCode } = types;
  return (
    /^on[A-Z]/.test(sourceCode.getText(parent.name)) &&
    /^[a-z]\w*$/.test(sourceCode.getText(parent.parent.name)) &&
    expectedTypesOf(types, expression as TSESTree.Expression)
      .flatMap(possibleCallSignatures)
      .some(({ declaration }) => declaration?.fileName.includes('/@types/react/'))
  );
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  DefinitionType,
  enclosingFunction,
  isFunctionNode,
  isWithin,
} from '@veritype/type-utils/syntax';

type Variable = TSESLint.Scope.Variable;

/** A global counts as a value, and so does every variable of a parser that knows no types. */
export function isValue(variable: Variable): boolean {
  const [first] = variable.defs;
  if (!first) return true;
  const isTypeImport = [first.node, first.parent].some(
    (node) => node && 'importKind' in node && node.importKind === 'type',
  );
  return !isTypeImport && (!('isValueVariable' in variable) || variable.isValueVariable);
}

/** `type Listener = (event: Event) => void` */
export function isSignatureParameter({ defs }: Variable): boolean {
  return defs.every(({ type, node }) => type === DefinitionType.Parameter && !isFunctionNode(node));
}

/** `const run = function run() {}`, also behind `||` or `?:`. */
export function isOwnName({ defs: [inner] }: Variable, { defs: [outer] }: Variable): boolean {
  if (inner?.type !== DefinitionType.FunctionName && inner?.type !== DefinitionType.ClassName) {
    return false;
  }
  let holder: TSESTree.Node = inner.node.parent;
  while (
    holder.type === AST_NODE_TYPES.LogicalExpression ||
    holder.type === AST_NODE_TYPES.ConditionalExpression
  ) {
    holder = holder.parent;
  }
  return initializerIn(holder) !== undefined && outer?.name.parent === holder;
}

/** `class Box<T> { static of<T>() {} }`: a static method cannot see the class's `T`. */
export function isStaticTwin(inner: Variable, outer: Variable): boolean {
  const method = inner.scope.block.parent;
  return (
    [inner, outer].every(isTypeParameter) &&
    method?.type === AST_NODE_TYPES.MethodDefinition &&
    method.static &&
    method.parent.parent === outer.scope.block
  );
}

/** A name in `declare global`, or one that adds to a type which is imported from that module. */
export function isAugmentation(inner: Variable, outer: Variable): boolean {
  const source = outer.defs[0]?.parent;
  const extended =
    source?.type === AST_NODE_TYPES.ImportDeclaration && !isValue(outer) && !isTypeParameter(inner)
      ? source.source.value
      : undefined;
  for (let at: TSESTree.Node | undefined = inner.scope.block; at; at = at.parent) {
    if (at.type !== AST_NODE_TYPES.TSModuleDeclaration) continue;
    if (at.kind === 'global' || ('value' in at.id && at.id.value === extended)) return true;
  }
  return false;
}

/** `declare const name: string`, which in a declaration file describes what is there already. */
export function isDeclaredGlobal({ defs }: Variable): boolean {
  return defs.some(
    ({ node, parent }) =>
      node.type !== AST_NODE_TYPES.TSDeclareFunction &&
      [node, parent].some((each) => each && 'declare' in each && each.declare),
  );
}

/** `const user = users.find((user) => user.isAdmin)` */
export function isInInitializingCallback(inner: Variable, outer: Variable): boolean {
  const callback = inner.scope.variableScope.block;
  const name = outer.defs[0]?.name;
  if (!name || !isFunctionNode(callback)) return false;
  if (enclosingFunction(callback) !== enclosingFunction(name)) return false;
  const call = callAround(callback);
  return call !== undefined && initializes(call, name);
}

function callAround({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  if (!parent) return undefined;
  return parent.type === AST_NODE_TYPES.CallExpression ? parent : callAround(parent);
}

/** Whether a call is part of what gives a name, or the pattern around it, its value. */
function initializes(call: TSESTree.Node, { parent }: TSESTree.Node): boolean {
  if (!parent || isFunctionNode(parent)) return false;
  const initializer = initializerIn(parent);
  if (initializer && isWithin(call, initializer)) return true;
  return parent.type !== AST_NODE_TYPES.VariableDeclarator && initializes(call, parent);
}

function initializerIn(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === AST_NODE_TYPES.AssignmentPattern) return node.right;
  if (node.type !== AST_NODE_TYPES.VariableDeclarator) return undefined;
  const loop = node.parent.parent;
  return node.init ?? ('right' in loop ? loop.right : undefined);
}

function isTypeParameter({ defs }: Variable): boolean {
  return defs[0]?.node.type === AST_NODE_TYPES.TSTypeParameter;
}

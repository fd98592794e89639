import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { enclosingFunction, unwrap, variableOf } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A value that something else still refers to. */
export interface SharedValue {
  readonly node: TSESTree.Expression;
  /** The expression whose place gives it its new type: itself, or the array it is spread into. */
  readonly placed: TSESTree.Expression;
}

/** The references within an expression that are stored with it. What a call returns may be new. */
export function sharedValuesIn(root: TSESTree.Node): SharedValue[] {
  const found: SharedValue[] = [];
  const pending = [root];
  for (const node of pending) {
    if (isReference(node)) found.push({ node, placed: node });
    switch (node.type) {
      case AST_NODE_TYPES.ArrayExpression:
        for (const element of node.elements) {
          if (element?.type !== AST_NODE_TYPES.SpreadElement)
            pending.push(...(element ? [element] : []));
          else if (isReference(element.argument))
            found.push({ node: element.argument, placed: node });
        }
        break;
      case AST_NODE_TYPES.ObjectExpression:
        for (const each of node.properties) if ('value' in each) pending.push(each.value);
        break;
      case AST_NODE_TYPES.ConditionalExpression:
        pending.push(node.consequent, node.alternate);
        break;
      case AST_NODE_TYPES.LogicalExpression:
        pending.push(...(node.operator === '&&' ? [] : [node.left]), node.right);
        break;
      case AST_NODE_TYPES.SequenceExpression:
        pending.push(...node.expressions.slice(-1));
        break;
      default:
    }
  }
  return found;
}

function isReference(node: TSESTree.Node): node is TSESTree.Expression {
  const inner = unwrap(node);
  if (inner.type === AST_NODE_TYPES.Identifier) return inner.name !== 'undefined';
  return (
    inner.type === AST_NODE_TYPES.MemberExpression || inner.type === AST_NODE_TYPES.ThisExpression
  );
}

/** Whether a function built the value itself, and returns the only reference to it. */
export function isBuiltLocally(sourceCode: SourceCode, returned: TSESTree.Node): boolean {
  const name = unwrap(returned);
  const variable = name.type === AST_NODE_TYPES.Identifier && variableOf(sourceCode, name);
  const owner = enclosingFunction(returned);
  if (!variable || variable.defs[0]?.node.type !== AST_NODE_TYPES.VariableDeclarator) return false;
  if (variable.scope.variableScope.block !== owner) return false;
  return variable.references.every(({ identifier, writeExpr }) => {
    if (enclosingFunction(identifier) !== owner && !isInCallbackOfMethod(identifier, owner)) {
      return false;
    }
    const { parent } = identifier;
    if (writeExpr) {
      const isWhole =
        parent.type === AST_NODE_TYPES.AssignmentExpression || writeExpr.parent === parent;
      return isWhole && !isReference(writeExpr);
    }
    return (
      identifier === name ||
      parent.type === AST_NODE_TYPES.MemberExpression ||
      parent.type === AST_NODE_TYPES.ReturnStatement ||
      parent.type === AST_NODE_TYPES.SpreadElement ||
      parent.type === AST_NODE_TYPES.ForOfStatement
    );
  });
}

/** As in `rows.forEach((row) => names.push(row.name))`, which is over when the function returns. */
function isInCallbackOfMethod(node: TSESTree.Node, owner: TSESTree.Node | undefined): boolean {
  const callback = enclosingFunction(node);
  return (
    callback?.parent.type === AST_NODE_TYPES.CallExpression &&
    callback.parent.callee.type === AST_NODE_TYPES.MemberExpression &&
    enclosingFunction(callback) === owner
  );
}

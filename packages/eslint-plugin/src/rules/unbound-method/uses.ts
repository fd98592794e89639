import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isWrapper,
  outermostWrapper,
  staticKeyOf,
  type Types,
  unwrap,
  variableOf,
} from '@veritype/type-utils/internal';

/** The names that the standard library and well-known packages give such a parameter. */
const THIS_PARAMETER = /^this(Args?|Argument)$/;

/** Whether the value of a member goes somewhere that it can be called without its object. */
export function losesObject(access: TSESTree.MemberExpression): boolean {
  let node: TSESTree.Node = access;
  let isStillAttached = true;
  while (node.parent && passesOn(node.parent, node)) {
    isStillAttached &&= isWrapper(node.parent);
    node = node.parent;
  }
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.CallExpression:
      return parent.callee !== node || !isStillAttached;
    case AST_NODE_TYPES.TaggedTemplateExpression:
      return !isStillAttached;
    case AST_NODE_TYPES.NewExpression:
      return parent.callee !== node;
    case AST_NODE_TYPES.AssignmentExpression:
      return parent.right === node && !reinstatesInherited(parent);
    case AST_NODE_TYPES.AssignmentPattern:
      return parent.right === node;
    case AST_NODE_TYPES.Property:
      return parent.value === node && parent.parent.type === AST_NODE_TYPES.ObjectExpression;
    case AST_NODE_TYPES.TemplateLiteral:
      return parent.parent.type === AST_NODE_TYPES.TaggedTemplateExpression;
    case AST_NODE_TYPES.AccessorProperty:
    case AST_NODE_TYPES.PropertyDefinition:
      return parent.value === node;
    case AST_NODE_TYPES.ArrayExpression:
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.ExportDefaultDeclaration:
    case AST_NODE_TYPES.JSXExpressionContainer:
    case AST_NODE_TYPES.ReturnStatement:
    case AST_NODE_TYPES.ThrowStatement:
    case AST_NODE_TYPES.TSExportAssignment:
    case AST_NODE_TYPES.VariableDeclarator:
    case AST_NODE_TYPES.YieldExpression:
      return true;
    default:
      return false;
  }
}

/** Whether a function that is the value of `child` can be the value of `parent`. */
function passesOn(parent: TSESTree.Node, child: TSESTree.Node): boolean {
  switch (parent.type) {
    case AST_NODE_TYPES.AwaitExpression:
      return true;
    case AST_NODE_TYPES.ConditionalExpression:
      return parent.test !== child;
    case AST_NODE_TYPES.LogicalExpression:
      return parent.operator !== '&&' || parent.right === child;
    case AST_NODE_TYPES.SequenceExpression:
      return parent.expressions.at(-1) === child;
    default:
      return isWrapper(parent);
  }
}

/** `this.save = super.save` leaves the method on the same object. */
function reinstatesInherited({ left, right }: TSESTree.AssignmentExpression): boolean {
  return (
    objectOf(left) === AST_NODE_TYPES.ThisExpression && objectOf(right) === AST_NODE_TYPES.Super
  );
}

function objectOf(node: TSESTree.Node): AST_NODE_TYPES | undefined {
  const inner = unwrap(node);
  return inner.type === AST_NODE_TYPES.MemberExpression ? inner.object.type : undefined;
}

/** Whether the next argument is a fitting `this`, as in `items.forEach(set.add, set)`. */
export function isPassedWithThis(types: Types, access: TSESTree.MemberExpression): boolean {
  const argument = outermostWrapper(access);
  const call = argument.parent;
  if (call?.type !== AST_NODE_TYPES.CallExpression && call?.type !== AST_NODE_TYPES.NewExpression) {
    return false;
  }
  const position = call.arguments.findIndex((each) => each === argument) + 1;
  const receiver = call.arguments[position];
  if (!receiver || receiver.type === AST_NODE_TYPES.SpreadElement) return false;
  if (!THIS_PARAMETER.test(types.signatureOf(call)?.parameters[position]?.name ?? '')) return false;
  const given = types.typeOf(receiver).nonNullable;
  return (
    given.kind !== 'never' &&
    given.isAssignableTo(types.typeOf(access.object).upperBound.nonNullable)
  );
}

/** Whether the method goes into a local variable that is only used with `call`, `apply` or `bind`. */
export function isGivenThisLater(
  { sourceCode }: Types,
  node: TSESTree.MemberExpression | TSESTree.Property,
): boolean {
  const { parent } = outermostWrapper(node);
  const stored = parent?.type === AST_NODE_TYPES.VariableDeclarator ? parent.id : undefined;
  const name = node.type === AST_NODE_TYPES.Property ? node.value : stored;
  const variable = name?.type === AST_NODE_TYPES.Identifier && variableOf(sourceCode, name);
  if (!variable) return false;
  const isExported = variable.defs.some(
    (each) => each.parent?.parent.type === AST_NODE_TYPES.ExportNamedDeclaration,
  );
  const reads = variable.references.filter((each) => each.isRead());
  return !isExported && reads.length > 0 && reads.every(({ identifier }) => givesThis(identifier));
}

function givesThis(reference: TSESTree.Node): boolean {
  const { parent } = outermostWrapper(reference);
  return (
    parent?.type === AST_NODE_TYPES.MemberExpression &&
    ['apply', 'bind', 'call'].includes(staticKeyOf(parent) ?? '')
  );
}

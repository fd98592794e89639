import { possibleCallSignatures, type Type, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isWrapper,
  outermostWrapper,
  staticKeyOf,
  unwrap,
  variableOf,
} from '@veritype/type-utils/syntax';

/** The names that the standard library and well-known packages give such a parameter. */
const THIS_PARAMETER = /^this(Args?|Argument)$/;

/** Whether the value of a member goes somewhere that it can be called without its object. */
export function losesObject(access: TSESTree.MemberExpression): boolean {
  const node = outermostCarrier(access);
  const isStillAttached = node === outermostWrapper(access);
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

/** The widest expression whose value the member can be. */
function outermostCarrier(access: TSESTree.MemberExpression): TSESTree.Node {
  let node: TSESTree.Node = access;
  while (node.parent && passesOn(node.parent, node)) node = node.parent;
  return node;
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

/** Whether whatever receives the method will call it with a fitting `this`. */
export function isPassedWithThis(types: Types, access: TSESTree.MemberExpression): boolean {
  const carrier = outermostCarrier(access);
  const given = thisArgumentAfter(types, carrier) ?? promisedThis(types, carrier);
  if (!given || given.nonNullable.kind === 'never' || given.kind === 'void') return false;
  const needed = types.typeOf(access.object).upperBound.nonNullable.literalBase;
  return given.nonNullable.isAssignableTo(needed);
}

/** The type of `set` in `items.forEach(set.add, set)`. */
function thisArgumentAfter(types: Types, argument: TSESTree.Node): Type | undefined {
  const call = argument.parent;
  if (call?.type !== AST_NODE_TYPES.CallExpression && call?.type !== AST_NODE_TYPES.NewExpression) {
    return undefined;
  }
  const position = call.arguments.findIndex((each) => each === argument) + 1;
  const receiver = position > 0 ? call.arguments[position] : undefined;
  if (!receiver || receiver.type === AST_NODE_TYPES.SpreadElement) return undefined;
  const parameter = types.signatureOf(call)?.parameters[position];
  return parameter && THIS_PARAMETER.test(parameter.name) ? types.typeOf(receiver) : undefined;
}

/** The `this` that a place declares for its function, which the compiler holds callers to. */
function promisedThis(types: Types, value: TSESTree.Node): Type | undefined {
  const expected = types.contextualTypeOf(value as TSESTree.Expression);
  const promised = expected && possibleCallSignatures(expected)[0]?.thisParameter?.type;
  // A generic place echoes the method's own signature, and so promises nothing.
  return promised?.kind === 'any' || expected?.nonNullable === types.typeOf(value).nonNullable
    ? undefined
    : promised;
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

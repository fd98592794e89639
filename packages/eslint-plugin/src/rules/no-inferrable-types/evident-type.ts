import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isConditionOfParent,
  isEqualityTest,
  isGlobal,
  storesRightSide,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

interface EvidentType {
  /** As an annotation spells it. */
  readonly name: string;
  /** Whether a constant may get a narrower type from it, such as `1` or a unique symbol. */
  readonly mayBeLiteral: boolean;
}

const GLOBAL_VALUES = new Map([
  ['Infinity', 'number'],
  ['NaN', 'number'],
  ['undefined', 'undefined'],
]);

const GLOBAL_FUNCTIONS = new Map([
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Number', 'number'],
  ['RegExp', 'RegExp'],
  ['String', 'string'],
  ['Symbol', 'symbol'],
]);

/** The type that a reader sees at a glance: that of `1`, `-1`, `!ok`, `String(id)` and the like. */
export function evidentTypeOf(
  sourceCode: SourceCode,
  node: TSESTree.Node,
): EvidentType | undefined {
  switch (node.type) {
    case AST_NODE_TYPES.Literal:
      if ('regex' in node) return { name: 'RegExp', mayBeLiteral: false };
      return node.raw === 'null'
        ? { name: 'null', mayBeLiteral: false }
        : { name: typeof node.value, mayBeLiteral: true };
    case AST_NODE_TYPES.TemplateLiteral:
      return { name: 'string', mayBeLiteral: true };
    case AST_NODE_TYPES.Identifier:
      return typeOfGlobal(sourceCode, node, GLOBAL_VALUES);
    case AST_NODE_TYPES.ChainExpression:
      return evidentTypeOf(sourceCode, node.expression);
    case AST_NODE_TYPES.CallExpression:
      return typeOfGlobal(sourceCode, node.callee, GLOBAL_FUNCTIONS);
    case AST_NODE_TYPES.NewExpression:
      return isGlobal(sourceCode, node.callee, 'RegExp')
        ? { name: 'RegExp', mayBeLiteral: false }
        : undefined;
    case AST_NODE_TYPES.UnaryExpression:
      return typeOfUnary(sourceCode, node);
    default:
      return undefined;
  }
}

function typeOfGlobal(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  known: ReadonlyMap<string, string>,
): EvidentType | undefined {
  if (node.type !== AST_NODE_TYPES.Identifier) return undefined;
  const name = known.get(node.name);
  if (name === undefined || !isGlobal(sourceCode, node, node.name)) return undefined;
  return { name, mayBeLiteral: name === 'symbol' };
}

function typeOfUnary(
  sourceCode: SourceCode,
  { operator, argument }: TSESTree.UnaryExpression,
): EvidentType | undefined {
  if (operator === '!') return { name: 'boolean', mayBeLiteral: true };
  if (operator === 'void') return { name: 'undefined', mayBeLiteral: false };
  if (argument.type === AST_NODE_TYPES.UnaryExpression) return undefined;
  const operand = evidentTypeOf(sourceCode, argument);
  if (operand?.name === 'bigint') return operator === '-' ? operand : undefined;
  return operand?.name === 'number' && (operator === '-' || operator === '+') ? operand : undefined;
}

/** Whether the code around a read compiles the same for `1` as for `number`. */
export function ignoresLiteralType(sourceCode: SourceCode, read: TSESTree.Node): boolean {
  const { parent } = read;
  switch (parent?.type) {
    case AST_NODE_TYPES.AssignmentExpression:
      return !storesRightSide(parent);
    case AST_NODE_TYPES.ExpressionStatement:
    case AST_NODE_TYPES.UnaryExpression:
      return true;
    case AST_NODE_TYPES.BinaryExpression:
      return !isEqualityTest(parent) && parent.operator !== 'in';
    case AST_NODE_TYPES.MemberExpression:
      return parent.object === read;
    // A generic call can pass the literal on, and an enum parameter accepts `number` but not `99`.
    case AST_NODE_TYPES.CallExpression:
      return isGlobalFunction(sourceCode, parent.callee) && ignoresLiteralType(sourceCode, parent);
    case AST_NODE_TYPES.TemplateLiteral:
      return ignoresLiteralType(sourceCode, parent);
    default:
      return isConditionOfParent(read);
  }
}

function isGlobalFunction(sourceCode: SourceCode, callee: TSESTree.Node): boolean {
  const root = callee.type === AST_NODE_TYPES.MemberExpression ? callee.object : callee;
  return root.type === AST_NODE_TYPES.Identifier && isGlobal(sourceCode, root, root.name);
}

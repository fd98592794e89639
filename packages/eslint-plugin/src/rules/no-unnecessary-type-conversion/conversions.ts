import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { globalNamedBy, staticKeyOf } from '@veritype/type-utils/syntax';

/** One of the idioms that turn a value into a primitive. */
export interface Conversion {
  /** The whole idiom, which the operand would replace. */
  readonly node: TSESTree.Expression;
  readonly operand: TSESTree.Node;
  readonly target: 'bigint' | 'boolean' | 'number' | 'string';
  /** How a message names it. */
  readonly idiom: string;
  readonly loc: TSESTree.SourceLocation;
}

const TARGETS = {
  BigInt: 'bigint',
  Boolean: 'boolean',
  Number: 'number',
  String: 'string',
} as const;
const CONVERTERS = Object.keys(TARGETS) as (keyof typeof TARGETS)[];

/** `String(a)` and its kin, and `a.toString()`. */
export function conversionByCall(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: TSESTree.CallExpression,
): Conversion | undefined {
  const { callee } = node;
  const [operand, extra] = node.arguments;
  if (!operand) {
    if (callee.type !== AST_NODE_TYPES.MemberExpression || staticKeyOf(callee) !== 'toString')
      return undefined;
    const loc = { start: callee.property.loc.start, end: node.loc.end };
    return { node, operand: callee.object, target: 'string', idiom: '.toString()', loc };
  }
  if (extra || operand.type === AST_NODE_TYPES.SpreadElement) return undefined;
  const name = globalNamedBy(sourceCode, callee, CONVERTERS);
  return name && { node, operand, target: TARGETS[name], idiom: `${name}()`, loc: callee.loc };
}

/** `'' + a`, `a + ''` and `a += ''`. */
export function conversionBySum(
  node: TSESTree.AssignmentExpression | TSESTree.BinaryExpression,
): Conversion | undefined {
  const { left, right, operator } = node;
  if (isEmptyString(right)) {
    const loc = operator === '+' ? { start: left.loc.end, end: node.loc.end } : node.loc;
    return { node, operand: left, target: 'string', idiom: `${operator} ''`, loc };
  }
  if (!isEmptyString(left)) return undefined;
  const loc = { start: node.loc.start, end: right.loc.start };
  return { node, operand: right, target: 'string', idiom: "'' +", loc };
}

/** `+a`, `!!a` and `~~a`. */
export function conversionByPrefix(node: TSESTree.UnaryExpression): Conversion | undefined {
  const { argument, operator } = node;
  const before = (
    operand: TSESTree.Node,
    target: Conversion['target'],
    idiom: string,
  ): Conversion => ({
    node,
    operand,
    target,
    idiom,
    loc: { start: node.loc.start, end: operand.loc.start },
  });
  if (operator === '+') return before(argument, 'number', '+');
  if (argument.type !== AST_NODE_TYPES.UnaryExpression || argument.operator !== operator)
    return undefined;
  if (operator === '!') return before(argument.argument, 'boolean', '!!');
  return operator === '~' ? before(argument.argument, 'number', '~~') : undefined;
}

function isEmptyString(node: TSESTree.Node): boolean {
  if (node.type === AST_NODE_TYPES.Literal) return node.value === '';
  return (
    node.type === AST_NODE_TYPES.TemplateLiteral &&
    node.quasis.length === 1 &&
    node.quasis[0]?.value.raw === ''
  );
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import type { Primitive } from '../../kinds/possible-types';
import { MAX_CONSTANTS_FOLLOWED } from '../../limits';
import { isGlobal } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { initializerOfConstant } from '../constant-bindings';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** One thing that an expression can be, as far as its syntax shows. */
export interface Possibility {
  readonly kind: Primitive | 'object';
  /** Undefined if it can be either. */
  readonly isTruthy?: boolean;
  /** The expression that spells the value out, or creates the object there and then. */
  readonly source?: TSESTree.Node;
}

const of = (...kinds: Possibility['kind'][]): Possibility[] =>
  kinds.map((kind) => ({
    kind,
    isTruthy:
      kind === 'object' || kind === 'symbol' ? true : isNullishKind(kind) ? false : undefined,
  }));

const ANYTHING = of(
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'symbol',
  'object',
);
const NUMERIC = of('number', 'bigint');
const CONVERSIONS = {
  BigInt: 'bigint',
  Boolean: 'boolean',
  Number: 'number',
  String: 'string',
  Symbol: 'symbol',
} as const;
const BOOLEAN_OPERATORS = new Set([
  '==',
  '!=',
  '===',
  '!==',
  '<',
  '<=',
  '>',
  '>=',
  'in',
  'instanceof',
]);

export function isNullishKind(kind: Possibility['kind']): boolean {
  return kind === 'null' || kind === 'undefined';
}

const known = new WeakMap<TSESTree.Node, readonly Possibility[]>();

/** What an expression can be, without types. */
export function possibilitiesOf(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  followed = 0,
): readonly Possibility[] {
  let possibilities = known.get(node);
  if (!possibilities) {
    possibilities = merged(evaluate(sourceCode, unwrap(node), followed));
    if (followed === 0) known.set(node, possibilities);
  }
  return possibilities;
}

/**
 * True or false if every possibility agrees.
 *
 * @example
 * syntacticTruthiness(sourceCode, node); // true for `() => {}`
 */
export function syntacticTruthiness(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  followed = 0,
): boolean | undefined {
  const [first, ...others] = possibilitiesOf(sourceCode, node, followed);
  return others.every(({ isTruthy }) => isTruthy === first?.isTruthy) ? first?.isTruthy : undefined;
}

function evaluate(
  sourceCode: SourceCode,
  node: TSESTree.Node,
  followed: number,
): readonly Possibility[] {
  const inner = (child: TSESTree.Node): readonly Possibility[] =>
    possibilitiesOf(sourceCode, child, followed);
  const truth = (child: TSESTree.Node): boolean | undefined =>
    syntacticTruthiness(sourceCode, child, followed);
  switch (node.type) {
    case AST_NODE_TYPES.Literal:
      if ('regex' in node) return [{ kind: 'object', isTruthy: true, source: node }];
      return [
        {
          kind: node.value === null ? 'null' : (typeof node.value as Primitive),
          isTruthy: Boolean(node.value),
          source: node,
        },
      ];
    case AST_NODE_TYPES.TemplateLiteral: {
      const hasText = node.quasis.some(({ value }) => value.cooked !== '');
      if (node.expressions.length === 0)
        return [{ kind: 'string', isTruthy: hasText, source: node }];
      return [{ kind: 'string', isTruthy: hasText || undefined }];
    }
    case AST_NODE_TYPES.ArrayExpression:
    case AST_NODE_TYPES.ArrowFunctionExpression:
    case AST_NODE_TYPES.ClassExpression:
    case AST_NODE_TYPES.FunctionExpression:
    case AST_NODE_TYPES.NewExpression:
    case AST_NODE_TYPES.ObjectExpression:
      return [{ kind: 'object', isTruthy: true, source: node }];
    case AST_NODE_TYPES.ImportExpression:
    case AST_NODE_TYPES.JSXElement:
    case AST_NODE_TYPES.JSXFragment:
      return of('object');
    case AST_NODE_TYPES.Identifier:
      return isGlobal(sourceCode, node, 'undefined')
        ? of('undefined')
        : ofConstant(sourceCode, node, followed);
    case AST_NODE_TYPES.UpdateExpression:
      return NUMERIC;
    case AST_NODE_TYPES.UnaryExpression:
      return ofUnary(node.operator, node.operator === '!' ? truth(node.argument) : undefined);
    case AST_NODE_TYPES.BinaryExpression:
      return ofBinary(node.operator, () => [inner(node.left), inner(node.right)]);
    case AST_NODE_TYPES.LogicalExpression:
      return ofLogical(node.operator, inner(node.left), inner(node.right));
    case AST_NODE_TYPES.AssignmentExpression: {
      const operator = node.operator.slice(0, -1);
      if (operator === '') return inner(node.right);
      if (['&&', '||', '??'].includes(operator))
        return ofLogical(operator, ANYTHING, inner(node.right));
      return ofBinary(operator, () => [ANYTHING, inner(node.right)]);
    }
    case AST_NODE_TYPES.ConditionalExpression:
      return [...inner(node.consequent), ...inner(node.alternate)];
    case AST_NODE_TYPES.SequenceExpression:
      return node.expressions.slice(-1).flatMap(inner);
    case AST_NODE_TYPES.CallExpression: {
      const [, kind] =
        Object.entries(CONVERSIONS).find(([name]) => isGlobal(sourceCode, node.callee, name)) ?? [];
      const [argument] = node.arguments;
      if (kind === 'boolean') return [{ kind, isTruthy: argument ? truth(argument) : false }];
      return kind ? of(kind) : ANYTHING;
    }
    default:
      return ANYTHING;
  }
}

/** A name for a fixed primitive, like `const DEBUG = false`, is a switch that someone means to flip. */
function ofConstant(
  sourceCode: SourceCode,
  name: TSESTree.Identifier,
  followed: number,
): readonly Possibility[] {
  const initializer = followed < MAX_CONSTANTS_FOLLOWED && initializerOfConstant(sourceCode, name);
  if (!initializer) return ANYTHING;
  const possibilities = possibilitiesOf(sourceCode, initializer, followed + 1);
  const [only, ...others] = possibilities;
  const isSwitch =
    others.length === 0 &&
    only?.kind !== 'object' &&
    (only?.source !== undefined ||
      (only?.isTruthy !== undefined && only.kind !== 'string' && only.kind !== 'symbol'));
  if (isSwitch) return ANYTHING;
  // An object is no longer new once it has a name, and may have been changed since.
  return possibilities.map(({ kind, isTruthy }) => ({
    kind,
    isTruthy: others.length === 0 || kind !== 'boolean' ? isTruthy : undefined,
  }));
}

function ofUnary(
  operator: TSESTree.UnaryExpression['operator'],
  operandIsTruthy: boolean | undefined,
): Possibility[] {
  switch (operator) {
    case 'void':
      return of('undefined');
    case 'typeof':
      return [{ kind: 'string', isTruthy: true }];
    case '!':
    case 'delete':
      return [
        { kind: 'boolean', isTruthy: operandIsTruthy === undefined ? undefined : !operandIsTruthy },
      ];
    default:
      return NUMERIC;
  }
}

function ofBinary(operator: string, operands: () => (readonly Possibility[])[]): Possibility[] {
  if (BOOLEAN_OPERATORS.has(operator)) return of('boolean');
  if (operator !== '+') return NUMERIC;
  const hasText = operands().some((side) =>
    side.every(({ kind, isTruthy }) => kind === 'string' && isTruthy),
  );
  return hasText ? [{ kind: 'string', isTruthy: true }] : [...NUMERIC, ...of('string')];
}

function ofLogical(
  operator: string,
  left: readonly Possibility[],
  right: readonly Possibility[],
): Possibility[] {
  const stopsOn = operator === '||';
  const passed =
    operator === '??'
      ? left.filter(({ kind }) => !isNullishKind(kind))
      : left
          .filter(({ isTruthy }) => isTruthy !== !stopsOn)
          .map((each) => ({ ...each, isTruthy: stopsOn }));
  const reachesRight = left.some(({ kind, isTruthy }) =>
    operator === '??' ? isNullishKind(kind) : isTruthy !== stopsOn,
  );
  return reachesRight ? [...passed, ...right] : passed;
}

/** Keeps the list short in a long chain, at the price of where its members came from. */
function merged(possibilities: readonly Possibility[]): readonly Possibility[] {
  if (possibilities.length <= ANYTHING.length * 2) return possibilities;
  return [
    ...new Map(
      possibilities.map(({ kind, isTruthy }) => [
        `${kind} ${String(isTruthy)}`,
        { kind, isTruthy },
      ]),
    ).values(),
  ];
}

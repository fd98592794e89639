import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isNullishType } from '../kinds/possible-types';
import { type FunctionNode, isFunctionNode, returnStatementsOf } from '../syntax/functions';
import { unwrap } from '../syntax/unwrap';
import { functionNamedBy } from './constant-bindings';
import { hiddenUndefined, type HiddenValue, type Tracer, within } from './hidden-value';
import { hiddenInMember } from './member-values';
import { alternativesOf } from './type-facts';
import { FALSY, NULLISH, PRESENT, TRUTHY } from './value-classes';
import { hiddenInVariable } from './variable-values';

/** Past this depth or this much work for one question, a value is taken to be anything. */
const MAX_DEPTH = 150;
const MAX_STEPS = 5000;

/** For each short-circuit operator, the values of its left side that it passes on. */
const PASSES_ON: Readonly<Record<string, number>> = { '&&': FALSY, '||': TRUTHY, '??': PRESENT };

/** Traces an expression back to where its value came from. */
class ValueTracer implements Tracer {
  readonly #settled = new Map<TSESTree.Node, readonly HiddenValue[]>();
  /** What this question has visited. An entry is empty while its node is being traced. */
  readonly #visited = new Map<TSESTree.Node, readonly HiddenValue[] | undefined>();
  #depth = 0;
  #isPartial = false;

  constructor(readonly types: Types) {}

  hiddenIn(node: TSESTree.Node): readonly HiddenValue[] {
    const settled = this.#settled.get(node);
    if (settled) return settled;
    if (this.#visited.has(node)) {
      // A loop brings nothing new back to where it started, but what lies on it is not complete.
      this.#isPartial = true;
      return this.#visited.get(node) ?? [];
    }
    if (this.#depth > MAX_DEPTH || this.#visited.size > MAX_STEPS) {
      return [
        { type: this.types.checker.intrinsic('unknown'), reason: 'its origin is too far to trace' },
      ];
    }
    const wasPartial = this.#isPartial;
    this.#isPartial = false;
    this.#visited.set(node, undefined);
    this.#depth++;
    try {
      const values = distinct(this.#trace(node));
      this.#visited.set(node, values);
      if (this.#isFinal()) this.#settled.set(node, values);
      return values;
    } finally {
      this.#isPartial ||= wasPartial;
      if (--this.#depth === 0) this.#visited.clear();
    }
  }

  #isFinal(): boolean {
    return this.#depth === 1 || !this.#isPartial;
  }

  returnedBy(callee: FunctionNode): HiddenValue[] {
    const { body } = callee;
    const results =
      body.type === AST_NODE_TYPES.BlockStatement
        ? returnStatementsOf(this.types.sourceCode, callee).flatMap(
            ({ argument }) => argument ?? [],
          )
        : [body];
    const isGeneric = callee.typeParameters !== undefined;
    return results
      .flatMap((result) => this.hiddenIn(result))
      .filter(({ type }) => !isGeneric || isNullishType(type));
  }

  #trace(node: TSESTree.Node): readonly HiddenValue[] {
    switch (node.type) {
      case AST_NODE_TYPES.Identifier:
        return hiddenInVariable(this, node);
      case AST_NODE_TYPES.MemberExpression:
        return [...this.#shortCircuit(node, node.object), ...hiddenInMember(this, node)];
      case AST_NODE_TYPES.CallExpression:
        return [...this.#shortCircuit(node, node.callee), ...this.#resultOf(node, false)];
      case AST_NODE_TYPES.AwaitExpression: {
        const operand = unwrap(node.argument);
        return [
          ...this.hiddenIn(operand).filter(({ type }) => type.kind !== 'object'),
          ...(operand.type === AST_NODE_TYPES.CallExpression ? this.#resultOf(operand, true) : []),
        ];
      }
      case AST_NODE_TYPES.ChainExpression:
      case AST_NODE_TYPES.TSSatisfiesExpression:
        return this.hiddenIn(node.expression);
      case AST_NODE_TYPES.TSAsExpression:
      case AST_NODE_TYPES.TSTypeAssertion:
        return this.hiddenIn(node.expression).filter(({ type }) => isNullishType(type));
      case AST_NODE_TYPES.TSNonNullExpression:
        return within(this.types, this.hiddenIn(node.expression), PRESENT);
      case AST_NODE_TYPES.UnaryExpression:
        return node.operator === '!' ? this.#negation(node.argument) : [];
      case AST_NODE_TYPES.SequenceExpression:
        return node.expressions.slice(-1).flatMap((last) => this.hiddenIn(last));
      case AST_NODE_TYPES.ConditionalExpression:
        return [...this.hiddenIn(node.consequent), ...this.hiddenIn(node.alternate)];
      case AST_NODE_TYPES.AssignmentExpression:
      case AST_NODE_TYPES.LogicalExpression:
        return node.operator === '=' ? this.hiddenIn(node.right) : this.#fallback(node);
      default:
        return [];
    }
  }

  /** The compiler types `!value` as `false` when it believes that the value is always truthy. */
  #negation(operand: TSESTree.Node): HiddenValue[] {
    const [first] = this.hiddenIn(operand);
    const { members } = this.types.checker.intrinsic('boolean');
    return first ? members.map((type) => ({ type, reason: first.reason })) : [];
  }

  #fallback({
    left,
    operator,
    right,
  }: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): HiddenValue[] {
    const passed = PASSES_ON[operator.slice(0, 2)];
    if (passed === undefined) return [];
    const ofLeft = this.hiddenIn(left);
    // If it believes that the right side never runs, the compiler leaves that side's type out.
    const [trigger] = within(this.types, ofLeft, ~passed);
    const ofRight = trigger ? alternativesOf(this.types.typeOf(right)) : [];
    return [
      ...within(this.types, ofLeft, passed),
      ...this.hiddenIn(right),
      ...ofRight.map((type) => ({ type, reason: trigger?.reason ?? '' })),
    ];
  }

  /** A chain that starts from a missing value is `undefined` all along. */
  #shortCircuit(
    link: TSESTree.CallExpression | TSESTree.MemberExpression,
    head: TSESTree.Node,
  ): HiddenValue[] {
    if (link.optional) {
      const [missing] = within(this.types, this.hiddenIn(head), NULLISH);
      return missing ? hiddenUndefined(this.types, missing.reason) : [];
    }
    if (head.type === AST_NODE_TYPES.MemberExpression) return this.#shortCircuit(head, head.object);
    return head.type === AST_NODE_TYPES.CallExpression ? this.#shortCircuit(head, head.callee) : [];
  }

  /** A function of this file hands on whatever its `return` statements hide. */
  #resultOf(call: TSESTree.CallExpression, isAwaited: boolean): HiddenValue[] {
    const callee =
      functionNamedBy(this.types.sourceCode, call.callee) ?? this.#methodCalledBy(call);
    return callee && !callee.generator && callee.async === isAwaited ? this.returnedBy(callee) : [];
  }

  #methodCalledBy(call: TSESTree.CallExpression): FunctionNode | undefined {
    if (unwrap(call.callee).type !== AST_NODE_TYPES.MemberExpression) return undefined;
    const declaration = this.types.signatureOf(call)?.declaration;
    const node = declaration && this.types.nodeOf(declaration);
    return node && isFunctionNode(node) ? node : undefined;
  }
}

function distinct(values: readonly HiddenValue[]): readonly HiddenValue[] {
  if (values.length < 2) return values;
  const byType = new Map<Type, HiddenValue>();
  for (const value of values) if (!byType.has(value.type)) byType.set(value.type, value);
  return [...byType.values()];
}

const tracers = new WeakMap<Types, ValueTracer>();

function tracerOf(types: Types): ValueTracer {
  let tracer = tracers.get(types);
  if (!tracer) tracers.set(types, (tracer = new ValueTracer(types)));
  return tracer;
}

/** What an expression can be at run time although its type says otherwise. */
export function hiddenValuesOf(types: Types, node: TSESTree.Node): readonly HiddenValue[] {
  return tracerOf(types).hiddenIn(node);
}

/** What a function can return although its type says otherwise. */
export function hiddenResultsOf(types: Types, callee: FunctionNode): readonly HiddenValue[] {
  return tracerOf(types).returnedBy(callee);
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { memoizeInMap } from '../../engine/memoize';
import type { Types } from '../../engine/types';
import { MAX_TRACE_DEPTH, MAX_TRACE_STEPS } from '../../limits';
import { type FunctionNode, isFunctionNode, returnedExpressionsOf } from '../../syntax/functions';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { functionNamedBy } from '../constant-bindings';
import { isCertainElement } from '../elements/certain-element';
import type { Key } from '../member-reads';
import { alternativesOf, canBeNullish } from '../type-facts';
import { ANY_VALUE, FALSY, NULLISH, PRESENT, TRUTHY } from '../value-classes';
import { hiddenByAssertion, hiddenByNonNull, hiddenByTypeArgument } from './asserted-values';
import {
  type Container,
  hiddenAnything,
  hiddenUndefined,
  type HiddenValue,
  hiddenWhenStored,
  isDoubt,
  madeBy,
  type Tracer,
  within,
} from './hidden-value';
import { hiddenByLibrary } from './library-values';
import { hiddenInMember } from './member-values';
import { hiddenInContainer, isContainerCall } from './part-values';
import { passedThrough } from './passed-through';
import { hiddenInVariable } from './variable-values';
import { hiddenInWrite } from './written-values';

/** For each short-circuit operator, the values of its left side that it passes on. */
const PASSES_ON: Readonly<Record<string, number>> = { '&&': FALSY, '||': TRUTHY, '??': PRESENT };

type Answer = readonly HiddenValue[];

/** Traces an expression back to where its value came from. */
class ValueTracer implements Tracer {
  /** Each question has an identity: a read node, or one of these objects for a write or a part. */
  readonly #writes = memoizeInMap((target: TSESTree.Node) => ({ target }));
  readonly #parts = memoizeInMap((container: Container) =>
    memoizeInMap((key: Key) => ({ container, key })),
  );
  readonly #settled = new Map<object, Answer>();
  /** What the current trace has visited. An entry is empty while its question is being answered. */
  readonly #visited = new Map<object, Answer | undefined>();
  readonly #isCertain = memoizeInMap((element: TSESTree.Node) =>
    isCertainElement(this.types, element, (stored) => hiddenWhenStored(this, stored).some(isDoubt)),
  );
  #depth = 0;
  #isPartial = false;

  constructor(readonly types: Types) {}

  hiddenIn(node: TSESTree.Node): Answer {
    return this.#answer(node, () => this.#trace(node));
  }

  hiddenAt(written: TSESTree.Node): Answer {
    const target = outermostWrapper(written);
    return this.#answer(this.#writes(target), () => hiddenInWrite(this, target));
  }

  hiddenInside(container: Container, key: Key): Answer {
    return this.#answer(this.#parts(container)(key), () => hiddenInContainer(this, container, key));
  }

  isPossible(value: HiddenValue): boolean {
    return isDoubt(value) && !(value.element && this.#isCertain(value.element));
  }

  returnedBy(callee: FunctionNode): HiddenValue[] {
    // The other types in a generic function are not those of any one call.
    const isGeneric = callee.typeParameters !== undefined;
    return returnedExpressionsOf(this.types.sourceCode, callee)
      .flatMap((result) => hiddenWhenStored(this, result))
      .filter((each) => !isGeneric || !isDoubt(each) || canBeNullish(each.type));
  }

  #answer(question: object, trace: () => Answer): Answer {
    const [settled, visited] = [this.#settled, this.#visited];
    const known = settled.get(question);
    if (known) return known;
    if (visited.has(question)) {
      // A loop brings nothing new back to where it started, but what lies on it is not complete.
      this.#isPartial = true;
      return visited.get(question) ?? [];
    }
    if (this.#depth > MAX_TRACE_DEPTH || visited.size > MAX_TRACE_STEPS)
      return hiddenAnything(this.types, 'its origin is too far to trace');
    const wasPartial = this.#isPartial;
    this.#isPartial = false;
    visited.set(question, undefined);
    this.#depth++;
    try {
      const values = distinct(trace());
      visited.set(question, values);
      if (this.#isFinal()) settled.set(question, values);
      return values;
    } finally {
      this.#isPartial ||= wasPartial;
      if (--this.#depth === 0) visited.clear();
    }
  }

  #isFinal(): boolean {
    return this.#depth === 1 || !this.#isPartial;
  }

  #trace(node: TSESTree.Node): Answer {
    switch (node.type) {
      case AST_NODE_TYPES.Identifier:
        return hiddenInVariable(this, node);
      case AST_NODE_TYPES.MemberExpression:
        return [...this.#shortCircuit(node, node.object), ...hiddenInMember(this, node)];
      case AST_NODE_TYPES.ArrayExpression:
      case AST_NODE_TYPES.ObjectExpression:
        return madeBy(this.types, node);
      case AST_NODE_TYPES.CallExpression:
        return [...this.#shortCircuit(node, node.callee), ...this.#resultOf(node, false)];
      case AST_NODE_TYPES.NewExpression:
        return isContainerCall(this.types, node) ? madeBy(this.types, node) : [];
      case AST_NODE_TYPES.AwaitExpression:
        return this.#awaited(node.argument);
      case AST_NODE_TYPES.ChainExpression:
      case AST_NODE_TYPES.TSSatisfiesExpression:
        return this.hiddenIn(node.expression);
      case AST_NODE_TYPES.TSAsExpression:
      case AST_NODE_TYPES.TSTypeAssertion:
        return hiddenByAssertion(this, node);
      case AST_NODE_TYPES.TSNonNullExpression:
        return hiddenByNonNull(this, node);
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

  #awaited(operand: TSESTree.Node): HiddenValue[] {
    const call = unwrap(operand);
    const settled = this.hiddenIn(operand).flatMap((value) =>
      alternativesOf(
        value.type.kind === 'object' ? (value.type.awaited ?? value.type) : value.type,
      ).map((type) => ({ ...value, type })),
    );
    return call.type === AST_NODE_TYPES.CallExpression
      ? [...settled, ...this.#resultOf(call, true)]
      : settled;
  }

  /** The compiler types `!value` as `false` when it believes that the value is always truthy. */
  #negation(operand: TSESTree.Node): HiddenValue[] {
    const first = this.hiddenIn(operand).find(isDoubt);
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
    const trigger = within(this.types, ofLeft, ANY_VALUE & ~passed).find(isDoubt);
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
    return [
      ...(callee && !callee.generator && callee.async === isAwaited ? this.returnedBy(callee) : []),
      ...hiddenByLibrary(this.types, call),
      ...(isAwaited ? [] : passedThrough(this, call)),
      ...hiddenByTypeArgument(this.types, call, isAwaited),
      ...(isContainerCall(this.types, call) ? madeBy(this.types, call) : []),
    ];
  }

  #methodCalledBy(call: TSESTree.CallExpression): FunctionNode | undefined {
    if (unwrap(call.callee).type !== AST_NODE_TYPES.MemberExpression) return undefined;
    const declaration = this.types.signatureOf(call)?.declaration;
    const node = declaration && this.types.nodeOf(declaration);
    return node && isFunctionNode(node) ? node : undefined;
  }
}

function distinct(values: readonly HiddenValue[]): Answer {
  if (values.length < 2) return values;
  const first = new Map<unknown, HiddenValue>();
  for (const value of values) {
    const identity = value.container ?? value.element ?? value.type;
    const known = first.get(identity);
    if (!known || (known.isTruthy && !value.isTruthy)) first.set(identity, value);
  }
  return [...first.values()];
}

const tracers = new WeakMap<Types, ValueTracer>();

function tracerOf(types: Types): ValueTracer {
  let tracer = tracers.get(types);
  if (!tracer) tracers.set(types, (tracer = new ValueTracer(types)));
  return tracer;
}

/** What an expression can be, or a binding with a default be given, although its type says otherwise. */
export function hiddenValuesOf(types: Types, node: TSESTree.Node): Answer {
  const tracer = tracerOf(types);
  const isDefault = node.type === AST_NODE_TYPES.AssignmentPattern;
  return (isDefault ? tracer.hiddenAt(node) : tracer.hiddenIn(node)).filter((each) =>
    tracer.isPossible(each),
  );
}

/** What a function can return although its type says otherwise. */
export function hiddenResultsOf(types: Types, callee: FunctionNode): Answer {
  const tracer = tracerOf(types);
  return tracer.returnedBy(callee).filter((each) => tracer.isPossible(each));
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { guardedArgumentOf } from '../calls/guarded-argument';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { MAX_GUARD_ALIASES } from '../limits';
import { callsGlobalMethod } from '../syntax/global-methods';
import { isGlobal, staticKeyOf } from '../syntax/names';
import { referencePath } from '../syntax/same-reference';
import { unwrap } from '../syntax/unwrap';
import { initializerOfConstant } from './constant-bindings';
import type { Effect, Equality, Test, Use } from './flow/flow-node';
import { alternativesOf } from './type-facts';
import { type Unit, unitOfType, writtenUnitOf } from './units';
import {
  ANY_VALUE,
  classesOf,
  classOfValue,
  FALSY,
  NULL,
  NULLISH,
  OTHER_FALSY,
  PRESENT,
  TRUTHY,
  UNDEFINED,
} from './value-classes';

/** Its path, or a test for one that has none, such as `rows[i + 1]`. */
type Reference = string | ((node: TSESTree.Node) => boolean);

/** Reads from each step of the flow which classes of value one reference can still hold. */
export class Guards {
  readonly #types: Types;
  readonly #path: Reference;
  readonly #believesTypes: boolean;

  /** @param basis With `proved`, only what holds even if every annotation is wrong. */
  constructor(types: Types, path: Reference, basis: 'declared' | 'proved' = 'declared') {
    this.#types = types;
    this.#path = path;
    this.#believesTypes = basis === 'declared';
  }

  admittedBy(step: Effect | Equality | Test | Use): number {
    switch (step.kind) {
      case 'test':
        return this.#afterTest(step.expression, step.outcome, 0);
      case 'equality':
        return step.right
          ? this.#afterEquality(step.left, step.right, step.outcome, true)
          : this.#given(step.left, step.outcome ? NULLISH : PRESENT);
      case 'use':
        return this.#given(step.object, PRESENT);
      case 'effect':
        return this.#afterEffect(step.node);
    }
  }

  /** Those of the reference's alternatives that a step does not rule out. */
  survivors(step: Effect | Equality | Test | Use, alternatives: readonly Type[]): readonly Type[] {
    const { checker } = this.#types;
    const admitted = this.admittedBy(step);
    const literal = this.literalTestedBy(step);
    return alternatives.filter(
      (type) =>
        (admitted === ANY_VALUE || (classesOf(checker, type) & admitted) !== 0) &&
        (!literal || type.value === undefined || (type.value === literal.value) === literal.equal),
    );
  }

  /** The literal that a step shows the reference to be, or not to be. */
  literalTestedBy(
    step: Effect | Equality | Test | Use,
  ): { value: unknown; equal: boolean } | undefined {
    const tested = (
      left: TSESTree.Node,
      right: TSESTree.Node,
      equal: boolean,
    ): { value: unknown; equal: boolean } | undefined => {
      const other = this.#isReference(left) ? right : this.#isReference(right) ? left : undefined;
      const value = other && this.#unitOf(other)?.value;
      return value === undefined || value === null ? undefined : { value, equal };
    };
    if (step.kind === 'equality') return step.right && tested(step.left, step.right, step.outcome);
    if (step.kind !== 'test' || step.expression.type !== AST_NODE_TYPES.BinaryExpression)
      return undefined;
    const { left, operator, right } = step.expression;
    if (operator !== '===' && operator !== '!==') return undefined;
    return tested(left, right, (operator === '===') === step.outcome);
  }

  /** What follows for the reference from `node` being one of `classes`. */
  #given(node: TSESTree.Node, classes: number): number {
    const inner = unwrap(node);
    if (inner.type === AST_NODE_TYPES.AssignmentExpression) return this.#given(inner.left, classes);
    if (this.#isReference(inner)) return classes;
    if (classes & UNDEFINED) return ANY_VALUE;
    // A chain that gave something other than `undefined` did not stop short.
    if (inner.type === AST_NODE_TYPES.MemberExpression) return this.#given(inner.object, PRESENT);
    if (inner.type === AST_NODE_TYPES.CallExpression) return this.#given(inner.callee, PRESENT);
    return ANY_VALUE;
  }

  #afterTest(node: TSESTree.Node, outcome: boolean, depth: number): number {
    const test = unwrap(node);
    const direct = this.#given(test, outcome ? TRUTHY : FALSY);
    switch (test.type) {
      case AST_NODE_TYPES.UnaryExpression:
        return test.operator === '!' ? this.#afterTest(test.argument, !outcome, depth) : direct;
      case AST_NODE_TYPES.LogicalExpression: {
        if (test.operator === '??') return direct;
        const left = this.#afterTest(test.left, outcome, depth);
        const right = this.#afterTest(test.right, outcome, depth);
        return (test.operator === '&&') === outcome ? left & right : left | right;
      }
      case AST_NODE_TYPES.BinaryExpression:
        return this.#afterComparison(test, outcome);
      case AST_NODE_TYPES.CallExpression:
        return direct & this.#afterCall(test, outcome, depth);
      case AST_NODE_TYPES.Identifier: {
        const alias = depth < MAX_GUARD_ALIASES && this.#aliasedTest(test);
        return alias ? direct & this.#afterTest(alias, outcome, depth + 1) : direct;
      }
      default:
        return direct;
    }
  }

  /** `const isSet = value !== undefined` speaks for `value` only if that is never reassigned. */
  #aliasedTest(name: TSESTree.Identifier): TSESTree.Node | undefined {
    const { sourceCode } = this.#types;
    const test = initializerOfConstant(sourceCode, name);
    const isOfConstant = (token: TSESTree.Token): boolean => {
      const node = sourceCode.getNodeByRangeIndex(token.range[0]);
      return (
        node?.type === AST_NODE_TYPES.Identifier &&
        this.#isReference(node) &&
        initializerOfConstant(sourceCode, node) !== undefined
      );
    };
    const isTest = test && /^(Binary|Logical|Unary)Expression$/.test(test.type);
    return isTest && sourceCode.getTokens(test).some(isOfConstant) ? test : undefined;
  }

  #afterComparison({ left, operator, right }: TSESTree.BinaryExpression, outcome: boolean): number {
    switch (operator) {
      case '==':
      case '===':
        return this.#afterEquality(left, right, outcome, operator === '===');
      case '!=':
      case '!==':
        return this.#afterEquality(left, right, !outcome, operator === '!==');
      case 'instanceof':
        return outcome ? this.#given(left, TRUTHY) : ANY_VALUE;
      case 'in':
        return outcome && this.#believesTypes && this.#isMember(right, left)
          ? ANY_VALUE & ~UNDEFINED
          : this.#given(right, TRUTHY);
      default:
        return ANY_VALUE;
    }
  }

  #afterEquality(
    left: TSESTree.Node,
    right: TSESTree.Node,
    equal: boolean,
    strict: boolean,
  ): number {
    const oneWay = (subject: TSESTree.Node, other: TSESTree.Node): number => {
      if (subject.type === AST_NODE_TYPES.UnaryExpression && subject.operator === 'typeof') {
        return this.#given(subject.argument, classesByTypeof(other, equal));
      }
      if (this.#given(subject, PRESENT) === ANY_VALUE) return ANY_VALUE;
      // Another reference may hide an `undefined` of its own, so only a single value proves anything.
      const unit = this.#unitOf(other);
      if (!unit) return ANY_VALUE;
      const classes = classOfValue(unit.value);
      if (classes & NULLISH) {
        const matching = strict ? classes : NULLISH;
        return this.#given(subject, equal ? matching : ANY_VALUE & ~matching);
      }
      return equal ? this.#given(subject, strict ? classes : PRESENT) : ANY_VALUE;
    };
    return oneWay(left, right) & oneWay(right, left);
  }

  #afterCall(call: TSESTree.CallExpression, outcome: boolean, depth: number): number {
    const [first] = call.arguments;
    if (first && isGlobal(this.#types.sourceCode, call.callee, 'Boolean')) {
      return this.#afterTest(first, outcome, depth);
    }
    if (!call.arguments.some((each) => this.#given(each, PRESENT) !== ANY_VALUE)) return ANY_VALUE;
    if (first && outcome && callsGlobalMethod(this.#types.sourceCode, call, 'Array', 'isArray'))
      return this.#given(first, TRUTHY);
    const guarded = this.#believesTypes ? guardedArgumentOf(this.#types, call) : undefined;
    if (!guarded?.predicate.type) return ANY_VALUE;
    const classes = this.#classesOf(guarded.predicate.type);
    if (outcome) return this.#given(guarded.argument, classes);
    return classes === ANY_VALUE
      ? ANY_VALUE
      : this.#given(guarded.argument, ANY_VALUE & ~(classes & NULLISH));
  }

  #afterEffect(node: TSESTree.Node): number {
    if (node.type !== AST_NODE_TYPES.CallExpression) return ANY_VALUE;
    if (node.parent.type !== AST_NODE_TYPES.ExpressionStatement) return ANY_VALUE;
    if (!this.#believesTypes) return this.#given(node.callee, PRESENT);
    if (this.#types.typeOf(node).kind === 'never') return 0;
    const guarded = guardedArgumentOf(this.#types, node);
    if (!guarded?.predicate.asserts) return this.#given(node.callee, PRESENT);
    const { argument, predicate } = guarded;
    return predicate.type
      ? this.#given(argument, this.#classesOf(predicate.type))
      : this.#afterTest(argument, true, 0);
  }

  #unitOf(node: TSESTree.Node): Unit | undefined {
    return this.#believesTypes
      ? unitOfType(this.#types.typeOf(node))
      : writtenUnitOf(this.#types, node);
  }

  #classesOf(type: Type): number {
    const { checker } = this.#types;
    return alternativesOf(type).reduce((all, each) => all | classesOf(checker, each), 0);
  }

  #isReference(node: TSESTree.Node): boolean {
    const path = this.#path;
    return typeof path === 'string'
      ? referencePath(this.#types.sourceCode, node) === path
      : path(node);
  }

  /** Whether the reference is `object[key]`. */
  #isMember(object: TSESTree.Node, key: TSESTree.Node): boolean {
    const { sourceCode } = this.#types;
    const name = staticKeyOf({
      type: AST_NODE_TYPES.Property,
      key,
      computed: true,
    } as TSESTree.Property);
    const step = name === undefined ? referencePath(sourceCode, key) : JSON.stringify(name);
    return this.#path === `${String(referencePath(sourceCode, object))}/[${String(step)}]`;
  }
}

function classesByTypeof(name: TSESTree.Node, equal: boolean): number {
  if (name.type !== AST_NODE_TYPES.Literal) return ANY_VALUE;
  if (name.value === 'undefined') return equal ? UNDEFINED : ANY_VALUE & ~UNDEFINED;
  if (!equal) return ANY_VALUE;
  return name.value === 'object' ? NULL | TRUTHY : OTHER_FALSY | TRUTHY;
}

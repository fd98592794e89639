import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import type { LiteralValue } from '../../engine/driver';
import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { MAX_PROOF_DEPTH, MAX_PROOF_STEPS } from '../../limits';
import { type FunctionNode, returnStatementsOf } from '../../syntax/functions';
import { isGlobal } from '../../syntax/names';
import { referencePath } from '../../syntax/same-reference';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { functionNamedBy, reassignmentsOf } from '../constant-bindings';
import { possibilitiesOf } from '../constants/syntactic-value';
import { flowBefore, flowOwnerOf } from '../flow/flow-graph';
import { type FlowNode, join, walkBack } from '../flow/flow-node';
import { bareDeclaratorOf, expressionWrittenTo } from '../flow/writes';
import { Guards } from '../guards';
import { writtenUnitOf } from '../units';
import {
  ANY_VALUE,
  classOfValue,
  FALSY,
  NULL,
  NULLISH,
  OTHER_FALSY,
  PRESENT,
  TRUTHY,
  UNDEFINED,
} from '../value-classes';
import { type Stability, stabilityOf } from './stability';

/** A class of its own for the one literal that a comparison asks about. */
export const THE_LITERAL = ANY_VALUE + 1;

/** For each short-circuit operator, the values of its left side that make it go on to the right. */
const GOES_ON: Readonly<Record<string, number>> = { '&&': TRUTHY, '||': FALSY, '??': NULLISH };

export interface ProofOptions {
  readonly literal?: LiteralValue;
  /** Count only earlier tests. A constant that was given a wide type is a switch meant to be flipped. */
  readonly byTestsAlone: boolean;
}

/** Finds what an expression cannot be, by the code alone: it believes no annotation. */
export class Prover {
  /** The nearest step that ruled a value out. */
  evidence: FlowNode | undefined;
  readonly #types: Types;
  readonly #options: ProofOptions;
  readonly #pending: { node: TSESTree.Node; classes: number }[] = [];
  #steps = 0;

  constructor(types: Types, options: ProofOptions) {
    this.#types = types;
    this.#options = options;
  }

  /** The classes, with the literal if it falls in one of them. */
  including(classes: number): number {
    const { literal } = this.#options;
    return literal !== undefined && classOfValue(literal) & classes
      ? classes | THE_LITERAL
      : classes;
  }

  /** False only if the expression is certain to be in none of the classes. */
  mayBe(expression: TSESTree.Node, classes: number): boolean {
    const node = unwrap(expression);
    // A value that comes round a loop to the same question must have entered the loop somewhere.
    const isAsked = this.#pending.some((each) => each.node === node && each.classes === classes);
    if (classes === 0 || isAsked) return false;
    if (++this.#steps > MAX_PROOF_STEPS || this.#pending.length > MAX_PROOF_DEPTH) return true;
    this.#pending.push({ node, classes });
    const may = this.#evaluate(node, classes);
    this.#pending.pop();
    return may;
  }

  #classOf(value: unknown): number {
    return value !== undefined && value === this.#options.literal
      ? THE_LITERAL
      : classOfValue(value);
  }

  #evaluate(node: TSESTree.Node, classes: number): boolean {
    const { sourceCode } = this.#types;
    switch (node.type) {
      case AST_NODE_TYPES.Identifier:
        return isGlobal(sourceCode, node, 'undefined')
          ? (classes & UNDEFINED) !== 0
          : this.#mayHold(node, node, classes);
      case AST_NODE_TYPES.MemberExpression:
        return this.#isUnit(node, classes) ?? this.#mayHold(node, node, classes);
      case AST_NODE_TYPES.ConditionalExpression:
        return this.mayBe(node.consequent, classes) || this.mayBe(node.alternate, classes);
      case AST_NODE_TYPES.SequenceExpression:
        return node.expressions.slice(-1).some((last) => this.mayBe(last, classes));
      case AST_NODE_TYPES.AssignmentExpression:
      case AST_NODE_TYPES.LogicalExpression: {
        if (node.operator === '=') return this.mayBe(node.right, classes);
        const goesOn = GOES_ON[node.operator.slice(0, 2)];
        if (goesOn === undefined) break;
        const skipped = this.including(goesOn);
        return (
          this.mayBe(node.left, classes & ~skipped) ||
          (this.mayBe(node.right, classes) && this.mayBe(node.left, skipped))
        );
      }
      case AST_NODE_TYPES.UnaryExpression:
        if (node.operator !== '!') break;
        return [true, false].some(
          (result) =>
            classes & this.#classOf(result) &&
            this.mayBe(node.argument, this.including(result ? FALSY : TRUTHY)),
        );
      case AST_NODE_TYPES.CallExpression: {
        const callee = functionNamedBy(sourceCode, node.callee);
        if (callee && !this.#options.byTestsAlone) return this.#mayReturn(callee, classes);
        break;
      }
      default:
    }
    return this.#isUnit(node, classes) ?? (this.#classesBySyntax(node) & classes) !== 0;
  }

  #isUnit(node: TSESTree.Node, classes: number): boolean | undefined {
    const unit = writtenUnitOf(this.#types, node);
    return unit && (this.#classOf(unit.value) & classes) !== 0;
  }

  #classesBySyntax(node: TSESTree.Node): number {
    const { literal } = this.#options;
    return possibilitiesOf(this.#types.sourceCode, node).reduce((all, { kind, isTruthy }) => {
      if (kind === 'undefined' || kind === 'null')
        return all | (kind === 'null' ? NULL : UNDEFINED);
      const own = isTruthy === undefined ? PRESENT : isTruthy ? TRUTHY : OTHER_FALSY;
      return all | (kind === typeof literal ? this.including(own) : own);
    }, 0);
  }

  #mayReturn(callee: FunctionNode, classes: number): boolean {
    const { body } = callee;
    if (callee.async || callee.generator) return (classes & TRUTHY) !== 0;
    if (body.type !== AST_NODE_TYPES.BlockStatement) return this.mayBe(body, classes);
    const mayBeUndefined = (classes & UNDEFINED) !== 0;
    const mayFallOff = !/^(Return|Throw)Statement$/.test(body.body.at(-1)?.type ?? '');
    return (
      (mayFallOff && mayBeUndefined) ||
      returnStatementsOf(this.#types.sourceCode, callee).some(({ argument }) =>
        argument ? this.mayBe(argument, classes) : mayBeUndefined,
      )
    );
  }

  /** Whether some path to `from` leaves the reference in one of the classes. */
  #mayHold(
    reference: TSESTree.Identifier | TSESTree.MemberExpression,
    from: TSESTree.Node,
    wanted: number,
  ): boolean {
    const { sourceCode } = this.#types;
    const path = referencePath(sourceCode, reference);
    const stability = path === undefined ? undefined : stabilityOf(this.#types, reference, path);
    if (path === undefined || !stability) return true;
    const guards = new Guards(this.#types, path, 'proved');
    let may = false;
    walkBack(flowBefore(sourceCode, from), wanted, (step, classes) => {
      if (may || (may = ++this.#steps > MAX_PROOF_STEPS)) return undefined;
      if (step.kind === 'start') {
        may = this.#mayHoldAtStart(reference, step.owner, stability, classes);
      } else if (step.kind === 'write' && referencePath(sourceCode, step.target) === path) {
        may = this.#mayBeWritten(step.target, classes);
        if (!may) this.#found(step);
      } else if (stability.isLostAt(step)) {
        may = this.#mayEverHold(reference, classes);
      } else {
        const left = step.kind === 'write' ? classes : classes & this.#admittedBy(guards, step);
        if (left !== 0) return left;
        this.#found(step);
      }
      return undefined;
    });
    return may;
  }

  #found(step: FlowNode): void {
    if (this.#pending.length === 1 || !this.evidence) this.evidence = step;
  }

  #admittedBy(guards: Guards, step: Parameters<Guards['admittedBy']>[0]): number {
    if (this.#options.byTestsAlone && (step.kind === 'use' || step.kind === 'effect')) return -1;
    const admitted = this.including(guards.admittedBy(step));
    const tested = this.#options.literal === undefined ? undefined : guards.literalTestedBy(step);
    if (!tested) return admitted;
    if (tested.value !== this.#options.literal)
      return tested.equal ? admitted & ~THE_LITERAL : admitted;
    return admitted & (tested.equal ? THE_LITERAL : ~THE_LITERAL);
  }

  #mayHoldAtStart(
    reference: TSESTree.Identifier | TSESTree.MemberExpression,
    owner: TSESTree.Node,
    { isConstant }: Stability,
    classes: number,
  ): boolean {
    // A closure sees a constant as it was where the closure was made; a hoisted function can run sooner.
    const [name] = this.#variableOf(reference)?.identifiers ?? [];
    const isCaptured =
      isConstant && name && flowOwnerOf(name) !== owner && owner.type !== AST_NODE_TYPES.Program;
    return isCaptured && owner.type !== AST_NODE_TYPES.FunctionDeclaration
      ? this.#mayHold(reference, owner, classes)
      : this.#mayEverHold(reference, classes);
  }

  #variableOf(reference: TSESTree.Node): TSESLint.Scope.Variable | undefined {
    return reference.type === AST_NODE_TYPES.Identifier
      ? variableOf(this.#types.sourceCode, reference)
      : undefined;
  }

  #mayEverHold(reference: TSESTree.Node, classes: number): boolean {
    const variable = this.#variableOf(reference);
    const [definition] = variable?.defs ?? [];
    if (!variable || !definition || this.#options.byTestsAlone) return true;
    const { name, node } = definition;
    // A `var` can be read before its line has run.
    const isHoisted = node.type === AST_NODE_TYPES.VariableDeclarator && node.parent.kind === 'var';
    const may =
      (isHoisted && (classes & UNDEFINED) !== 0) ||
      [name, ...reassignmentsOf(variable)].some((target) => this.#mayBeWritten(target, classes));
    if (!may) this.#found({ kind: 'write', previous: join(), target: name });
    return may;
  }

  #mayBeWritten(written: TSESTree.Node, classes: number): boolean {
    if (this.#options.byTestsAlone) return true;
    const target = outermostWrapper(written);
    const source = expressionWrittenTo(target);
    if (source) return this.mayBe(source, classes);
    const declarator = bareDeclaratorOf(target);
    if (declarator) return declarator.parent.kind === 'var' || (classes & UNDEFINED) !== 0;
    const { parent } = target;
    switch (parent?.type) {
      case AST_NODE_TYPES.AssignmentPattern:
        return (classes & ~UNDEFINED) !== 0 || this.mayBe(parent.right, classes);
      case AST_NODE_TYPES.AssignmentExpression:
      case AST_NODE_TYPES.UpdateExpression:
        return (this.#classesBySyntax(parent) & classes) !== 0;
      default: {
        const isObject =
          parent?.type === AST_NODE_TYPES.RestElement ||
          ((parent?.type === AST_NODE_TYPES.FunctionDeclaration ||
            parent?.type === AST_NODE_TYPES.ClassDeclaration) &&
            parent.id === target);
        return !isObject || (classes & TRUTHY) !== 0;
      }
    }
  }
}

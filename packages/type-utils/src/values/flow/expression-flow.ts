import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isFunctionNode } from '../../syntax/functions';
import { childrenOf } from '../../syntax/traverse';
import { unwrap } from '../../syntax/unwrap';
import { type FlowNode, type Join, join } from './flow-node';

type Branches = readonly [whenTrue: FlowNode, whenFalse: FlowNode];

/** Whether the node runs as a unit of its own, and so has its own flow graph. */
export function ownsFlow(node: TSESTree.Node): boolean {
  return (
    isFunctionNode(node) ||
    node.type === AST_NODE_TYPES.Program ||
    node.type === AST_NODE_TYPES.ClassBody
  );
}

/** Records the order in which expressions run. */
export class ExpressionFlow {
  /** The step after which each name or member is read, or each function is created. */
  readonly before = new Map<TSESTree.Node, FlowNode>();
  /** The expressions that may narrow the references in them: tests, writes and assertions. */
  readonly narrowers: TSESTree.Node[] = [];
  protected current: FlowNode;
  /** Where an exception would go. Any step may be the last before one. */
  protected onThrow: Join | undefined;
  readonly #sourceCode: Readonly<TSESLint.SourceCode>;

  constructor(sourceCode: Readonly<TSESLint.SourceCode>, owner: TSESTree.Node) {
    this.#sourceCode = sourceCode;
    this.current = { kind: 'start', owner };
  }

  visitChildren(node: TSESTree.Node): void {
    for (const child of childrenOf(this.#sourceCode, node)) this.visit(child);
  }

  visit(node: TSESTree.Node): void {
    if (ownsFlow(node) || node.type === AST_NODE_TYPES.Identifier) {
      this.before.set(node, this.current);
      return;
    }
    switch (node.type) {
      case AST_NODE_TYPES.TSTypeAnnotation:
        return;
      case AST_NODE_TYPES.LogicalExpression:
        this.current = join(...this.branch(node));
        return;
      case AST_NODE_TYPES.ConditionalExpression:
        this.either(node.test, node.consequent, node.alternate);
        return;
      case AST_NODE_TYPES.AssignmentExpression:
        this.#assignment(node);
        return;
      case AST_NODE_TYPES.ChainExpression: {
        const skipped = this.current;
        this.visit(node.expression);
        this.current = join(skipped, this.current);
        return;
      }
      case AST_NODE_TYPES.MemberExpression:
        this.visitChildren(node);
        this.before.set(node, this.current);
        this.advance({ kind: 'use', previous: this.current, object: node.object });
        return;
      case AST_NODE_TYPES.UnaryExpression:
      case AST_NODE_TYPES.UpdateExpression:
        this.visit(node.argument);
        if (['++', '--', 'delete'].includes(node.operator)) this.#wrote(node.argument);
        return;
      case AST_NODE_TYPES.AwaitExpression:
      case AST_NODE_TYPES.CallExpression:
      case AST_NODE_TYPES.NewExpression:
      case AST_NODE_TYPES.TaggedTemplateExpression:
      case AST_NODE_TYPES.YieldExpression:
        this.visitChildren(node);
        this.advance({ kind: 'effect', previous: this.current, node });
        // A call that stands alone may be an assertion.
        if (node.parent.type === AST_NODE_TYPES.ExpressionStatement) this.narrowers.push(node);
        return;
      default:
        this.visitChildren(node);
    }
  }

  /** Writes to each name in a pattern. */
  assign(target: TSESTree.Node): void {
    switch (target.type) {
      case AST_NODE_TYPES.ArrayPattern:
        for (const element of target.elements) if (element) this.assign(element);
        return;
      case AST_NODE_TYPES.ObjectPattern:
        for (const property of target.properties) this.assign(property);
        return;
      case AST_NODE_TYPES.Property:
        this.visit(target.key);
        this.assign(target.value);
        return;
      case AST_NODE_TYPES.AssignmentPattern: {
        const skipped = this.current;
        this.visit(target.right);
        this.current = join(skipped, this.current);
        this.assign(target.left);
        return;
      }
      case AST_NODE_TYPES.RestElement:
        this.assign(target.argument);
        return;
      case AST_NODE_TYPES.TSParameterProperty:
        this.assign(target.parameter);
        return;
      default:
        this.visit(target);
        this.#wrote(target);
    }
  }

  protected advance(step: FlowNode): void {
    this.current = step;
    this.onThrow?.before.push(step);
  }

  protected either(test: TSESTree.Node, first: TSESTree.Node, second: TSESTree.Node | null): void {
    const [whenTrue, whenFalse] = this.branch(test);
    this.current = whenTrue;
    this.visit(first);
    const afterFirst = this.current;
    this.current = whenFalse;
    if (second) this.visit(second);
    this.current = join(afterFirst, this.current);
  }

  protected branch(test: TSESTree.Node): Branches {
    if (test.type === AST_NODE_TYPES.UnaryExpression && test.operator === '!') {
      const [whenTrue, whenFalse] = this.branch(test.argument);
      return [whenFalse, whenTrue];
    }
    if (test.type === AST_NODE_TYPES.Literal && typeof test.value === 'boolean') {
      return test.value ? [this.current, join()] : [join(), this.current];
    }
    if (test.type !== AST_NODE_TYPES.LogicalExpression) {
      this.visit(test);
      return this.#outcomesOf(test);
    }
    if (test.operator === '??') {
      this.visit(test.left);
      const [whenNullish, whenPresent] = this.equalityOf(test.left, undefined);
      this.current = whenNullish;
      const [whenTrue, whenFalse] = this.branch(test.right);
      return [join(whenPresent, whenTrue), join(whenPresent, whenFalse)];
    }
    const [leftTrue, leftFalse] = this.branch(test.left);
    this.current = test.operator === '&&' ? leftTrue : leftFalse;
    const [rightTrue, rightFalse] = this.branch(test.right);
    return test.operator === '&&'
      ? [rightTrue, join(leftFalse, rightFalse)]
      : [join(leftTrue, rightTrue), rightFalse];
  }

  protected equalityOf(left: TSESTree.Node, right: TSESTree.Node | undefined): Branches {
    const step = { kind: 'equality', previous: this.current, left, right } as const;
    this.narrowers.push(left);
    return [
      { ...step, outcome: true },
      { ...step, outcome: false },
    ];
  }

  #outcomesOf(expression: TSESTree.Node): Branches {
    const step = { kind: 'test', previous: this.current, expression } as const;
    this.narrowers.push(expression);
    return [
      { ...step, outcome: true },
      { ...step, outcome: false },
    ];
  }

  #assignment({ left, operator, right }: TSESTree.AssignmentExpression): void {
    if (left.type === AST_NODE_TYPES.ArrayPattern || left.type === AST_NODE_TYPES.ObjectPattern) {
      this.visit(right);
      this.assign(left);
      return;
    }
    this.visit(left);
    let skipped: FlowNode = join();
    if (operator === '??=') [this.current, skipped] = this.equalityOf(left, undefined);
    else if (operator === '&&=') [this.current, skipped] = this.#outcomesOf(left);
    else if (operator === '||=') [skipped, this.current] = this.#outcomesOf(left);
    this.visit(right);
    this.#wrote(left);
    this.current = join(skipped, this.current);
  }

  #wrote(target: TSESTree.Node): void {
    this.narrowers.push(target);
    this.advance({ kind: 'write', previous: this.current, target: unwrap(target) });
  }
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { ExpressionFlow } from './expression-flow';
import { type FlowNode, type Join, join } from './flow-node';

interface JumpTarget {
  readonly statement: TSESTree.Node;
  readonly onBreak: Join;
  readonly onContinue?: Join;
}

type Loop =
  | TSESTree.DoWhileStatement
  | TSESTree.ForInStatement
  | TSESTree.ForOfStatement
  | TSESTree.ForStatement
  | TSESTree.WhileStatement;

/** Records the order in which statements run. */
export class StatementFlow extends ExpressionFlow {
  readonly #targets: JumpTarget[] = [];

  override visit(node: TSESTree.Node): void {
    switch (node.type) {
      case AST_NODE_TYPES.VariableDeclarator:
        if (node.init) this.visit(node.init);
        this.assign(node.id);
        return;
      case AST_NODE_TYPES.IfStatement:
        this.either(node.test, node.consequent, node.alternate);
        return;
      case AST_NODE_TYPES.ReturnStatement:
      case AST_NODE_TYPES.ThrowStatement:
        this.visitChildren(node);
        this.current = join();
        return;
      case AST_NODE_TYPES.BreakStatement:
      case AST_NODE_TYPES.ContinueStatement:
        this.#destinationOf(node)?.before.push(this.current);
        this.current = join();
        return;
      case AST_NODE_TYPES.LabeledStatement:
        this.#within({ statement: node, onBreak: join() }, () => {
          this.visit(node.body);
        });
        return;
      case AST_NODE_TYPES.DoWhileStatement:
      case AST_NODE_TYPES.ForInStatement:
      case AST_NODE_TYPES.ForOfStatement:
      case AST_NODE_TYPES.ForStatement:
      case AST_NODE_TYPES.WhileStatement:
        this.#loop(node);
        return;
      case AST_NODE_TYPES.SwitchStatement:
        this.#switch(node);
        return;
      case AST_NODE_TYPES.TryStatement:
        this.#try(node);
        return;
      default:
        super.visit(node);
    }
  }

  #destinationOf({
    type,
    label,
  }: TSESTree.BreakStatement | TSESTree.ContinueStatement): Join | undefined {
    const targets = this.#targets;
    const isBreak = type === AST_NODE_TYPES.BreakStatement;
    const index = targets.findLastIndex(({ statement, onContinue }) =>
      statement.type === AST_NODE_TYPES.LabeledStatement
        ? statement.label.name === label?.name
        : !label && (isBreak || onContinue),
    );
    if (isBreak) return targets[index]?.onBreak;
    return targets.slice(index).find(({ onContinue }) => onContinue)?.onContinue;
  }

  #within(target: JumpTarget, visitBody: () => void): void {
    this.#targets.push(target);
    visitBody();
    this.#targets.pop();
    this.current = join(target.onBreak, this.current);
  }

  #loop(loop: Loop): void {
    if (loop.type === AST_NODE_TYPES.ForStatement && loop.init) this.visit(loop.init);
    if ('right' in loop) this.visit(loop.right);
    const [top, onBreak, onContinue] = [join(this.current), join(), join()];
    const testsLast = loop.type === AST_NODE_TYPES.DoWhileStatement;
    this.#within({ statement: loop, onBreak, onContinue }, () => {
      this.current = top;
      if (!testsLast) this.#enterTurn(loop, onBreak);
      this.visit(loop.body);
      onContinue.before.push(this.current);
      this.current = onContinue;
      if (testsLast) this.#enterTurn(loop, onBreak);
      if (loop.type === AST_NODE_TYPES.ForStatement && loop.update) this.visit(loop.update);
      top.before.push(this.current);
      this.current = join();
    });
  }

  #enterTurn(loop: Loop, exit: Join): void {
    if ('right' in loop) {
      if ('await' in loop && loop.await) {
        this.advance({ kind: 'effect', previous: this.current, node: loop });
      }
      exit.before.push(this.current);
      if (loop.left.type === AST_NODE_TYPES.VariableDeclaration) this.visit(loop.left);
      else this.assign(loop.left);
    } else if (loop.test) {
      const [whenTrue, whenFalse] = this.branch(loop.test);
      exit.before.push(whenFalse);
      this.current = whenTrue;
    }
  }

  #switch(statement: TSESTree.SwitchStatement): void {
    const { discriminant, cases } = statement;
    const isOnTrue = discriminant.type === AST_NODE_TYPES.Literal && discriminant.value === true;
    this.visit(discriminant);
    const entries = cases.map(({ test }) => {
      if (!test) return undefined;
      if (!isOnTrue) this.visit(test);
      const [matched, missed] = isOnTrue ? this.branch(test) : this.equalityOf(discriminant, test);
      this.current = missed;
      return matched;
    });
    const unmatched = this.current;
    const onBreak = entries.includes(undefined) ? join() : join(unmatched);
    this.#within({ statement, onBreak }, () => {
      this.current = join();
      cases.forEach(({ consequent }, index) => {
        this.current = join(this.current, entries[index] ?? unmatched);
        for (const each of consequent) this.visit(each);
      });
    });
  }

  #try({ block, handler, finalizer }: TSESTree.TryStatement): void {
    const outer = this.onThrow;
    const thrownInBlock = (this.onThrow = join(this.current));
    this.visit(block);
    const completed = join(this.current);
    const thrown = (this.onThrow = join(thrownInBlock));
    outer?.before.push(thrown);
    if (handler) {
      this.current = thrownInBlock;
      if (handler.param) this.assign(handler.param);
      this.visit(handler.body);
      completed.before.push(this.current);
    }
    this.onThrow = outer;
    // A `finally` block is also entered half-way, so what follows it is known less well than it could be.
    const entry: FlowNode = finalizer ? join(completed, thrown) : completed;
    this.current = entry;
    if (finalizer) this.visit(finalizer);
  }
}

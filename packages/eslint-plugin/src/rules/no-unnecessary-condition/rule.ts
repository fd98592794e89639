import {
  arrayPredicateOf,
  comparison,
  getTypes,
  guardedArgumentOf,
  isComparisonOperator,
  isSubtypeOf,
  isTopType,
  nullishness,
  possibleValues,
  truthiness,
  truthinessOfResults,
} from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { excerpt, isFunctionNode, isInCondition, unwrap } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { claimCondition } from '../../reported-conditions';
import { requireStrictNullChecks } from '../../strict-null-checks';
import { likelyMistake } from './likely-mistake';
import { type MessageId, messages } from './messages';
import { defaults, isAllowedLoopTest, type Options, schema } from './options';
import { keepDecidingSide, removeOptionalChain } from './suggestions';

type Details = Pick<TSESLint.ReportDescriptor<MessageId>, 'data' | 'suggest'>;

export default createRule<[Options], MessageId>({
  name: 'no-unnecessary-condition',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow conditions whose outcome is already known',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [schema],
    defaultOptions: [defaults],
    messages,
  },
  create(context, [options]) {
    const runAnyway = options.allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing;
    if (!requireStrictNullChecks(context, runAnyway)) return {};
    const { sourceCode } = context;
    const types = getTypes(context);

    function report(node: TSESTree.Node, messageId: MessageId, details: Details = {}): void {
      claimCondition(sourceCode, 'no-unnecessary-condition', node);
      const data = { code: excerpt(sourceCode, node), ...details.data };
      context.report({ node, messageId, ...details, data });
    }

    const isNever = (node: TSESTree.Node): boolean => types.typeOf(node).kind === 'never';

    function checkCondition(node: TSESTree.Node): void {
      // The operand of `!` and the left of `&&` and `||` are checked wherever they stand.
      if (node.type === AST_NODE_TYPES.UnaryExpression && node.operator === '!') return;
      if (node.type === AST_NODE_TYPES.BinaryExpression && isComparisonOperator(node.operator))
        return;
      if (node.type === AST_NODE_TYPES.LogicalExpression && node.operator !== '??') {
        checkCondition(node.right);
        return;
      }
      const answer = truthiness(types, node);
      if (answer.verdict === 'sometimes') return;
      if (isNever(node)) {
        report(node, 'never');
        return;
      }
      const isTruthy = answer.verdict === 'always';
      if (isTruthy && isGuardedResult(node)) return;
      const mistake = isTruthy ? likelyMistake(types, node) : undefined;
      const stopsOnTruthy =
        node.parent && 'operator' in node.parent && node.parent.operator === '||';
      report(node, mistake?.messageId ?? (isTruthy ? 'alwaysTruthy' : 'alwaysFalsy'), {
        data: { because: answer.because, ...mistake?.data },
        suggest: [
          ...(mistake?.suggest ?? []),
          ...keepDecidingSide(sourceCode, node, isTruthy === stopsOnTruthy),
        ],
      });
    }

    function checkShortCircuit({
      left,
      operator,
    }: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): void {
      if (['&&', '||', '&&=', '||='].includes(operator)) checkCondition(left);
      if (operator !== '??' && operator !== '??=') return;
      const answer = nullishness(types, left);
      if (answer.verdict === 'sometimes') return;
      const isPresent = answer.verdict === 'never';
      if (isNever(left)) report(left, 'never');
      else {
        report(left, isPresent ? 'neverNullish' : 'alwaysNullish', {
          data: { because: answer.because, operator },
          suggest: keepDecidingSide(sourceCode, left, isPresent),
        });
      }
    }

    function checkLink(
      link: TSESTree.CallExpression | TSESTree.MemberExpression,
      head: TSESTree.Node,
    ): void {
      const answer = link.optional && nullishness(types, head);
      if (!answer || answer.verdict !== 'never') return;
      const operator = sourceCode.getTokenAfter(head, ASTUtils.isOptionalChainPunctuator);
      if (!operator) return;
      const data = { code: excerpt(sourceCode, head), because: answer.because };
      const suggest = isNever(head) ? [] : removeOptionalChain(link, operator);
      context.report({ loc: operator.loc, messageId: 'neverOptionalChain', data, suggest });
    }

    function checkLoop({ test }: { test: TSESTree.Expression | null }): void {
      if (!test) return;
      // The constant rules must not report what this option allows.
      if (isAllowedLoopTest(types, test, options))
        claimCondition(sourceCode, 'no-unnecessary-condition', test);
      else checkCondition(test);
    }

    function checkArrayPredicate(call: TSESTree.CallExpression): void {
      const callback = arrayPredicateOf(types, call);
      const callee = unwrap(call.callee);
      if (!callback || callee.type !== AST_NODE_TYPES.MemberExpression) return;
      const result = onlyResultOf(callback);
      if (result) {
        checkCondition(result);
        return;
      }
      const answer = truthinessOfResults(types, callback, callee.object);
      if (answer.verdict === 'sometimes') return;
      const outcome = answer.verdict === 'always' ? 'accepts' : 'rejects';
      report(callback, 'constantPredicate', { data: { because: answer.because, outcome } });
    }

    function checkGuard(call: TSESTree.CallExpression): void {
      const guarded = guardedArgumentOf(types, call);
      if (!guarded) return;
      const {
        argument,
        predicate: { type },
      } = guarded;
      if (!type) {
        checkCondition(argument);
        return;
      }
      const values = possibleValues(types, argument).types;
      if (
        values.length === 0 ||
        !values.every((each) => !isTopType(each) && isSubtypeOf(each, type))
      )
        return;
      const data = { type: type.text, guard: excerpt(sourceCode, call.callee) };
      report(argument, 'typeGuardAlreadyIsType', { data });
    }

    return {
      IfStatement: ({ test }) => {
        checkCondition(test);
      },
      ConditionalExpression: ({ test }) => {
        checkCondition(test);
      },
      DoWhileStatement: checkLoop,
      ForStatement: checkLoop,
      WhileStatement: checkLoop,
      AssignmentExpression: checkShortCircuit,
      LogicalExpression: checkShortCircuit,
      UnaryExpression({ operator, argument }) {
        if (operator === '!') checkCondition(argument);
      },
      BinaryExpression(node) {
        if (!isComparisonOperator(node.operator)) return;
        const answer = comparison(types, node.left, node.operator, node.right);
        if (answer.verdict === 'sometimes') return;
        const outcome = String(answer.verdict === 'always');
        report(node, 'constantComparison', { data: { because: answer.because, outcome } });
      },
      SwitchCase({ parent, test }) {
        const answer = test && comparison(types, parent.discriminant, '===', test);
        if (!answer || answer.verdict === 'sometimes') return;
        report(test, 'constantCase', {
          data: { because: answer.because, outcome: answer.verdict },
        });
      },
      MemberExpression(node) {
        checkLink(node, node.object);
      },
      CallExpression(node) {
        checkLink(node, node.callee);
        checkArrayPredicate(node);
        if (options.checkTypePredicates === true) checkGuard(node);
      },
    };
  },
});

/** `user.tags` in `const tags = (user && user.tags) || []`: it is there for its value. */
function isGuardedResult(node: TSESTree.Node): boolean {
  const guard = node.parent;
  if (
    guard?.type !== AST_NODE_TYPES.LogicalExpression ||
    guard.operator !== '&&' ||
    guard.right !== node
  )
    return false;
  const choice = guard.parent;
  return (
    choice.type === AST_NODE_TYPES.LogicalExpression &&
    choice.operator === '||' &&
    choice.left === guard &&
    !isInCondition(choice)
  );
}

/** The expression that an inline function does nothing but return. */
function onlyResultOf(callback: TSESTree.Node): TSESTree.Node | undefined {
  if (!isFunctionNode(callback) || callback.async || callback.generator) return undefined;
  if (callback.body.type !== AST_NODE_TYPES.BlockStatement) return callback.body;
  const [statement, ...others] = callback.body.body;
  const isOnlyReturn = statement?.type === AST_NODE_TYPES.ReturnStatement && others.length === 0;
  return isOnlyReturn ? (statement.argument ?? undefined) : undefined;
}

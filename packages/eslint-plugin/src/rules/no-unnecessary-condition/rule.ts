import {
  arrayPredicateOf,
  basisOf,
  comparison,
  getTypes,
  guardedArgumentOf,
  includesThenable,
  isSubtypeOf,
  isTopType,
  nullishness,
  possibleCallSignatures,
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
import { requireStrictNullChecks } from '../../strict-null-checks';
import { isDeadFallback, likelyMistake, onlyGuardsUse } from './likely-mistake';
import { type MessageId, messages, remedyFor } from './messages';
import { defaults, isAllowedLoopTest, type Options, schema, withoutDoubles } from './options';
import { type Finding, isWanted } from './selection';
import { keepDecidingSide, removeOptionalChain } from './suggestions';

type Details = Pick<TSESLint.ReportDescriptor<MessageId>, 'data' | 'suggest'> & {
  readonly loc?: TSESTree.SourceLocation;
};

export default createRule<[Options], MessageId>({
  name: 'no-unnecessary-condition',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow conditions whose outcome is already known',
      preset: 'recommended',
      recommendedOptions: [
        {
          allowConstantLoopConditions: 'only-allowed-literals',
          checkDeclared: 'slips',
          ...withoutDoubles,
        },
      ],
      strictOptions: [withoutDoubles],
      allOptions: [withoutDoubles],
      likelyBugsOptions: [{ checkDeclared: 'slips', checkProved: 'slips', ...withoutDoubles }],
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

    function report(finding: Finding, messageId: MessageId, details: Details = {}): void {
      if (!isWanted(types, options, finding)) return;
      const { node, answer } = finding;
      const code = excerpt(sourceCode, node);
      const data = { code, because: answer.grounds, remedy: remedyFor(node, answer) };
      context.report({ node, messageId, ...details, data: { ...data, ...details.data } });
    }

    const isNever = (node: TSESTree.Node): boolean => types.typeOf(node).kind === 'never';

    function checkCondition(node: TSESTree.Node): void {
      // The operand of `!`, a comparison and the left of `&&` and `||` are checked wherever they stand.
      if (node.type === AST_NODE_TYPES.UnaryExpression && node.operator === '!') return;
      if (node.type === AST_NODE_TYPES.BinaryExpression) return;
      if (node.type === AST_NODE_TYPES.LogicalExpression && node.operator !== '??') {
        checkCondition(node.right);
        return;
      }
      const answer = truthiness(types, node);
      if (answer.verdict === 'sometimes') return;
      if (isNever(node)) {
        report({ node, answer }, 'never');
        return;
      }
      const isTruthy = answer.verdict === 'always';
      if (isTruthy && isGuardedResult(node)) return;
      const mistake = isTruthy ? likelyMistake(types, node, answer.purpose) : undefined;
      const isHarmless =
        options.checkProved === 'slips' &&
        mistake?.messageId === 'truthyCollection' &&
        onlyGuardsUse(sourceCode, node);
      const isSlip =
        (mistake !== undefined && !isHarmless) || (isTruthy && isDeadFallback(types, node));
      const kind = mistake?.messageId === 'truthyPromise' ? 'promise' : 'other';
      const stopsOnTruthy =
        node.parent && 'operator' in node.parent && node.parent.operator === '||';
      report(
        { node, answer, slip: isSlip ? kind : undefined },
        mistake?.messageId ?? (isTruthy ? 'alwaysTruthy' : 'alwaysFalsy'),
        {
          data: mistake?.data,
          suggest: [
            ...(mistake?.suggest ?? []),
            ...keepDecidingSide(sourceCode, node, isTruthy === stopsOnTruthy),
          ],
        },
      );
    }

    function checkShortCircuit({
      left: node,
      operator,
    }: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): void {
      if (['&&', '||', '&&=', '||='].includes(operator)) checkCondition(node);
      if (operator !== '??' && operator !== '??=') return;
      const answer = nullishness(types, node);
      if (answer.verdict === 'sometimes') return;
      if (isNever(node)) {
        report({ node, answer }, 'never');
        return;
      }
      const isPresent = answer.verdict === 'never';
      const isSlip = isPresent && !answer.purpose && isDeadFallback(types, node);
      report(
        { node, answer, slip: isSlip ? 'other' : undefined },
        isPresent ? 'neverNullish' : 'alwaysNullish',
        { data: { operator }, suggest: keepDecidingSide(sourceCode, node, isPresent) },
      );
    }

    function checkLink(
      link: TSESTree.CallExpression | TSESTree.MemberExpression,
      head: TSESTree.Node,
    ): void {
      const answer = link.optional && nullishness(types, head);
      if (!answer || answer.verdict !== 'never') return;
      const operator = sourceCode.getTokenAfter(head, ASTUtils.isOptionalChainPunctuator);
      if (!operator) return;
      const suggest = isNever(head) ? [] : removeOptionalChain(link, operator);
      report({ node: head, answer }, 'neverOptionalChain', { loc: operator.loc, suggest });
    }

    function checkLoop({ test }: { test: TSESTree.Expression | null }): void {
      if (test && !isAllowedLoopTest(types, test, options)) checkCondition(test);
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
      const isAsync = possibleCallSignatures(types.typeOf(callback)).some(({ returnType }) =>
        includesThenable(returnType),
      );
      const outcome = answer.verdict === 'always' ? 'accepts' : 'rejects';
      report(
        { node: callback, answer, slip: isAsync ? 'promise' : undefined },
        'constantPredicate',
        {
          data: { outcome },
        },
      );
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
      const data = {
        code: excerpt(sourceCode, argument),
        type: type.text,
        guard: excerpt(sourceCode, call.callee),
        because: basisOf(types, argument).grounds,
      };
      context.report({ node: argument, messageId: 'typeGuardAlreadyIsType', data });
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
        const answer = comparison(types, node);
        if (answer.verdict === 'sometimes') return;
        const outcome = String(answer.verdict === 'always');
        report({ node, answer }, 'constantComparison', { data: { outcome } });
      },
      SwitchCase(node) {
        const answer = comparison(types, node);
        if (!node.test || answer.verdict === 'sometimes') return;
        report({ node: node.test, answer }, 'constantCase', { data: { outcome: answer.verdict } });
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

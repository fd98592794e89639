import { getTypes, stringCertainty } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  fixOrSuggest,
  isGlobal,
  operandText,
  passesValueTo,
  Precedence,
  replaceExpression,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'prefer-regexp-exec',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `exec` over `match` for a pattern without the `g` flag',
      preset: 'stylistic',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      sameAsExec:
        'This pattern has no `g` flag, so `match` only passes the string on to `exec`. Call `exec` on the pattern.',
      useExec: 'Call `exec` on the pattern.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function constantOf(node: TSESTree.Node): { value: unknown } | null {
      return ASTUtils.getStaticValue(node, sourceCode.getScope(node));
    }

    /** `new RegExp(text)` has only the flags that it is given; `new RegExp(other)` inherits some. */
    function buildsWithoutGlobalFlag(node: TSESTree.Node): boolean {
      if (!('callee' in node) || !isGlobal(sourceCode, node.callee, 'RegExp')) return false;
      const [source, flags] = node.arguments;
      if (!source || source.type === AST_NODE_TYPES.SpreadElement) return false;
      const given = flags ? constantOf(flags) : { value: undefined };
      if (typeof given?.value === 'string') return !given.value.includes('g');
      return !!given && given.value === undefined && stringCertainty(types, source) !== 'never';
    }

    /** The argument as a regular expression, if it is known to have no `g` flag. */
    function patternText(argument: TSESTree.Node): string | undefined {
      const value = constantOf(argument)?.value;
      if (typeof value === 'string') {
        const literal = patternLiteralOf(value);
        if (literal === undefined || argument.type === AST_NODE_TYPES.Literal) return literal;
        return `RegExp(${sourceCode.getText(argument)})`;
      }
      const isSingle = value instanceof RegExp ? !value.global : buildsWithoutGlobalFlag(argument);
      return isSingle ? operandText(sourceCode, argument, Precedence.Member) : undefined;
    }

    return {
      CallExpression(node) {
        const { callee } = node;
        const [argument, extra] = node.arguments;
        if (!argument || extra || callee.type !== AST_NODE_TYPES.MemberExpression) return;
        if (calledMethodOf(sourceCode, node)?.name !== 'match') return;
        const pattern = patternText(argument);
        if (pattern === undefined) return;
        const { object: subject } = callee;
        const isString = stringCertainty(types, subject);
        if (isString === 'never') return;

        const text = `${pattern}.exec(${operandText(sourceCode, subject, Precedence.Assignment)})`;
        const fix: TSESLint.ReportFixFunction = (fixer) =>
          replaceExpression(fixer, sourceCode, node, { text, precedence: Precedence.Member });
        // The pattern would be built before the string is computed.
        const mayReorder =
          !constantOf(argument) &&
          [subject, ...('arguments' in argument ? argument.arguments : [])].some((each) =>
            ASTUtils.hasSideEffect(each, sourceCode),
          );
        // `match` on a missing value throws, where `exec` would search the text "undefined".
        const isSafe = isString === 'always' && !mayReorder && !isInChain(node);
        const canFix =
          !wouldLoseComments(sourceCode, node, [subject, argument]) &&
          !isStoredForReuse(sourceCode, node);
        context.report({
          node: callee.property,
          messageId: 'sameAsExec',
          ...fixOrSuggest(isSafe, {
            messageId: 'useExec',
            fix: canFix ? fix : null,
          }),
        });
      },
    };
  },
});

/** Whether a `?.` can skip the call. */
function isInChain(link: TSESTree.Node): boolean {
  if (link.type === AST_NODE_TYPES.MemberExpression) return link.optional || isInChain(link.object);
  return link.type === AST_NODE_TYPES.CallExpression && (link.optional || isInChain(link.callee));
}

function patternLiteralOf(source: string): string | undefined {
  try {
    return String(new RegExp(source));
  } catch {
    return undefined;
  }
}

/** A variable that is first given the result of `exec` refuses a later result of `match`. */
function isStoredForReuse(sourceCode: Readonly<TSESLint.SourceCode>, call: TSESTree.Node): boolean {
  let value = call;
  for (let outer = passesValueTo(value); outer; outer = passesValueTo(value)) value = outer;
  const { parent } = value;
  if (parent?.type === AST_NODE_TYPES.PropertyDefinition) return !parent.typeAnnotation;
  if (parent?.type !== AST_NODE_TYPES.VariableDeclarator || parent.id.typeAnnotation) return false;
  return (
    parent.id.type === AST_NODE_TYPES.Identifier &&
    sourceCode
      .getDeclaredVariables(parent)
      .some(({ references }) => references.some((each) => each.isWrite() && !each.init))
  );
}

import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  addPrefix,
  forEachNode,
  type FunctionNode,
  isFunctionNode,
  rangeWithParentheses,
  removeKeyword,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Ways to keep what a function does, and have it return nothing. */
export function suggestionsFor(
  sourceCode: SourceCode,
  fn: FunctionNode,
): TSESLint.SuggestionReportDescriptor<'addVoid' | 'wrapBody'>[] {
  const { body, returnType } = fn;
  const isBlock = body.type === AST_NODE_TYPES.BlockStatement;
  const isWorthKeeping = isBlock ? fn.async : ASTUtils.hasSideEffect(body, sourceCode);
  if (!isWorthKeeping || (returnType && wouldLoseComments(sourceCode, returnType))) return [];
  const wraps = isBlock || awaits(sourceCode, body);
  const [before, after] =
    fn.type === AST_NODE_TYPES.ArrowFunctionExpression
      ? ['void (async () => ', ')()']
      : ['{ (async () => ', ')(); }'];

  function* fix(fixer: TSESLint.RuleFixer): IterableIterator<TSESLint.RuleFix> {
    const keyword = asyncKeywordOf(sourceCode, fn);
    if (keyword) yield removeKeyword(fixer, sourceCode, keyword);
    if (returnType) yield fixer.replaceText(returnType.typeAnnotation, 'void');
    if (wraps) {
      const range = rangeWithParentheses(sourceCode, body);
      yield fixer.insertTextBeforeRange(range, before);
      yield fixer.insertTextAfterRange(range, after);
    } else {
      yield addPrefix(sourceCode, body, 'void')(fixer) as TSESLint.RuleFix;
    }
  }
  return [{ messageId: wraps ? 'wrapBody' : 'addVoid', fix }];
}

function asyncKeywordOf(sourceCode: SourceCode, fn: FunctionNode): TSESTree.Token | null {
  if (!fn.async) return null;
  const { parent } = fn;
  const isMethod =
    parent.type === AST_NODE_TYPES.MethodDefinition ||
    (parent.type === AST_NODE_TYPES.Property && parent.method);
  const isKeyword = ({ value }: TSESTree.Token): boolean => value === 'async';
  return isMethod ? sourceCode.getTokenBefore(parent.key, isKeyword) : sourceCode.getFirstToken(fn);
}

function awaits(sourceCode: SourceCode, body: TSESTree.Node): boolean {
  const found: TSESTree.Node[] = [];
  forEachNode(sourceCode, body, (node) => {
    if (node.type === AST_NODE_TYPES.AwaitExpression) found.push(node);
    return isFunctionNode(node) ? 'skip' : undefined;
  });
  return found.length > 0;
}

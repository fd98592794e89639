import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Removes a constituent with its parentheses and one operator, and keeps the comments around it. */
export function removeConstituent(
  fixer: TSESLint.RuleFixer,
  sourceCode: SourceCode,
  list: TSESTree.TSIntersectionType | TSESTree.TSUnionType,
  constituent: TSESTree.TypeNode,
): TSESLint.RuleFix[] | null {
  if (sourceCode.getCommentsInside(constituent).length > 0) return null;
  const tokens: TSESTree.Token[] = sourceCode.getTokens(constituent);
  let before = sourceCode.getTokenBefore(constituent);
  let after = sourceCode.getTokenAfter(constituent);
  while (before?.value === '(' && after?.value === ')') {
    tokens.unshift(before);
    tokens.push(after);
    before = sourceCode.getTokenBefore(before);
    after = sourceCode.getTokenAfter(after);
  }
  if (!before || !after) return null;

  const isFirst = list.types[0] === constituent;
  return (isFirst ? [...tokens, after] : [before, ...tokens]).map((token) =>
    fixer.removeRange(
      isFirst ? withSpaceAfter(sourceCode, token) : withSpaceBefore(sourceCode, token),
    ),
  );
}

function withSpaceAfter(sourceCode: SourceCode, token: TSESTree.Token): TSESTree.Range {
  const next = sourceCode.getTokenAfter(token, { includeComments: true });
  return [token.range[0], next?.range[0] ?? token.range[1]];
}

function withSpaceBefore(sourceCode: SourceCode, token: TSESTree.Token): TSESTree.Range {
  // The line break that ends a `//` comment has to stay.
  const previous =
    sourceCode.getCommentsBefore(token).length === 0 && sourceCode.getTokenBefore(token);
  return [previous ? previous.range[1] : token.range[0], token.range[1]];
}

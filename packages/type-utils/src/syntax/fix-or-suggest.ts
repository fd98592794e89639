import type { TSESLint } from '@typescript-eslint/utils';

/**
 * The part of a report that offers an edit: as an autofix if it is shown to be safe, and otherwise
 * as a suggestion. Without an edit it offers nothing.
 *
 * @example
 * const fix = removePrefix(sourceCode, node as TSESTree.AwaitExpression);
 * const remedy = fixOrSuggest(isVoidLike(type), { messageId: 'removeAwait', fix });
 * context.report({ node, messageId: 'needless', ...remedy });
 */
export function fixOrSuggest<const MessageId extends string>(
  isSafe: boolean,
  edit: {
    readonly messageId: MessageId;
    readonly data?: Readonly<Record<string, unknown>>;
    readonly fix: TSESLint.ReportFixFunction | null | undefined;
  },
): Pick<TSESLint.ReportDescriptor<MessageId>, 'fix' | 'suggest'> {
  const { fix } = edit;
  if (!fix) return {};
  return isSafe ? { fix } : { suggest: [{ ...edit, fix }] };
}

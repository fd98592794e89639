import type { ValidCase } from '@veritype/rule-tester';

/** Lints a case as a config without a typed preset would. */
export const WITHOUT_TYPES = { languageOptions: { parserOptions: { engine: false } } } as const;

/** Shorthands for the cases in which a rule makes one report with this message. */
export function casesOf<
  const MessageId extends string,
  const SuggestionId extends string | undefined = undefined,
  const Options extends readonly unknown[] = never,
>(messageId: MessageId, suggestionId?: SuggestionId, options?: Options) {
  type Setup = Omit<ValidCase<never>, 'code' | 'options'>;
  const caseOf = (code: string, setup?: Setup, suggested?: string) => {
    const suggestions =
      suggestionId && suggested !== undefined
        ? [{ messageId: suggestionId, output: suggested }]
        : [];
    return { code, ...(options && { options }), ...setup, errors: [{ messageId, suggestions }] };
  };
  return {
    /** It has neither an autofix nor a suggestion. */
    reported: (code: string, setup?: Setup) => caseOf(code, setup),
    fixed: (code: string, output: string | string[], setup?: Setup) => ({
      ...caseOf(code, setup),
      output,
    }),
    suggested: (code: string, output: string, setup?: Setup) => caseOf(code, setup, output),
  };
}

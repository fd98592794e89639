import type { TSESLint } from '@veritype/type-utils/eslint';

/** The project in which a case is linted. */
export interface ProjectSetup {
  /** Added to a strict tsconfig, and spelled as in one. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  /** Other files of the project by relative path, such as `node_modules/a/index.d.ts`. */
  readonly files?: Readonly<Record<string, string>>;
  /** The code need not compile. Its fixes must still parse, and add no kind of error. */
  readonly allowTypeErrors?: boolean;
  /** Suggestions need only parse, because they leave the user something to finish. */
  readonly allowSuggestionTypeErrors?: boolean;
  /** The case needs this TypeScript or a later one, such as `'5.6'`. An older one skips it. */
  readonly minTypeScript?: `${number}.${number}`;
}

export interface ValidCase<Options extends readonly unknown[]> extends ProjectSetup {
  readonly code: string;
  readonly name?: string;
  readonly options?: Readonly<Options>;
  /** Relative to the project; `file.ts` by default. */
  readonly filename?: string;
  readonly languageOptions?: TSESLint.FlatConfig.LanguageOptions;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly only?: boolean;
  readonly before?: () => void;
}

export interface ExpectedSuggestion<MessageId extends string> {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, unknown>>;
  readonly output: string;
}

export interface ExpectedError<MessageId extends string> {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, unknown>>;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly suggestions?: readonly ExpectedSuggestion<MessageId>[];
}

export interface InvalidCase<
  MessageId extends string,
  Options extends readonly unknown[],
> extends ValidCase<Options> {
  readonly errors: readonly ExpectedError<MessageId>[];
  /** The code after the autofix, or after each pass of it. */
  readonly output?: string | string[] | null;
}

export interface RuleTests<MessageId extends string, Options extends readonly unknown[]> {
  readonly valid: readonly (string | ValidCase<Options>)[];
  readonly invalid: readonly InvalidCase<MessageId, Options>[];
}

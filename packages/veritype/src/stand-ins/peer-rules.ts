// Which rules typescript-eslint has, and in which presets. Our own presets hold more and can grow,
// so these are written out. A test compares them with the installed typescript-eslint.

/** The release of typescript-eslint whose rules and presets the stand-ins have. */
export const PEER_VERSION = '8.77.0';

/** The mildest preset that has a rule. Only `all` has those that are `optIn`. */
export type Tier = 'recommended' | 'strict' | 'stylistic' | 'optIn' | 'deprecated';

export interface PeerRule {
  readonly name: string;
  readonly tier: Tier;
  readonly isTyped: boolean;
}

const NAMES: Record<Tier, { untyped: string; typed: string }> = {
  recommended: {
    untyped: `
      ban-ts-comment no-array-constructor no-duplicate-enum-values no-empty-object-type
      no-explicit-any no-extra-non-null-assertion no-misused-new no-namespace
      no-non-null-asserted-optional-chain no-require-imports no-this-alias
      no-unnecessary-type-constraint no-unsafe-declaration-merging no-unsafe-function-type
      no-unused-expressions no-unused-vars no-wrapper-object-types prefer-as-const
      prefer-namespace-keyword triple-slash-reference`,
    typed: `
      await-thenable no-array-delete no-base-to-string no-duplicate-type-constituents
      no-floating-promises no-for-in-array no-implied-eval no-misused-promises
      no-redundant-type-constituents no-unnecessary-type-assertion no-unsafe-argument
      no-unsafe-assignment no-unsafe-call no-unsafe-enum-comparison no-unsafe-member-access
      no-unsafe-return no-unsafe-unary-minus only-throw-error prefer-promise-reject-errors
      require-await restrict-plus-operands restrict-template-expressions unbound-method`,
  },
  strict: {
    untyped: `
      no-dynamic-delete no-extraneous-class no-invalid-void-type
      no-non-null-asserted-nullish-coalescing no-non-null-assertion no-useless-constructor
      prefer-literal-enum-member unified-signatures`,
    typed: `
      no-confusing-void-expression no-deprecated no-generated-empty-object-type
      no-meaningless-void-operator no-misused-spread no-mixed-enums
      no-unnecessary-boolean-literal-compare no-unnecessary-condition
      no-unnecessary-template-expression no-unnecessary-type-arguments
      no-unnecessary-type-conversion no-unnecessary-type-parameters
      no-unsafe-class-instance-assignment no-unsafe-enum-assignment
      no-unused-destructure-type-properties no-useless-default-assignment
      prefer-reduce-type-parameter prefer-return-this-type related-getter-setter-pairs
      return-await use-unknown-in-catch-callback-variable`,
  },
  stylistic: {
    untyped: `
      adjacent-overload-signatures array-type ban-tslint-comment class-literal-property-style
      consistent-generic-constructors consistent-indexed-object-style consistent-type-assertions
      consistent-type-definitions no-confusing-non-null-assertion no-empty-function
      no-inferrable-types prefer-for-of prefer-function-type`,
    typed: `
      dot-notation non-nullable-type-assertion-style prefer-find prefer-includes
      prefer-nullish-coalescing prefer-optional-chain prefer-regexp-exec
      prefer-string-starts-ends-with`,
  },
  optIn: {
    untyped: `
      class-methods-use-this consistent-type-imports default-param-last
      explicit-function-return-type explicit-member-accessibility explicit-module-boundary-types
      init-declarations max-params member-ordering method-signature-style no-dupe-class-members
      no-import-type-side-effects no-invalid-this no-magic-numbers no-redeclare
      no-restricted-types no-shadow no-unnecessary-parameter-property-assignment
      no-unused-private-class-members no-use-before-define no-useless-empty-export
      parameter-properties prefer-enum-initializers`,
    typed: `
      consistent-return consistent-type-exports naming-convention no-unnecessary-qualifier
      no-unsafe-operand no-unsafe-type-assertion prefer-destructuring prefer-readonly
      prefer-readonly-parameter-types promise-function-async require-array-sort-compare
      strict-boolean-expressions strict-void-return switch-exhaustiveness-check`,
  },
  deprecated: {
    untyped: `
      no-empty-interface no-loop-func no-loss-of-precision no-restricted-imports no-type-alias
      no-var-requires prefer-ts-expect-error sort-type-constituents typedef`,
    typed: '',
  },
};

export const PEER_RULES: readonly PeerRule[] = Object.entries(NAMES).flatMap(
  ([tier, { untyped, typed }]) => [
    ...words(untyped).map((name) => ({ name, tier: tier as Tier, isTyped: false })),
    ...words(typed).map((name) => ({ name, tier: tier as Tier, isTyped: true })),
  ],
);

const SAME_NAME_IN_ESLINT = `
  class-methods-use-this consistent-return default-param-last dot-notation init-declarations
  max-params no-array-constructor no-dupe-class-members no-empty-function no-implied-eval
  no-invalid-this no-magic-numbers no-redeclare no-shadow no-unused-expressions
  no-unused-private-class-members no-unused-vars no-use-before-define no-useless-constructor
  prefer-destructuring prefer-promise-reject-errors require-await`;

/** The rule of ESLint's own that a preset turns off beside each of these. */
export const CORE_RULES: ReadonlyMap<string, string> = new Map([
  ...words(SAME_NAME_IN_ESLINT).map((name) => [name, name] as const),
  ['only-throw-error', 'no-throw-literal'],
  ['return-await', 'no-return-await'],
]);

const NO_LOOSE_OPERANDS = {
  allowAny: false,
  allowBoolean: false,
  allowNullish: false,
  allowRegExp: false,
};

export const STRICT_OPTIONS: Readonly<Partial<Record<string, unknown>>> = {
  'ban-ts-comment': { minimumDescriptionLength: 10 },
  'restrict-plus-operands': { ...NO_LOOSE_OPERANDS, allowNumberAndString: false },
  'restrict-template-expressions': { ...NO_LOOSE_OPERANDS, allowNever: false, allowNumber: false },
  'return-await': 'error-handling-correctness-only',
};

function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

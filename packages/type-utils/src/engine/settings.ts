const STRICT_FAMILY = [
  'noImplicitAny',
  'noImplicitThis',
  'strictBindCallApply',
  'strictFunctionTypes',
  'strictNullChecks',
  'strictPropertyInitialization',
  'useUnknownInCatchVariables',
] as const;

const OFF_BY_DEFAULT = [
  'emitDecoratorMetadata',
  'exactOptionalPropertyTypes',
  'experimentalDecorators',
  'isolatedDeclarations',
  'isolatedModules',
  'noImplicitReturns',
  'noPropertyAccessFromIndexSignature',
  'noUncheckedIndexedAccess',
  'noUnusedLocals',
  'verbatimModuleSyntax',
] as const;

type Switch = (typeof STRICT_FAMILY)[number] | (typeof OFF_BY_DEFAULT)[number];

/**
 * The compiler options that matter to rules, with their defaults filled in.
 *
 * @example
 * if (!types.settings.strictNullChecks) return {};
 */
export interface CompilerSettings extends Readonly<Record<Switch, boolean>> {
  /** The options as the compiler parsed them. */
  readonly raw: Readonly<Record<string, unknown>>;
}

export function settingsFrom(
  raw: Readonly<Record<string, unknown>>,
  compilerVersion: string,
): CompilerSettings {
  const strict = raw.strict ?? Number.parseInt(compilerVersion, 10) >= 6;
  const switches = Object.fromEntries([
    ...STRICT_FAMILY.map((name) => [name, (raw[name] ?? strict) === true]),
    ...OFF_BY_DEFAULT.map((name) => [name, raw[name] === true]),
  ]) as Record<Switch, boolean>;
  return { ...switches, raw };
}

import type { Linter } from 'eslint';

type Option = Readonly<Record<string, unknown>>;

/** Our rules spell their options as typescript-eslint's do, and some of ESLint's differ. */
const RESPELLINGS: Readonly<Partial<Record<string, (option: Option) => Option>>> = {
  'class-methods-use-this': ({ ignoreClassesWithImplements: ignored, ...rest }) =>
    ignored === undefined
      ? rest
      : { ...rest, ignoreClassesThatImplementAnInterface: ignored === 'all' || ignored },
  'max-params': ({ countThis, ...rest }) =>
    countThis === undefined ? rest : { ...rest, countVoidThis: countThis === 'always' },
  'no-empty-function': (option) =>
    Array.isArray(option.allow)
      ? { allow: option.allow.map((kind) => String(kind).replace('Constructors', '-constructors')) }
      : option,
};

/** The setting of one of ESLint's rules, as the rule that replaces it takes it. */
export function inOurSpelling(coreRule: string, setting: Linter.RuleEntry): Linter.RuleEntry {
  const respell = RESPELLINGS[coreRule];
  if (!respell || !Array.isArray(setting)) return setting;
  const [severity, option] = setting as Linter.RuleSeverityAndOptions<unknown[]>;
  if (typeof option === 'number') return [severity, { max: option }];
  return typeof option === 'object' && option !== null
    ? [severity, respell(option as Option)]
    : setting;
}

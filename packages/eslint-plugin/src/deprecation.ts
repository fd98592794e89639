import type { Rule } from './create-rule';

/**
 * The `meta` of a deprecated rule. Early releases of ESLint 9 read the replacements from
 * `replacedBy`, and later ones from `deprecated`.
 */
export function deprecatedFor(
  message: string,
  ...replacements: string[]
): Pick<Rule['meta'], 'deprecated' | 'replacedBy'> {
  return {
    deprecated: { message, replacedBy: replacements.map((name) => ({ rule: { name } })) },
    // eslint-disable-next-line @veritype/no-deprecated -- ESLint before 9.21 reads only this
    replacedBy: replacements,
  };
}

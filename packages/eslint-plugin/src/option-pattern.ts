import { VeritypeError } from '@veritype/type-utils';

/** Compiles a regular expression that a user gave as an option. */
export function optionPattern(rule: string, option: string, source: string, flags = 'u'): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new VeritypeError(
      `The option \`${option}\` of ${rule} must be a regular expression. ${cause}. Correct it in your ESLint config.`,
    );
  }
}

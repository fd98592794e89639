/** The prefix of a rule's name, as ESLint reads it. Undefined for one of ESLint's own rules. */
export function pluginOf(ruleId: string): string | undefined {
  const end = ruleId.startsWith('@') ? ruleId.lastIndexOf('/') : ruleId.indexOf('/');
  return end === -1 ? undefined : ruleId.slice(0, end);
}

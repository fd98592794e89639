/** Where a rule's page is. */
export function ruleUrl(name: string): string {
  return `/rules/${name}`;
}

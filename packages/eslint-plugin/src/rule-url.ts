/**
 * Where the site is, with a slash at the end. It is hosted nowhere, so this is where
 * `npm run website` serves it.
 */
export const SITE_ADDRESS = 'http://localhost:3000/';

/** Where a rule's page is. */
export function ruleUrl(name: string): string {
  return `${SITE_ADDRESS}rules/${name}`;
}

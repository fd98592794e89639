/** Where the site is hosted, with a slash at the end. docs/releasing.md says when to set it. */
export const SITE_ADDRESS = undefined as string | undefined;

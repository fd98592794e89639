/** The base path that Docusaurus builds for, and that `relocate.ts` then replaces. */
export const BASE_PLACEHOLDER = '/__site_base__';

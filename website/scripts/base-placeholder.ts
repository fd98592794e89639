import { SITE_ADDRESS } from '../../packages/eslint-plugin/src/site-address';

/** The base path that Docusaurus builds for, and that `relocate.ts` then replaces. */
export const BASE_PLACEHOLDER = '/__site_base__';

/** For canonical links. Until the site is hosted, it is where `npm run website` serves it. */
export const PUBLIC_ADDRESS = SITE_ADDRESS ?? 'http://localhost:3000/';

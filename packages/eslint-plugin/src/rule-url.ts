import { pathToFileURL } from 'node:url';

import { SITE_ADDRESS } from './site-address';

/** Where a rule's page is: on the site if that is hosted, and otherwise in this package. */
export function ruleUrl(name: string): string {
  if (SITE_ADDRESS !== undefined) return `${SITE_ADDRESS}rules/${name}`;
  // The build puts each page beside the bundles of the rules.
  const page = __filename.endsWith('.ts') ? `rules/${name}/README.md` : `${name}.md`;
  return pathToFileURL(`${__dirname}/${page}`).href;
}

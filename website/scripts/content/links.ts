import fs from 'node:fs';
import path from 'node:path';

import { PAGES, REPOSITORY } from '../folders';
import type { Page } from './page';

/** Code comes in the alternatives too, so that what looks like a link in it is passed over. */
const LINK_OR_CODE =
  /^ *(`{3,})[^]*?^ *\1$|(!?)\[((?:[^[\]`]|`[^`]*`)*)\]\(([^)\s]+)\)|(`+)[^]*?\5/gm;

/** Points links between the repository's files at their pages. A file without a page is unlinked. */
export function withSiteLinks(page: Page, pages: readonly Page[]): string {
  const directory = path.dirname(path.join(PAGES, page.id));
  const relative = (file: string): string =>
    `./${path.relative(directory, file).replaceAll(path.sep, '/')}`;

  return page.markdown.replace(LINK_OR_CODE, (whole, ...groups: (string | undefined)[]) => {
    const [, imageMark, text = '', address] = groups;
    if (address === undefined || /^(\w+:|[#/])/.test(address)) return whole;
    const [file = '', anchor] = address.split('#');
    const target = path.resolve(path.dirname(page.source), decodeURI(file));
    if (!fs.existsSync(target)) {
      const source = path.relative(REPOSITORY, page.source);
      throw new Error(`${source} links to ${address}, which does not exist. Correct the link.`);
    }
    if (imageMark) return `![${text}](${relative(target)})`;
    const sources = [target, path.join(target, 'README.md')];
    const linked = pages.find(({ source }) => sources.includes(source));
    if (!linked) return text;
    const suffix = anchor === undefined ? '' : `#${anchor}`;
    return `[${text}](${relative(path.join(PAGES, `${linked.id}.md`))}${suffix})`;
  });
}

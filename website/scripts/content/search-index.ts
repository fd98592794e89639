import { createSlugger } from '@docusaurus/utils';

import type { SearchEntry } from '../../src/page-data';
import type { Page } from './page';

/** One entry for each section of a page. */
export function searchEntriesOf({ id, markdown, description = '', messages }: Page): SearchEntry[] {
  const slugger = createSlugger();
  const route = `/${id.replace(/\/index$/, '')}/`;
  const sections = markdown.replace(/^ *(`{3,})[^]*?^ *\1$/gm, '').split(/^#+ /m);
  const page = plain(sections[1]?.split('\n', 1)[0] ?? id);
  return sections.slice(1).map((section, index) => {
    const [line = '', ...lines] = section.split('\n');
    const [, title = '', ownAnchor] = /^(.*?)(?: \{#(\w+)\})?$/.exec(line) ?? [];
    const text = plain(lines.join(' '));
    const anchor = ownAnchor ?? slugger.slug(plain(title));
    return index === 0
      ? { page, heading: '', text: `${description} ${text}`.trim(), path: route, messages }
      : { page, heading: plain(title), text, path: `${route}#${anchor}` };
  });
}

function plain(markdown: string): string {
  return markdown
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/`|\*\*/g, '')
    .replace(/<br\/>|\\?\||-{3,}/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

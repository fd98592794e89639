import fs from 'node:fs';
import path from 'node:path';

import { GENERATED, PAGES, STATIC, writeFile } from '../folders';
import { withApiLinks } from './api-links';
import { apiReference } from './api-reference';
import { guidePages, guideSidebar } from './guides';
import { homeData } from './home';
import { withSiteLinks } from './links';
import type { Page } from './page';
import { rulePages } from './rule-pages';
import { searchEntriesOf } from './search-index';

const USES_THE_API =
  /^docs\/(analysis|api\/|architecture|custom-rules|type-utils|writing-a-plugin)/;

/** Writes what Docusaurus reads, from the guides, the rules' folders and type-utils. */
export function generateContent(): void {
  const { pages: reference, addresses } = apiReference();
  const guides = [...guidePages(), ...reference].map((page) =>
    USES_THE_API.test(page.id)
      ? { ...page, markdown: withApiLinks(page.markdown, addresses) }
      : page,
  );
  const rules = rulePages();
  const pages = [...guides, ...rules];

  fs.rmSync(PAGES, { recursive: true, force: true });
  for (const page of pages) {
    writeFile(path.join(PAGES, `${page.id}.md`), frontMatterOf(page) + withSiteLinks(page, pages));
  }
  const sidebars = { guides: guideSidebar(guides), rules: rules.map(({ id }) => id) };
  writeFile(path.join(GENERATED, 'sidebars.json'), JSON.stringify(sidebars));
  writeFile(path.join(GENERATED, 'home.json'), JSON.stringify(homeData()));
  writeFile(path.join(STATIC, 'search-index.json'), JSON.stringify(pages.flatMap(searchEntriesOf)));
}

function frontMatterOf({ id, description }: Page): string {
  const table = id === 'rules/index' && {
    hide_table_of_contents: true,
    sidebar_label: 'All rules',
  };
  // JSON is YAML too.
  return `---\n${JSON.stringify({ description, ...table })}\n---\n\n`;
}

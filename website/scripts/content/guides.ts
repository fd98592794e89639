import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../folders';
import { TOPICS } from './api-reference';
import type { Page } from './page';

export const DOCS = path.join(REPOSITORY, 'docs');

/** The sidebar. A guide that is not named here goes at the end of the last group. */
const GROUPS = {
  'Use it': [
    'getting-started',
    'presets',
    'components',
    'command',
    'moving-from-typescript-eslint',
    'editors',
    'commit-hooks',
    'adopting-a-preset',
    'monorepos-and-ci',
    'oxlint',
    'type-specifiers',
    'playground',
    'troubleshooting',
  ],
  'Understand it': ['analysis', 'performance'],
  'Build on it': ['custom-rules', 'writing-a-plugin', 'type-utils'],
  'Work on it': ['architecture', 'contributing', 'releasing'],
};

export function guidePages(): Page[] {
  return fs
    .readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .map((name) => {
      const source = path.join(DOCS, name);
      const markdown = fs.readFileSync(source, 'utf8');
      return { id: `docs/${path.basename(name, '.md')}`, source, markdown };
    });
}

export function guideSidebar(guides: readonly Page[]): object[] {
  const ids = guides.map(({ id }) => id);
  const groups = Object.entries(GROUPS).map(([label, names]) => ({
    type: 'category',
    label,
    collapsible: false,
    items: names.map((name) => `docs/${name}`).filter((id) => ids.includes(id)),
  }));
  const topics = ids.filter((id) => id.startsWith(TOPICS));
  groups.splice(-1, 0, { type: 'category', label: 'API', collapsible: false, items: topics });
  const unnamed = ids.filter((id) => !groups.some(({ items }) => items.includes(id)));
  groups.at(-1)?.items.push(...unnamed);
  return groups;
}

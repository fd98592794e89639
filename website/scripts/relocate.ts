// Docusaurus writes its base path into every file. We give it a placeholder, and replace that with
// the path that a page finds itself at, so that one build works from anywhere.
import fs from 'node:fs';
import path from 'node:path';

import { type AnyNode, parse } from 'acorn';
import { full } from 'acorn-walk';

import { BASE_PLACEHOLDER, PUBLIC_ADDRESS } from './base-placeholder';
import { BUILD } from './folders';
import { notFoundPage } from './not-found';

const ABSOLUTE_BASE = `${new URL(PUBLIC_ADDRESS).origin}${BASE_PLACEHOLDER}/`;

/** React keeps these elements from page to page, where a relative address would go stale. */
const PIN_LINKS = `<script>for(const a of document.querySelectorAll('a[href^="."]'))a.setAttribute("href",a.pathname+a.search+a.hash)</script>`;

export function relocate(): void {
  fs.writeFileSync(path.join(BUILD, '404.html'), notFoundPage());
  for (const name of fs.readdirSync(BUILD, { recursive: true, encoding: 'utf8' })) {
    if (!/^assets.*\.js$|\.html$/.test(name)) continue;
    const file = path.join(BUILD, name);
    const text = fs.readFileSync(file, 'utf8');
    if (!text.includes(BASE_PLACEHOLDER)) continue;
    const toRoot = '../'.repeat(name.split(path.sep).length - 1) || './';
    fs.writeFileSync(
      file,
      name.endsWith('.js') ? relocateScript(text) : relocatePage(text, toRoot),
    );
  }
}

function relocatePage(html: string, toRoot: string): string {
  const assets: string[] = [];
  const withoutAssets = html
    .replaceAll(ABSOLUTE_BASE, PUBLIC_ADDRESS)
    .replaceAll(`${BASE_PLACEHOLDER}/`, toRoot)
    .replace(/<link rel="stylesheet"[^>]*>|<script src=[^>]*><\/script>/g, (tag) => {
      assets.push(tag);
      return '';
    });
  // Some servers give `rules/index.html` for `rules`. The slash must be added before the browser
  // resolves any relative address, which it would do ahead of this script for tags in the page.
  const start = [
    '/(\\/|\\.html)$/.test(location.pathname)||history.replaceState(null,"",location.pathname+"/"+location.search+location.hash)',
    `const siteBase=decodeURI(new URL("${toRoot}",location.href).pathname).slice(0,-1)`,
    `self.withSiteBase=text=>text.split("${BASE_PLACEHOLDER}").join(siteBase)`,
    `document.write(${JSON.stringify(assets.join('')).replaceAll('<', '\\x3c')})`,
  ].join(';');
  const styles = assets.filter((tag) => tag.startsWith('<link')).join('');
  return withoutAssets
    .replace('</head>', () => `<script>${start}</script><noscript>${styles}</noscript></head>`)
    .replace('</body>', () => `${PIN_LINKS}</body>`);
}

/** Passes each string that holds the placeholder through the page's `withSiteBase`. */
function relocateScript(code: string): string {
  const insertions: [offset: number, text: string][] = [];
  full(parse(code, { ecmaVersion: 'latest' }), (node) => {
    for (const key of keysOf(node).filter(holdsPlaceholder)) {
      insertions.push([key.start, '[withSiteBase('], [key.end, ')]']);
    }
    if (holdsPlaceholder(node)) insertions.push([node.start, ' withSiteBase('], [node.end, ')']);
  });
  return insertions
    .sort(([left], [right]) => right - left)
    .reduce((text, [offset, added]) => text.slice(0, offset) + added + text.slice(offset), code);
}

/** The walker visits a property's key only if it is computed. */
function keysOf(node: AnyNode): AnyNode[] {
  if (node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((each) =>
    each.type === 'Property' && !each.computed ? [each.key] : [],
  );
}

function holdsPlaceholder(node: AnyNode): boolean {
  return node.type === 'TemplateLiteral'
    ? node.quasis.some(({ value }) => value.raw.includes(BASE_PLACEHOLDER))
    : node.type === 'Literal' && String(node.value).includes(BASE_PLACEHOLDER);
}

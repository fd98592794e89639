import { SITE_ADDRESS } from '../../packages/eslint-plugin/src/site-address';

/** Looks for the site's root among the folders of the wrong address, from the deepest. */
const FIND_ROOT = `
(async () => {
  for (let folder = new URL('.', location.href); ; folder = new URL('..', folder)) {
    const isRoot = await fetch(new URL('search-index.json', folder), { method: 'HEAD' }).then(
      (response) => response.ok,
      () => false,
    );
    if (isRoot) for (const link of document.links) link.href = new URL(link.dataset.to, folder);
    if (isRoot || folder.pathname === '/') return;
  }
})()`;

const LINKS = {
  './': 'Home',
  'docs/getting-started/': 'Guides',
  'rules/': 'Rules',
  'play/': 'Playground',
};

/** A host serves this page at any depth, so it has its own styles and needs no other file. */
export function notFoundPage(): string {
  const root = SITE_ADDRESS ?? '/';
  const links = Object.entries(LINKS).map(
    ([to, label]) => `<li><a href="${root}${to}" data-to="${to}">${label}</a></li>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Page not found | Veritype</title>
<style>
  :root { color-scheme: light dark; font: 1rem/1.65 system-ui, sans-serif; }
  main { max-width: 32rem; margin: 15vh auto; padding: 0 1rem; }
  a { color: light-dark(#0b7563, #4fd1b5); }
</style>
<main>
  <h1>Page not found</h1>
  <p>Veritype's site has no page at this address. Try one of these:</p>
  <ul>${links.join('')}</ul>
</main>
<script>${FIND_ROOT}</script>
</html>
`;
}

// Docusaurus decodes each new fragment, and crashes on a stray `%`, as in a damaged playground link.
// This module loads before the router, so its listener runs first.
if (typeof window !== 'undefined') {
  addEventListener('popstate', () => {
    try {
      decodeURIComponent(location.hash);
    } catch {
      history.replaceState(history.state, '', location.hash.replaceAll('%', '%25'));
    }
  });
}

import type { PrismTheme } from 'prism-react-renderer';

const TOKENS = {
  comment: ['comment'],
  keyword: ['keyword', 'boolean', 'tag'],
  string: ['string', 'regex', 'attr-value'],
  name: ['function', 'attr-name'],
  type: ['builtin', 'class-name', 'number', 'property'],
};

/** Its colours are CSS variables, so that code is right in dark mode before any script runs. */
export const codeTheme: PrismTheme = {
  plain: { color: 'var(--code-plain)', backgroundColor: 'var(--site-panel)' },
  styles: Object.entries(TOKENS).map(([role, types]) => ({
    types,
    style: { color: `var(--code-${role})` },
  })),
};

import fs from 'node:fs';
import path from 'node:path';

import type { Config } from '@docusaurus/types';

import { BASE_PLACEHOLDER, PUBLIC_ADDRESS } from './scripts/base-placeholder';
import { GENERATED, PAGES } from './scripts/folders';
import { codeTheme } from './src/code-theme';

const ICON = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'><rect width='32' height='32' rx='7' fill='#0b7a66'/><path d='M8 15l6 9L24 8' fill='none' stroke='#fff' stroke-width='4' stroke-linecap='round' stroke-linejoin='round'/></svg>`;
const ICON_URL = `data:image/svg+xml;base64,${Buffer.from(ICON).toString('base64')}`;

export default {
  title: 'Veritype',
  tagline: 'Type-aware linting for TypeScript whose verdicts can be trusted',
  url: new URL(PUBLIC_ADDRESS).origin,
  baseUrl: `${BASE_PLACEHOLDER}/`,
  baseUrlIssueBanner: false,
  trailingSlash: true,
  favicon: ICON_URL,
  // The build copies its static files itself, so that the playground can be rebuilt alone.
  staticDirectories: [],
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  markdown: { format: 'md', emoji: false, hooks: { onBrokenMarkdownLinks: 'throw' } },
  future: {
    v4: { removeLegacyPostBuildHeadAttribute: true },
    faster: {
      swcJsLoader: true,
      swcJsMinimizer: true,
      lightningCssMinimizer: true,
      rspackBundler: true,
      mdxCrossCompilerCache: true,
    },
  },
  customFields: {
    home: JSON.parse(fs.readFileSync(path.join(GENERATED, 'home.json'), 'utf8')) as unknown,
  },
  plugins: [
    [
      '@docusaurus/plugin-content-docs',
      {
        path: PAGES,
        routeBasePath: '/',
        sidebarPath: path.join(GENERATED, 'sidebars.json'),
        breadcrumbs: false,
      },
    ],
    '@docusaurus/plugin-content-pages',
  ],
  clientModules: ['./src/repair-fragment.ts'],
  themes: [['@docusaurus/theme-classic', { customCss: ['./src/css/site.css'] }]],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    prism: { theme: codeTheme, additionalLanguages: ['bash', 'json'] },
    navbar: {
      title: 'Veritype',
      logo: { src: ICON_URL, alt: '', width: 26, height: 26 },
      items: [
        { type: 'docSidebar', sidebarId: 'guides', label: 'Guides' },
        { type: 'docSidebar', sidebarId: 'rules', label: 'Rules' },
        { to: '/play', label: 'Playground' },
      ],
    },
  },
} satisfies Config;

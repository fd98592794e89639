import fs from 'node:fs';

import type { Plugin } from 'esbuild';

/**
 * Writes `'Identifier'` for `AST_NODE_TYPES.Identifier` in the rules and the analyses. In a bundle
 * each such read passes several getters, and a `switch` makes one for every case.
 */
export const inlineNodeTypes: Plugin = {
  name: 'inline-node-types',
  setup(builder) {
    const filter = /packages[\\/](eslint-plugin|type-utils)[\\/]src[\\/].*\.ts$/;
    builder.onLoad({ filter }, ({ path }) => ({
      loader: 'ts',
      contents: fs
        .readFileSync(path, 'utf8')
        .replace(/(?<![\w.'"`])AST_NODE_TYPES\.(\w+)/g, "'$1'"),
    }));
  },
};

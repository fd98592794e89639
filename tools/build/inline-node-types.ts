import fs from 'node:fs';

import type { Patch } from './patch';

/**
 * Writes `'Identifier'` for `AST_NODE_TYPES.Identifier` in the rules and the analyses. In a bundle
 * each such read passes several getters, and a `switch` makes one for every case.
 */
export const inlineNodeTypes: Patch = {
  name: 'inline-node-types',
  neededIn: ['eslint-plugin', 'type-utils'],
  setup(builder, applied) {
    const filter = /packages[\\/](eslint-plugin|type-utils)[\\/]src[\\/].*\.ts$/;
    builder.onLoad({ filter }, ({ path }) => {
      const source = fs.readFileSync(path, 'utf8');
      const contents = source.replace(/(?<![\w.'"`])AST_NODE_TYPES\.(\w+)/g, "'$1'");
      if (contents !== source) applied();
      return { loader: 'ts', contents };
    });
  },
};

import fs from 'node:fs';

import { type Plugin, transform } from 'esbuild';

/**
 * Turns the scope manager's class fields into assignments. V8 defines a field slowly in a class
 * with many subclasses, as its scopes and definitions have.
 */
export const assignFields: Plugin = {
  name: 'assign-fields',
  setup(builder) {
    const filter = /scope-manager[\\/]dist[\\/](definition|scope)[\\/]\w+\.js$/;
    builder.onLoad({ filter }, async ({ path }) => {
      const { code } = await transform(fs.readFileSync(path, 'utf8'), {
        loader: 'ts',
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      });
      return { contents: code };
    });
  },
};

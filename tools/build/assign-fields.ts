import fs from 'node:fs';

import { transform } from 'esbuild';

import type { Patch } from './patch';

/**
 * Turns the scope manager's class fields into assignments. V8 defines a field slowly in a class
 * with many subclasses, as its scopes and definitions have.
 */
export const assignFields: Patch = {
  name: 'assign-fields',
  neededIn: ['parser'],
  setup(builder, applied) {
    const filter = /scope-manager[\\/]dist[\\/](definition|scope)[\\/]\w+\.js$/;
    builder.onLoad({ filter }, async ({ path }) => {
      const source = fs.readFileSync(path, 'utf8');
      const contents = await compile(source, false);
      if (contents !== (await compile(source, true))) applied();
      return { contents };
    });
  },
};

async function compile(source: string, useDefineForClassFields: boolean): Promise<string> {
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields } };
  return (await transform(source, { loader: 'ts', tsconfigRaw })).code;
}

import fs from 'node:fs';
import path from 'node:path';

import { writeFiles } from '../test/installed-project';

const FILES_IN_EACH = 4;

export const packageName = (index: number): string => `p${String(index).padStart(3, '0')}`;

const upTo = (count: number): number[] => [...Array(count).keys()];

/** Each has one finding, a floating promise. */
const source = (id: string, uses: readonly string[]): string => `
import { readFile } from 'node:fs/promises';
${uses.map((name) => `import { load${id} as ${name} } from '@shop/${name}';`).join('\n')}

export interface Row${id} { id: number; name: string; tags: string[] }

export async function load${id}(file: string): Promise<Row${id}[]> {
  const text = await readFile(file, 'utf8');
${uses.map((name) => `  await ${name}(file);`).join('\n')}
  return text.split('\\n').map((name, id) => ({ id, name, tags: name.split(',').filter(Boolean) }));
}

load${id}('rows.txt');
`;

/**
 * Writes a workspace of unbuilt packages with project references. Each uses the one before it, so the
 * last one's program holds the sources of all.
 */
export function writeMonorepo(directory: string, packages: number): void {
  const json = JSON.stringify;
  const names = upTo(packages).map(packageName);
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
    skipLibCheck: true,
    composite: true,
  };
  writeFiles(directory, {
    'package.json': json({ private: true, type: 'module', workspaces: ['packages/*'] }),
    'tsconfig.base.json': json({ compilerOptions }),
    'tsconfig.json': json({
      files: [],
      references: names.map((name) => ({ path: `packages/${name}` })),
    }),
    'vitest.config.ts': 'export default {};\n',
    'node_modules/@shop/.keep': '',
  });
  for (const [index, name] of names.entries()) {
    const uses = [...new Set([index - 1, index >> 1, 0])]
      .filter((used) => used >= 0 && used < index)
      .map(packageName);
    const ids = upTo(FILES_IN_EACH).map(String);
    const home = path.join(directory, 'packages', name);
    writeFiles(home, {
      'package.json': json({
        name: `@shop/${name}`,
        type: 'module',
        exports: { types: './dist/index.d.ts', default: './dist/index.js' },
      }),
      'tsconfig.json': json({
        extends: '../../tsconfig.base.json',
        compilerOptions: { rootDir: 'src', outDir: 'dist' },
        include: ['src'],
        references: uses.map((used) => ({ path: `../${used}` })),
      }),
      'src/index.ts': ids.map((id) => `export * from './rows${id}.js';\n`).join(''),
      ...Object.fromEntries(ids.map((id) => [`src/rows${id}.ts`, source(id, uses)])),
    });
    fs.symlinkSync(home, path.join(directory, 'node_modules/@shop', name));
  }
}

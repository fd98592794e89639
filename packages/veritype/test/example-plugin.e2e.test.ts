import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../../../tools/build/manifest';
import {
  installedProject,
  mustRun,
  run,
  TYPESCRIPT_5,
  TYPESCRIPT_6,
  TYPESCRIPT_7,
} from '../../../tools/test/installed-project';
import { eslintFindings, TSCONFIG } from './eslint';

const EXAMPLE = path.join(REPOSITORY, 'examples/eslint-plugin-typed-sql');

const read = (name: string) => fs.readFileSync(path.join(EXAMPLE, name), 'utf8');
const sources = fs.readdirSync(path.join(EXAMPLE, 'src')).map((name) => `src/${name}`);
const code = Object.fromEntries(
  ['package.json', 'tsconfig.json', ...sources].map((name) => [name, read(name)]),
);

it("has the example's code in the guide, whole", () => {
  const guide = fs.readFileSync(path.join(REPOSITORY, 'docs/writing-a-plugin.md'), 'utf8');
  const blocks = guide.matchAll(/^```\w+ title="(.+)"\n([^]*?)^```$/gm);
  // Prettier lays package.json out differently inside Markdown.
  const comparable = ([name = '', text = '']: string[]) =>
    [name, name.endsWith('.json') ? JSON.parse(text) : text] as [string, unknown];
  expect(new Map([...blocks].map((block) => comparable(block.slice(1))))).toEqual(
    new Map(Object.entries(code).map(comparable)),
  );
});

describe('outside the checkout', () => {
  const QUERIES = `declare function sql(parts: TemplateStringsArray): string;
declare function query<Row>(text: string): Row[];
import type * as Db from './db';
export const right = query<{ roles: Db.Role[] }>(sql\`select roles from users\`);
export const wrong = query<{ id: string }>(sql\`select id, roles from users\`);
`;
  const PROJECT = {
    'tsconfig.json': TSCONFIG,
    'src/db.ts': `export type Role = 'admin' | 'guest';\n`,
    'src/queries.ts': QUERIES,
  };
  const FINDING = ['queries.ts:5 typed-sql/row-type'];
  let plugin: string;

  beforeAll(() => {
    plugin = installedProject(TYPESCRIPT_7, code);
    mustRun(plugin, ['npm', 'pack']);
  });

  function projectWithPlugin(packages: string[], files: Record<string, string>) {
    const directory = installedProject(packages, { ...PROJECT, ...files });
    // npm rewrites this file in place, and other projects share it.
    fs.rmSync(path.join(directory, 'node_modules/.package-lock.json'));
    const tarball = path.join(plugin, 'eslint-plugin-typed-sql-1.0.0.tgz');
    mustRun(directory, ['npm', 'install', '--save-dev', tarball]);
    return directory;
  }

  it('passes its own tests, on both engines', () => {
    const output = mustRun(plugin, ['npm', 'test']);
    expect(output).toMatch(/native engine[^]*classic engine[^]*pass 24\n/);
  });

  it.each([[TYPESCRIPT_7], [TYPESCRIPT_6]])('finds and fixes a mismatch beside %j', (packages) => {
    const config = /```js\n([^]*?)```/.exec(read('README.md'))?.[1] ?? '';
    const directory = projectWithPlugin(packages, { 'eslint.config.mjs': config });
    expect(eslintFindings(directory, ['src'])).toEqual(FINDING);
    expect(run(directory, ['node_modules/.bin/veritype', '--fix', 'src']).status).toBe(0);
    expect(fs.readFileSync(path.join(directory, 'src/queries.ts'), 'utf8')).toBe(
      QUERIES.replace('{ id: string }', '{ id: number; roles: Db.Role[] }'),
    );
  });

  it('has a preset for .eslintrc', () => {
    const tables = { users: { id: 'number', roles: 'Db.Role[]' } };
    const directory = projectWithPlugin(TYPESCRIPT_5, {
      '.eslintrc.json': JSON.stringify({
        root: true,
        extends: [
          'plugin:@veritype/recommended-type-checked',
          'plugin:typed-sql/legacy-recommended',
        ],
        rules: { 'typed-sql/row-type': ['error', { tables }] },
      }),
    });
    const legacy = { ESLINT_USE_FLAT_CONFIG: 'false' };
    expect(eslintFindings(directory, ['src/queries.ts'], legacy)).toEqual(FINDING);
  });
});

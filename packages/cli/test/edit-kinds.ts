import fs from 'node:fs';
import path from 'node:path';

import type { Files } from '../../../tools/test/installed-project';
import { Project } from './project';

/** Reports the type of each `void` operand, so that any stale type shows. */
const TYPE_RULE = `const { getTypes } = require('@veritype/type-utils');
const fs = require('node:fs');
let word;
module.exports = { create: (context) => ({ UnaryExpression({ argument }) {
  word ??= fs.readFileSync(__dirname + '/word.txt', 'utf8');
  const message = ['rule 0', word, getTypes(context).typeOf(argument).text].join(' ');
  context.report({ node: argument, message });
} }) };`;

const CONFIG = `import veritype from 'veritype';
import settings from './settings.mjs';
import plugin from 'eslint-plugin-local';
import type from './type-rule.cjs';
import shared from '@team/config';
import linked from './linked.mjs';
export default [
  { ignores: ['*.mjs', '*.cjs', 'vendor', 'generated', 'types', '**/dist'] },
  ...veritype.configs.recommendedTypeChecked.map((config) => ({ ...config, rules: {} })),
  { plugins: { local: { rules: { type } }, plugin },
    rules: { 'local/type': 'error', 'plugin/enum': 'error', '@veritype/no-deprecated': settings, '@veritype/prefer-readonly': 2 } },
  { files: ['src/loose.ts'], rules: { eqeqeq: shared, 'no-var': linked, curly: process.argv.includes('--color') ? 0 : 2 } },
];`;

const compilerOptions = {
  strict: true,
  lib: ['es5'],
  types: [],
  module: 'preserve',
  noUncheckedIndexedAccess: false,
  allowJs: true,
  rootDirs: ['src', 'generated'],
  paths: { alias: ['./src/target-0.ts'] },
};

const user = (specifier: string) => `import { value } from '${specifier}';\nvoid value;\n`;
const exporting = (value: number) => `export const value = ${String(value)};\n`;

const START: Files = {
  'eslint.config.mjs': CONFIG,
  'settings.mjs': 'export default 1;',
  'type-rule.cjs': TYPE_RULE,
  'word.txt': 'word 0',
  'node_modules/eslint-plugin-local/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/eslint-plugin-local/index.js': `export default { rules: { enum: { create: (context) => ({ TSEnumDeclaration: (node) => context.report({ node, message: 'plugin 0' }) }) } } };`,
  'node_modules/typed/package.json': '{ "name": "typed", "exports": "./0.d.ts" }',
  'node_modules/typed/0.d.ts': exporting(0),
  'node_modules/typed/1.d.ts': exporting(1),
  'node_modules/upgraded/index.d.ts': exporting(0),
  'node_modules/.pnpm/0/index.js': 'module.exports = 1;',
  'node_modules/.pnpm/1/index.js': 'module.exports = 2;',
  'vendor/0/level.mjs': 'export default 1;',
  'vendor/1/level.mjs': 'export default 2;',
  'node_modules/unbuilt/package.json': JSON.stringify({
    exports: { './*': { types: './dist/*.d.ts', default: './source/*.ts' } },
  }),
  'node_modules/unbuilt/source/part.ts': exporting(0),
  'node_modules/versioned/package.json': '{ "typesVersions": { "*": { "*": ["new/*", "*"] } } }',
  'node_modules/versioned/part.d.ts': exporting(0),
  'node_modules/untyped/index.js': '',
  'node_modules/@types/.keep': '',
  'package.json': '{ "name": "app", "imports": { "#own/*": "./generated/own/*.ts" } }',
  'vendor/0/index.ts': exporting(0),
  'vendor/1/index.ts': exporting(1),
  'tsconfig.base.json': JSON.stringify({ compilerOptions }),
  'tsconfig.json':
    '{ "extends": "./tsconfig.base.json", "include": ["src"], "references": [{ "path": "lib" }] }',
  'lib/tsconfig.json':
    '{ "compilerOptions": { "composite": true, "outDir": "dist", "lib": ["es5"], "types": [] } }',
  'lib/index.ts': exporting(0),
  'src/body.ts': 'export function make() { return 0 as const; }',
  'src/middle.ts':
    "import { make } from './body';\nimport './cycle';\nexport const value = make();",
  'src/cycle.ts': "export * from './middle';",
  'src/documented.ts': `/** @remarkable */\n${exporting(0)}`,
  'src/data.json': '{ "key0": 1 }',
  'src/globals.d.ts': 'declare const edited: 0;',
  'src/open.ts': 'export interface Open { a: 1 }\nexport declare const open: Open;',
  'src/deleted.ts': exporting(0),
  'src/shadowed/index.ts': exporting(0),
  'src/target-0.ts': exporting(0),
  'src/target-1.ts': exporting(1),
  'src/use-body.ts': user('./cycle'),
  'src/use-documented.ts': user('./documented'),
  'src/use-deprecated.ts': '/** @deprecated */\nexport enum Old { a }\nexport const old = Old.a;',
  'src/use-json.ts': "import data from './data.json';\nvoid data;",
  'src/use-globals.ts': 'export {};\nvoid edited;\nvoid added;\nvoid [1][0];',
  'src/use-open.ts': "import { open } from './open';\nvoid open.extra;",
  'src/use-deleted.ts': user('./deleted'),
  'src/use-missing.ts': user('./missing'),
  'src/use-missing-package.ts': user('later'),
  'src/use-shadowed.ts': user('./shadowed'),
  'src/use-alias.ts': user('alias'),
  'src/use-exports.ts': user('typed'),
  'src/use-upgraded.ts': user('upgraded'),
  'src/use-linked.ts': user('linked'),
  'src/use-reference.ts': user('../lib'),
  'src/use-rewired.ts': user('./rewired'),
  'src/use-unbuilt.ts': user('unbuilt/part'),
  'src/use-versioned.ts': user('versioned/part'),
  'src/use-untyped.ts': user('untyped'),
  'src/use-imports.ts': user('#own/part'),
  'src/use-root-dirs.ts': user('./made'),
  'src/use-output.ts': user('../lib/dist/later'),
  'src/use-referenced-path.ts':
    '/// <reference path="../types/routes.d.ts" />\nexport {};\nvoid route;',
  'src/required.cjs': 'exports.value = /** @type {const} */ (0);',
  'src/use-require.cjs': "void require('./required.cjs').value;",
  'src/loose.ts': 'export var same = (a: unknown, b: unknown) => { if (a) return a == b; };',
  'src/importer.ts': "export {};\n// import '../unlisted';",
  'src/own-global.ts': 'export {};\ndeclare global { const own: 1 }',
  'unlisted.ts': 'export {};\nvoid own;',
  'src/counter.ts': 'export class Counter { private count = 0; read() { return this.count; } }',
  'src/rewired.ts': "export * from './target-0';",
};

/** Applied again, an edit undoes itself. */
export type Edit = (project: Project) => void;

/** Keeps the file's timestamps, and for most pairs its size. */
const swap =
  (name: string, one: string, other: string): Edit =>
  (project) => {
    const text = project.read(name);
    const { atime, mtime } = fs.statSync(project.path(name));
    project.write({
      [name]: text.includes(one) ? text.replace(one, other) : text.replace(other, one),
    });
    fs.utimesSync(project.path(name), atime, mtime);
  };

const addOrRemove =
  (name: string, text: string): Edit =>
  (project) => {
    if (fs.existsSync(project.path(name))) fs.rmSync(project.path(name));
    else project.write({ [name]: text });
  };

/** Points a link at the other of two targets, which differ in a digit. */
const relink =
  (name: string, target: string): Edit =>
  (project) => {
    const link = project.path(name);
    const isAtZero = fs.existsSync(link) && fs.readlinkSync(link) === target;
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.rmSync(link, { force: true, recursive: true });
    fs.symlinkSync(isAtZero ? target.replace('0', '1') : target, link);
  };

const LINKS = {
  types: relink('node_modules/linked', '../vendor/0'),
  sharedConfig: relink('node_modules/@team/config', '../.pnpm/0'),
  module: relink('linked.mjs', 'vendor/0/level.mjs'),
};

export function startingProject(): Project {
  const project = new Project(START);
  for (const link of Object.values(LINKS)) link(project);
  return project;
}

export const TYPE_EDITS: Record<string, Edit> = {
  'a body, through a cycle of imports': swap('src/body.ts', '0', '1'),
  'a JSDoc tag': swap('src/documented.ts', '@remarkable', '@deprecated'),
  'a JSON import': swap('src/data.json', 'key0', 'key1'),
  'a referenced project': swap('lib/index.ts', '0', '1'),
  'a package': swap('node_modules/upgraded/index.d.ts', '0', '1'),
  'an import of an import': swap('src/rewired.ts', 'target-0', 'target-1'),
  'an edited global': swap('src/globals.d.ts', '0', '1'),
  'a new global': addOrRemove('src/added.ts', 'export {};\ndeclare global { const added: 1 }'),
  'an augmentation': addOrRemove(
    'src/augment.ts',
    "export {};\ndeclare module './open' { interface Open { extra: 1 } }",
  ),
  'a deleted file': addOrRemove('src/deleted.ts', exporting(0)),
  'a missing file': addOrRemove('src/missing.ts', exporting(1)),
  'a missing package': addOrRemove('node_modules/later/index.d.ts', exporting(1)),
  'a file that shadows a folder': addOrRemove('src/shadowed.ts', exporting(1)),
  paths: swap('tsconfig.base.json', 'target-0', 'target-1'),
  exports: swap('node_modules/typed/package.json', '0.d.ts', '1.d.ts'),
  'a symbolic link': LINKS.types,
  'an inline require': swap('src/required.cjs', '(0)', '(1)'),
  'a first build': addOrRemove('node_modules/unbuilt/dist/part.d.ts', exporting(1)),
  'an importer that writes a private member': addOrRemove(
    'src/writer.ts',
    "import { Counter } from './counter';\nnew Counter()['count'] = 1;",
  ),
  typesVersions: addOrRemove('node_modules/versioned/new/part.d.ts', exporting(1)),
  'an @types package': addOrRemove('node_modules/@types/untyped/index.d.ts', exporting(1)),
  'the target of `imports`': addOrRemove('generated/own/part.ts', exporting(1)),
  rootDirs: addOrRemove('generated/made.ts', exporting(1)),
  'a new file in a referenced project': addOrRemove('lib/later.ts', exporting(1)),
  'a referenced path': addOrRemove('types/routes.d.ts', 'declare const route: 1;'),
  'an import of a file that no tsconfig lists': swap('src/importer.ts', '// import', '   import'),
  'a compiler option': swap('tsconfig.base.json', 'Access":false', 'Access": true'),
};

export const CONFIG_EDITS: Record<string, Edit> = {
  'what the config imports': swap('settings.mjs', '1', '2'),
  'a local rule': swap('type-rule.cjs', 'rule 0', 'rule 1'),
  'a plugin': swap('node_modules/eslint-plugin-local/index.js', 'plugin 0', 'plugin 1'),
  'a shared config that pnpm upgrades': LINKS.sharedConfig,
  'a link that the config imports': LINKS.module,
  'a file that a rule reads once': swap('word.txt', '0', '1'),
};

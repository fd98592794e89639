import fs from 'node:fs';
import path from 'node:path';

import { installedProject, mustRun, TYPESCRIPT_7 } from '../../../tools/test/installed-project';
import { eslintFindings, TSCONFIG } from './eslint';

const APP = {
  'eslint.config.mjs':
    "import veritype from 'veritype';\nexport default veritype.configs.opinionated;\n",
  '.prettierrc': '{ "singleQuote": true }\n',
  'tsconfig.json': TSCONFIG,
  'src/user.ts':
    'export interface User {\n  name: string;\n}\nexport const guest = { name: "guest" };\n',
  'src/greet.ts':
    'import { User } from "@/user"\nexport function greet(user:User){ let text=`Hi ${user.name}`\nreturn text }\n',
};

it('fixes and formats a TypeScript 7 project, by its Prettier config', () => {
  const directory = installedProject(TYPESCRIPT_7, APP);
  expect(eslintFindings(directory, ['--fix'])).toEqual([]);
  expect(fs.readFileSync(path.join(directory, 'src/greet.ts'), 'utf8')).toBe(
    "import type { User } from '@/user';\nexport function greet(user: User) {\n  const text = `Hi ${user.name}`;\n  return text;\n}\n",
  );
  mustRun(directory, ['node_modules/.bin/prettier', '--check', 'src']);
});

it('checks imports through `paths`, and names in JavaScript', () => {
  const directory = installedProject(TYPESCRIPT_7, {
    ...APP,
    'src/a.ts':
      "import { b } from '@/b';\nimport '@/gone';\nexport const a = (): boolean => b() == 1;\n",
    'src/b.ts': "import { a } from './a';\nexport const b = (): number => Number(a());\n",
    'run.js':
      "import { stranger } from './src/user';\nconsole.log(process, stranger, unheardOf);\n",
  });
  expect(eslintFindings(directory, ['run.js', 'src/a.ts']).sort()).toEqual([
    'a.ts:1 import-x/no-cycle',
    'a.ts:2 import-x/no-unresolved',
    'a.ts:3 eqeqeq',
    'run.js:1 import-x/named',
    'run.js:2 no-undef',
  ]);
});

it('loads its plugins for no other preset, which work without them', () => {
  const directory = installedProject(TYPESCRIPT_7);
  const script = `
    const { configs } = require('veritype');
    const loaded = () => Object.keys(require.cache).some((file) => /prettier|import-plugin|unrs/.test(file));
    console.log(configs.strictTypeChecked.length > 0, loaded());
    try { configs.opinionated; } catch ({ message }) { console.log(message); }`;
  fs.rmSync(path.join(directory, 'node_modules/prettier'), { recursive: true });
  expect(mustRun(directory, ['node', '-e', script])).toBe(
    'true false\nThe `opinionated` preset needs prettier, which is not installed. Run `npm i -D prettier`.\n',
  );
});

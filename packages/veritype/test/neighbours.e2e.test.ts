import fs from 'node:fs';
import path from 'node:path';

import { installedProject, TYPESCRIPT_5 } from '../../../tools/test/installed-project';
import { eslintFindings, TSCONFIG } from './eslint';

const NEEDLESS = 'export const count = (names: string[]): number => (names ? 1 : 2);\n';
const CONDITION = '@veritype/no-unnecessary-condition';

describe('from .eslintrc', () => {
  it.each([
    ['recommended', []],
    ['strict-type-checked', [`a.ts:1 ${CONDITION}`]],
    ['recommended-type-checked', [`a.ts:1 ${CONDITION}`]],
  ])('runs %s', (preset, expected) => {
    const directory = installedProject(TYPESCRIPT_5, {
      '.eslintrc.json': JSON.stringify({ root: true, extends: [`plugin:@veritype/${preset}`] }),
      'tsconfig.json': TSCONFIG,
      'src/a.ts': `${NEEDLESS}export type Loose = any;\n`,
    });
    const found = eslintFindings(directory, ['src'], { ESLINT_USE_FLAT_CONFIG: 'false' });
    expect(found).toEqual([...expected, 'a.ts:2 @veritype/no-explicit-any']);
  });
});

describe('beside other plugins', () => {
  const packages = [
    ...TYPESCRIPT_5,
    '@typescript/native@npm:typescript@7.1',
    'eslint-plugin-react@7',
    '@types/react@19',
    'eslint-plugin-vue@10',
    'vue-eslint-parser@10',
    'typescript-eslint@8.77.0',
  ];
  const lint = (config: string, files: Record<string, string>) =>
    eslintFindings(
      installedProject(packages, {
        'eslint.config.mjs': `import veritype from 'veritype';\n${config}`,
        'tsconfig.json': TSCONFIG,
        ...files,
      }),
      ['src'],
    );

  it('works with React', () => {
    const found = lint(
      `import react from 'eslint-plugin-react';
      export default [...veritype.configs.recommendedTypeChecked, react.configs.flat.recommended, react.configs.flat['jsx-runtime']];`,
      {
        'src/list.tsx':
          'const Item = () => <li />;\nexport const List = ({ names }: { names: string[] }) => (\n<ul>{names &&\nnames.map(() => <Item />)}</ul>);\n',
      },
    );
    expect(found).toEqual([`list.tsx:3 ${CONDITION}`, 'list.tsx:4 react/jsx-key']);
  });

  it('works with Vue', () => {
    const found = lint(
      `import vue from 'eslint-plugin-vue';
      export default [
        ...veritype.configs.recommendedTypeChecked,
        ...vue.configs['flat/essential'],
        { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: veritype.parser } } },
      ];`,
      {
        'src/names.ts': 'export const names: string[] = [];\n',
        'src/NameList.vue': `<template>\n<p v-for="name in names">{{ name + count }}</p>\n</template>\n<script setup lang="ts">\nimport { names } from '@/names';\nconst count = names ? 1 : 2;\n</script>\n`,
      },
    );
    expect(found).toEqual(['NameList.vue:2 vue/require-v-for-key', `NameList.vue:6 ${CONDITION}`]);
  });

  it.each(['veritype.parser', 'peer.parser'])(
    'shares the program of %s with another typed plugin',
    (parser) => {
      const found = lint(
        `import peer from 'typescript-eslint';
      export default [...veritype.configs.recommendedTypeChecked, {
        plugins: { peer: peer.plugin },
        languageOptions: { parser: ${parser}, parserOptions: { projectService: true } },
        rules: { 'peer/prefer-includes': 'error' },
      }];`,
        {
          'src/a.ts': `${NEEDLESS}export const has = (names: string[]): boolean => names.indexOf('a') !== -1;\n`,
        },
      );
      expect(found).toEqual([`a.ts:1 ${CONDITION}`, 'a.ts:2 peer/prefer-includes']);
    },
  );
});

it("lints and fixes with Airbnb's config through `adapt`", () => {
  // Airbnb's package names only ESLint 7 and 8 as peers, so it needs the flag whoever installs it.
  const packages = [
    ...TYPESCRIPT_5,
    'eslint-config-airbnb-base@15',
    'eslint-plugin-import@2',
    '--legacy-peer-deps',
  ];
  const directory = installedProject(packages, {
    'eslint.config.cjs':
      "module.exports = require('veritype').adapt(require('eslint-config-airbnb-base'));",
    'tsconfig.json': TSCONFIG,
    'src/shape.ts':
      'export default class Shape {\n  constructor(readonly sides: number) { Object.freeze(this); }\n}\n',
    'src/a.ts':
      'import Shape from "@/shape"\n\nconst unused = 1;\nexport default function check(shape: Shape): NodeList {\n  throw shape.sides;\n}\n',
    'src/b.js': 'const unused = 1;\n',
  });
  expect(eslintFindings(directory, ['src', '--fix'])).toEqual([
    'a.ts:3 @veritype/no-unused-vars',
    'a.ts:5 @veritype/only-throw-error',
    'b.js:1 no-unused-vars',
  ]);
  expect(fs.readFileSync(path.join(directory, 'src/a.ts'), 'utf8')).toContain(
    "import Shape from '@/shape';",
  );
});

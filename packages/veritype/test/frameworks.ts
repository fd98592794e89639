import type { Files } from '../../../tools/test/installed-project';

/** A small project with the ESLint config that a framework's generator writes, and planted bugs. */
export interface Framework {
  readonly packages: readonly string[];
  readonly files: Files;
  readonly findings: readonly string[];
  /** Whether one of its plugins loads the classic API from `typescript`. */
  readonly needsSideBySide?: true;
}

const LOOSE = 'export const loose: any = 1;\n';
const EXPLICIT_ANY = '@typescript-eslint/no-explicit-any';

const tsconfig = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'preserve',
    jsx: 'preserve',
    experimentalDecorators: true,
    types: [],
  },
  include: ['src'],
});

const CONDITIONAL_HOOK = `import { useState } from 'react';
export default function Page({ open }: { open: any }) {
  if (open) useState(0);
  return <p />;
}
`;

const vite: Framework = {
  packages: ['eslint-plugin-react-hooks@7.1.1', 'eslint-plugin-react-refresh@0.5.8'],
  files: {
    'eslint.config.mjs': `import js from '@eslint/js';
      import { defineConfig } from 'eslint/config';
      import reactHooks from 'eslint-plugin-react-hooks';
      import reactRefresh from 'eslint-plugin-react-refresh';
      import tseslint from 'typescript-eslint';
      export default defineConfig([{
        files: ['**/*.{ts,tsx}'],
        extends: [js.configs.recommended, tseslint.configs.recommended, reactHooks.configs.flat.recommended, reactRefresh.configs.vite],
      }]);`,
    'src/App.tsx': CONDITIONAL_HOOK,
  },
  findings: [`App.tsx:2 ${EXPLICIT_ANY}`, 'App.tsx:3 react-hooks/rules-of-hooks'],
};

const next: Framework = {
  packages: ['eslint-config-next@16.4.3', 'next@16.4.3', 'react@19.3.0', 'react-dom@19.3.0'],
  files: {
    'eslint.config.mjs': `import { defineConfig } from 'eslint/config';
      import nextVitals from 'eslint-config-next/core-web-vitals';
      import nextTs from 'eslint-config-next/typescript';
      export default defineConfig([...nextVitals, ...nextTs]);`,
    'src/app/page.tsx': `${CONDITIONAL_HOOK}// eslint-disable-next-line ${EXPLICIT_ANY}\n${LOOSE}`,
  },
  findings: [`page.tsx:2 ${EXPLICIT_ANY}`, 'page.tsx:3 react-hooks/rules-of-hooks'],
};

const nest: Framework = {
  packages: ['eslint-plugin-prettier@5.5.7', 'eslint-config-prettier@10.2.0', 'prettier@3.10.3'],
  files: {
    'eslint.config.mjs': `import eslint from '@eslint/js';
      import prettierRecommended from 'eslint-plugin-prettier/recommended';
      import tseslint from 'typescript-eslint';
      export default tseslint.config(
        eslint.configs.recommended,
        ...tseslint.configs.recommendedTypeChecked,
        prettierRecommended,
        { languageOptions: { sourceType: 'commonjs', parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } } },
        { rules: { '@typescript-eslint/no-floating-promises': 'warn' } },
      );`,
    'src/main.ts': `declare function Injectable(): ClassDecorator;

@Injectable()
export class Server {
  listen(): Promise<void> {
    return Promise.resolve();
  }
}

new Server().listen();
`,
  },
  findings: ['main.ts:10 @typescript-eslint/no-floating-promises'],
};

const vue: Framework = {
  packages: ['@vue/eslint-config-typescript@14.9.0', 'eslint-plugin-vue@10.11.1'],
  files: {
    // The generator's own preset is `recommended`. Its typed one asks more of the parser.
    'eslint.config.mjs': `import { defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript';
      import pluginVue from 'eslint-plugin-vue';
      export default defineConfigWithVueTs(
        { files: ['**/*.{vue,ts,mts,tsx}'] },
        ...pluginVue.configs['flat/essential'],
        vueTsConfigs.recommendedTypeChecked,
      );`,
    'tsconfig.json': tsconfig.replace('["src"]', '["src/**/*", "src/**/*.vue"]'),
    'src/names.ts': 'export const names: string[] = [];\n',
    'src/NameList.vue': `<script setup lang="ts">
import { names } from './names';
delete names[0];
</script>
<template><p v-for="name in names">{{ name }}</p></template>
`,
  },
  findings: [
    'NameList.vue:3 @typescript-eslint/no-array-delete',
    'NameList.vue:5 vue/require-v-for-key',
  ],
};

const svelteKit: Framework = {
  packages: ['eslint-plugin-svelte@3.24.1', 'svelte@5.63.0'],
  files: {
    'eslint.config.mjs': `import js from '@eslint/js';
      import { defineConfig } from 'eslint/config';
      import svelte from 'eslint-plugin-svelte';
      import ts from 'typescript-eslint';
      export default defineConfig(js.configs.recommended, ts.configs.recommended, svelte.configs.recommended, {
        files: ['**/*.svelte'],
        languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'], parser: ts.parser } },
      });`,
    'src/loose.ts': LOOSE,
    'src/routes/Card.svelte': `<script lang="ts">
  interface Props { name: any; spare: number }
  let { name }: Props = $props();
</script>
<p>{name}</p>
`,
  },
  findings: [
    `Card.svelte:2 ${EXPLICIT_ANY}`,
    'Card.svelte:3 svelte/no-unused-props',
    `loose.ts:1 ${EXPLICIT_ANY}`,
  ],
  needsSideBySide: true,
};

/** Their `unbound-method` loads the base rule from `@typescript-eslint/eslint-plugin`. */
const testPlugins: Framework = {
  packages: ['eslint-plugin-jest@29.18.2', '@vitest/eslint-plugin@1.6.28'],
  files: {
    'eslint.config.mjs': `import vitest from '@vitest/eslint-plugin';
      import jest from 'eslint-plugin-jest';
      import ts from 'typescript-eslint';
      export default [ts.configs.base, {
        files: ['**/*.ts'],
        plugins: { jest, vitest },
        languageOptions: { parserOptions: { projectService: true } },
        rules: { 'jest/unbound-method': 'error', 'vitest/unbound-method': 'error' },
      }];`,
    'src/a.ts':
      'class Counter { next() { return this; } }\nexport const next = new Counter().next;\n',
  },
  findings: ['a.ts:2 jest/unbound-method', 'a.ts:2 vitest/unbound-method'],
};

export const FRAMEWORKS = Object.entries({ vite, next, nest, vue, svelteKit, testPlugins }).map(
  ([name, framework]) => ({
    name,
    ...framework,
    files: { 'package.json': '{}', 'tsconfig.json': tsconfig, ...framework.files },
  }),
);

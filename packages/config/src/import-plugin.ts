// Bundled, because npm refuses the plugin's optional peers beside TypeScript 7; and an entry of its
// own, so that only `opinionated` loads it.
import type { ESLint } from 'eslint';
import { meta, rules } from 'eslint-plugin-import-x';

export const importPlugin = { meta, rules } as unknown as ESLint.Plugin;

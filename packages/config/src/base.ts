import { meta, rules } from '@veritype/eslint-plugin';
import { meta as parserMeta, parseForESLint } from '@veritype/parser';
import type { ESLint, Linter } from 'eslint';

/** The rules, for a config that lists its own: `plugins: { '@veritype': plugin }`. */
export const plugin = { meta, rules } as unknown as ESLint.Plugin;

/** Parses TypeScript. It finds types when `parserOptions.engine` or `projectService` is set. */
export const parser = { meta: parserMeta, parseForESLint } as unknown as Linter.Parser;

export const WITH_TYPES: Linter.LanguageOptions = { parserOptions: { engine: 'auto' } };

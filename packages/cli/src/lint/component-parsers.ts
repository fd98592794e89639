import fs from 'node:fs';
import path from 'node:path';

import { findInstalled, once, requireFrom } from '@veritype/type-utils/internal';
import type { Linter } from 'eslint';

export type FullParser = Extract<Linter.Parser, { parseForESLint: unknown }>;

/** The ESLint parser of a framework. Its plugin brings it along. */
interface ComponentParser {
  readonly extension: string;
  readonly name: string;
  readonly plugin: string;
}

const PARSERS: readonly ComponentParser[] = [
  { extension: '.vue', name: 'vue-eslint-parser', plugin: 'eslint-plugin-vue' },
  { extension: '.svelte', name: 'svelte-eslint-parser', plugin: 'eslint-plugin-svelte' },
  { extension: '.astro', name: 'astro-eslint-parser', plugin: 'eslint-plugin-astro' },
];

/** The parsers that a folder has, by extension. Each is loaded when it first parses. */
export function componentParsersIn(directory: string): Map<string, FullParser> {
  const parsers = new Map<string, FullParser>();
  for (const { extension, name, plugin } of PARSERS) {
    const from = findInstalled(plugin, directory)?.directory ?? directory;
    const installed = findInstalled(name, from) ?? findInstalled(name, directory);
    if (!installed) continue;
    const parser = once(() => load(installed.directory));
    parsers.set(extension, {
      meta: { name, version: installed.version },
      parseForESLint: (text: string, options?: unknown) =>
        parser().parseForESLint(text, withJsxIfUsed(text, options)),
    });
  }
  return parsers;
}

/** The package to install for a file that is a component. */
export function parserNameOf(file: string): string | undefined {
  return PARSERS.find(({ extension }) => file.endsWith(extension))?.name;
}

/** Vue's parser leaves this to the config. */
function withJsxIfUsed(text: string, options: unknown): unknown {
  const usesJsx = /<script\s[^>]*\blang=["']?[jt]sx\b/.test(text);
  return usesJsx ? { ...(options as object), ecmaFeatures: { jsx: true } } : options;
}

/** By the path of its entry, because one of them offers `require` nothing by name. */
function load(directory: string): FullParser {
  const manifest = fs.readFileSync(path.join(directory, 'package.json'), 'utf8');
  const { exports, main = 'index.js' } = JSON.parse(manifest) as {
    exports?: unknown;
    main?: string;
  };
  return requireFrom(directory, path.join(directory, entryIn(exports) ?? main)) as FullParser;
}

function entryIn(target: unknown): string | undefined {
  if (typeof target === 'string' || target === undefined) return target;
  const choices = Object(target) as Record<string, unknown>;
  return entryIn(choices['.'] ?? choices.require ?? choices.import ?? choices.default);
}

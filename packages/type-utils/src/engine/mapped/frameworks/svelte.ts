import fs from 'node:fs';

import { requireFrom } from '../../installed-package';
import { childOf, toCompilerPath } from '../../paths';
import type { Framework } from '../framework';
import type { Span } from '../offset-map';
import { spansOfSourceMap } from '../source-map';

interface Svelte2tsx {
  svelte2tsx(source: string, options: object): { code: string; map: { mappings: string } };
}

const TYPESCRIPT = /<script\s(?:[^>"']|"[^"]*"|'[^']*')*?\blang\s*=\s*["']?(?:ts|typescript)\b/;

/** `bind:this={name}` becomes `name = $$_div0;`. */
const BOUND_ELEMENT = /(?<= = )\$\$_\w+\d(?=;)/g;

export const svelte: Framework = {
  extension: '.svelte',
  runtime: 'svelte',
  tools: [['svelte2tsx'], ['@sveltejs/package', 'svelte2tsx']],
  remedy: 'svelte2tsx',
  scripts: { fileName: /\.svelte\.[jt]s$/, global: '$state' },

  load({ tool, runtime, classic }) {
    const converter = requireFrom(tool.directory, tool.directory) as Svelte2tsx;
    const { parse } = requireFrom(runtime.directory, 'svelte/compiler') as { parse: unknown };
    const [inTool, inSvelte] = [toCompilerPath(tool.directory), toCompilerPath(runtime.directory)];
    const elements = childOf(inSvelte, 'svelte-html.d.ts');
    const helpers = [
      childOf(inTool, 'svelte-shims-v4.d.ts'),
      childOf(inTool, 'svelte-native-jsx.d.ts'),
      fs.existsSync(elements) ? elements : childOf(inTool, 'svelte-jsx-v4.d.ts'),
    ];
    const options = { parse, version: runtime.version, typescript: classic(), emitJsDoc: true };

    return {
      helpers: new Map(helpers.map((fileName) => [fileName, undefined])),
      translate(filename, source) {
        const isTsFile = TYPESCRIPT.test(source);
        const result = converter.svelte2tsx(source, { ...options, filename, isTsFile });
        return {
          text: amended(result.code, isTsFile),
          language: isTsFile ? 'ts' : 'js',
          spans: () => [
            ...withoutCounterpart(source, result.code),
            ...spansOfSourceMap(result.map.mappings, source, result.code),
          ],
        };
      },
    };
  },
};

/** Corrects two types that a checker can live with, and a linter cannot. No offset moves. */
function amended(code: string, isTsFile: boolean): string {
  const declare = (name: string, type: string): string =>
    isTsFile
      ? `\ndeclare const ${name}: ${type};`
      : `\nconst ${name} = /** @type {${type}} */ (JSON.parse(''));`;
  return [
    // The binding happens after the first render, so it must not narrow the markup that follows.
    code.replace(BOUND_ELEMENT, (element) => '$$any'.padEnd(element.length)),
    declare('$$any', 'any'),
    // Svelte declares the result as `any`, which it is only where nothing says what the props are.
    /\$props[(<]/.test(code) ? declare('$props', '{ <Props>(): Props; id(): string }') : '',
  ].join('');
}

/** `$bindable()` looks like a default value, and is a marker. With no counterpart, it is not judged. */
function withoutCounterpart(source: string, code: string): Span[] {
  return [...source.matchAll(/\$bindable\b/g)].map(({ 0: { length }, index }) => ({
    original: index,
    length,
    generated: code.length,
    generatedLength: 0,
  }));
}

import fs from 'node:fs';

import { type InstalledPackage, requireFrom } from '../../installed-package';
import { childOf, toCompilerPath } from '../../paths';
import type { Framework, Translator } from '../framework';
import { spansOfSourceMap } from '../source-map';
import { spansOfTuples, type SpanTuple } from '../span-tuples';

interface Astro2tsx {
  convertToTsx(source: string, options: object): { code: string; mappings: SpanTuple[] };
}

interface GoCompiler {
  convertToTSX(source: string, options: object): { code: string; map: { mappings: string } };
}

const [CURRENT, FORMER] = ['@astrojs/astro2tsx', '@astrojs/compiler'];
const CHECKER = ['@astrojs/check', '@astrojs/language-server'];

export const astro: Framework = {
  extension: '.astro',
  runtime: 'astro',
  tools: [[...CHECKER, CURRENT], [CURRENT], [...CHECKER, FORMER], ['astro', FORMER]],
  remedy: '@astrojs/check',

  load({ tool, runtime }) {
    const helpers = ['env.d.ts', 'astro-jsx.d.ts']
      .map((name) => childOf(toCompilerPath(runtime.directory), name))
      .filter((fileName) => fs.existsSync(fileName));
    return {
      helpers: new Map(helpers.map((fileName) => [fileName, undefined])),
      translate: tool.name === CURRENT ? withAstro2tsx(tool) : withGoCompiler(tool),
    };
  },
};

function withAstro2tsx({ directory }: InstalledPackage): Translator['translate'] {
  const converter = requireFrom(directory, directory) as Astro2tsx;
  return (filename, source) => {
    const { code, mappings } = converter.convertToTsx(source, { filename });
    return { text: code, language: 'tsx', spans: () => spansOfTuples(mappings) };
  };
}

/** The compiler of Astro 6 and before. */
function withGoCompiler({ directory }: InstalledPackage): Translator['translate'] {
  const compiler = requireFrom(directory, `${FORMER}/sync`) as GoCompiler;
  const options = { includeScripts: false, includeStyles: false, sourcemap: 'external' };
  return (filename, source) => {
    const { code, map } = compiler.convertToTSX(source, { ...options, filename });
    return {
      text: code,
      language: 'tsx',
      spans: () => spansOfSourceMap(map.mappings, source, code),
    };
  };
}

import path from 'node:path';

import type { TSESLint } from '@veritype/type-utils/eslint';
import {
  assertNotTooNested,
  type EngineOptions,
  type HeadStart,
  once,
  type ParserHandoff,
  toCompilerPath,
} from '@veritype/type-utils/internal';

import { hintCoreFixes } from './core-fix-hints';
import { assertNotUtf16 } from './encoding';
import { consultProject, type FileProject } from './file-project';
import type { addLibGlobals, knownLibs } from './lib-globals';
import { converter } from './load-converter';
import type * as Oxc from './oxc/parse-with-oxc';
import type { ParseResult } from './parse-result';
import { servicesFor } from './services/services';
import { linkedTo } from './services/node-maps';
import { assertFitsInMemory } from './size-limit';

export type ParserOptions = TSESLint.ParserOptions & Pick<EngineOptions, 'engine'>;

/** Parses a file for ESLint. No program opens until a rule asks for types. */
export function parseForESLint(code: string, options: ParserOptions = {}): ParseResult {
  assertNotUtf16(code);
  assertFitsInMemory(code);
  assertNotTooNested(code);
  const given = options.filePath ?? 'file.ts';
  const fileName = toCompilerPath(path.resolve(options.tsconfigRootDir ?? '.', given));
  const own = { ...withoutUndefined(options), filePath: fileName };
  // Only ESLint sets this. A plugin that follows imports passes our options on, but not this one.
  const isLinted = options.eslintScopeManager === true;
  const project = once(() => consultProject(code, fileName, options, isLinted));
  const headStart: HeadStart | undefined = isLinted ? project().headStart : undefined;

  const tree = oxc().treeFromOxc(code, own, headStart);
  if (!tree) return convertedFile(code, own, project());
  const { ast, nodeTypes, visitorKeys } = tree;
  const scopeManager = once(() => {
    const analyze = (settled: ParserOptions): Pick<ParseResult, 'scopeManager'> => ({
      scopeManager: oxc().scopesOf(ast, settled),
    });
    const result = withLibGlobals({ ...project().implied, ...own }, analyze);
    hintCoreFixes(result.scopeManager, { ast, text: code, fileName, settings: project().settings });
    headStart?.();
    return result.scopeManager;
  });
  const services = once(() =>
    servicesFor({
      project: project(),
      options: { ...project().implied, ...own },
      nodeTypes,
      nodeMaps: (file) => linkedTo(ast, converter().convertTree(code, own, file)),
    }),
  );
  return {
    ast,
    visitorKeys,
    get scopeManager() {
      return scopeManager();
    },
    get services() {
      return services();
    },
  };
}

function convertedFile(code: string, own: ParserOptions, project: FileProject): ParseResult {
  const options = { ...project.implied, ...own };
  const result = withLibGlobals(options, (settled) => converter().convertFile(code, settled));
  const { ast, scopeManager } = result;
  if (own.filePath?.endsWith('.astro')) markPropsAsUsed(scopeManager);
  hintCoreFixes(scopeManager, {
    ast,
    text: code,
    fileName: own.filePath ?? '',
    settings: project.settings,
  });
  if (options.programs) {
    const { source, settings } = project;
    const veritype: ParserHandoff = {
      nodeTypes: undefined,
      settings,
      source,
      hasForeignProgram: true,
    };
    return source ? { ...result, services: Object.assign(result.services, { veritype }) } : result;
  }
  const services = servicesFor({
    project,
    options,
    nodeTypes: undefined,
    nodeMaps: () => ({ maps: result.services, root: result.ast }),
  });
  return { ...result, services };
}

/** Astro reads a type of this name. Its parser says so only to typescript-eslint's. */
function markPropsAsUsed({ globalScope }: ParseResult['scopeManager']): void {
  const props = globalScope?.childScopes[0]?.set.get('Props');
  if (props) props.eslintUsed = true;
}

function withLibGlobals<Result extends Pick<ParseResult, 'scopeManager'>>(
  { lib: named, ...rest }: ParserOptions,
  analyze: (options: ParserOptions) => Result,
): Result {
  const lib = named && libGlobals().knownLibs(named);
  // A script's own declarations merge with those of `lib`, so it needs them from the start.
  if (!lib || rest.sourceType !== 'module') return analyze({ ...rest, lib });
  const result = analyze({ ...rest, lib: [] });
  libGlobals().addLibGlobals(result.scopeManager, lib);
  return result;
}

function libGlobals(): { addLibGlobals: typeof addLibGlobals; knownLibs: typeof knownLibs } {
  // eslint-disable-next-line @veritype/no-require-imports -- a run that parses nothing must not pay for it
  return require('./lib-globals') as ReturnType<typeof libGlobals>;
}

function oxc(): typeof Oxc {
  // eslint-disable-next-line @veritype/no-require-imports -- a run that parses nothing must not pay for it
  return require('./oxc/parse-with-oxc') as typeof Oxc;
}

function withoutUndefined(options: ParserOptions): ParserOptions {
  return Object.fromEntries(
    Object.entries(options).filter(([name, value]) =>
      name === 'programs' ? Boolean(value) : value !== undefined,
    ),
  );
}

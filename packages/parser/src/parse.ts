import path from 'node:path';

import type * as Converter from '@typescript-eslint/parser';
import type { TSESLint } from '@veritype/type-utils/eslint';
import {
  assertNotTooNested,
  type EngineOptions,
  type HeadStart,
  loadClassic,
  preferredEngine,
  requestedEngine,
  rootDirectoryOf,
  toCompilerPath,
  workspaceFor,
} from '@veritype/type-utils/internal';

import { assertNotUtf16 } from './encoding';
import type { addLibGlobals } from './lib-globals';
import { namedProjects } from './named-projects';
import type * as Oxc from './oxc/parse-with-oxc';
import type { ParseResult } from './parse-result';
import { syntaxOptionsFrom } from './syntax-options';

export type ParserOptions = TSESLint.ParserOptions & Pick<EngineOptions, 'engine'>;

/** Old configs have the first option, and the converter refuses it beside the second. */
const NO_VERSION_WARNING = {
  warnOnUnsupportedTypeScriptVersion: undefined,
  onUnsupportedTypeScriptVersion: 'ignore',
} as const;

/** Parses a file for ESLint. On the classic engine the result carries the file's program. */
export function parseForESLint(code: string, options: ParserOptions = {}): ParseResult {
  assertNotUtf16(code);
  assertNotTooNested(code);
  const given = options.filePath ?? 'file.ts';
  const fileName = toCompilerPath(path.resolve(options.tsconfigRootDir ?? '.', given));
  const { implied, headStart } = consultProject(code, fileName, options);
  const { lib, ...rest }: ParserOptions = {
    ...implied,
    ...withoutUndefined(options),
    filePath: fileName,
    tsconfigRootDir: path.dirname(fileName),
    // We have found the project already, and the converter must not look for another.
    project: null,
    projectService: false,
    disallowAutomaticSingleRunInference: true,
    ...NO_VERSION_WARNING,
  };
  // These options are set for the sake of other typed plugins, which need the converter's node maps.
  const needsNodeMaps =
    Boolean(options.programs) || Boolean(options.project) || Boolean(options.projectService);
  const parse = (settled: ParserOptions): ParseResult => {
    const convert = (): ParseResult =>
      converter(fileName).parseForESLint(code, settled) as ParseResult;
    if (needsNodeMaps) return convert();
    return oxc().parseWithOxc(code, settled, convert, headStart) ?? convert();
  };
  // A script's own declarations merge with those of `lib`, so it needs them from the start.
  if (!lib || rest.sourceType !== 'module') return parse({ ...rest, lib });
  const result = parse({ ...rest, lib: [] });
  libGlobals().addLibGlobals(result.scopeManager, lib);
  return result;
}

/** The options that the file's project implies, and a way to keep its compiler busy while we parse. */
function consultProject(
  code: string,
  fileName: string,
  options: ParserOptions,
): { implied: ParserOptions; headStart?: HeadStart } {
  if (options.programs) return { implied: {} };
  const engine = requestedEngine(fileName, options);
  const workspace = workspaceFor(fileName, engine ?? preferredEngine(fileName));
  const named = namedProjects(options.project, () => rootDirectoryOf(fileName, options));
  if (engine === undefined) {
    return { implied: syntaxOptionsFrom(workspace.configOf(fileName, named)?.options) };
  }
  if (engine === 'native') {
    const project = workspace.projectOf(fileName);
    const headStart = workspace.foresee(project, fileName);
    return { implied: syntaxOptionsFrom(project.config.options), headStart };
  }
  const { classic } = workspace.programFor(fileName, code, named);
  const syntax = syntaxOptionsFrom(classic?.getCompilerOptions());
  return { implied: { ...syntax, programs: classic && [classic] } };
}

/** Loaded on first use, because it binds to the compiler of the first project that it sees. */
function converter(fileName: string): typeof Converter {
  loadClassic(path.dirname(fileName));
  // eslint-disable-next-line @veritype/no-require-imports -- an import would load it too early
  return require('@typescript-eslint/parser') as typeof Converter;
}

function libGlobals(): { addLibGlobals: typeof addLibGlobals } {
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

import type { CompilerSettings } from '@veritype/type-utils';
import type { TSESLint } from '@veritype/type-utils/eslint';
import {
  type EngineOptions,
  type HeadStart,
  isComponent,
  once,
  type ProjectConfig,
  requestedEngine,
  rootDirectoryOf,
  settingsFrom,
  TypeService,
  type TypeSource,
} from '@veritype/type-utils/internal';

import { namedProjects } from './named-projects';
import { syntaxOptionsFrom } from './syntax-options';

/** What the parser takes from a file's project. */
export interface FileProject {
  /** The parser options that its tsconfig implies. */
  readonly implied: TSESLint.ParserOptions;
  readonly settings: () => CompilerSettings | undefined;
  /** Undefined if the options ask for no types. */
  readonly source?: TypeSource | undefined;
  /** Keeps its compiler busy while we parse. */
  readonly headStart?: HeadStart | undefined;
}

/** @param isLinted Whether rules will run on the file, so that its types are worth preparing. */
export function consultProject(
  text: string,
  fileName: string,
  options: EngineOptions & Pick<TSESLint.ParserOptions, 'programs'>,
  isLinted: boolean,
): FileProject {
  // Astro's parser builds a program of its own, in which other components have no types.
  if (options.programs && !isComponent(fileName)) return { implied: {}, settings: () => undefined };
  const service = TypeService.current;
  if (isLinted) service.beforeFile(fileName);
  const preferred = namedProjects(options.project, service, () =>
    rootDirectoryOf(fileName, options),
  );
  const engine = requestedEngine(options) ?? (options.programs ? 'auto' : undefined);
  const source = engine && service.sourceFor({ fileName, text, preferred }, engine);
  const workspace = source?.workspace ?? service.workspaceForOptions(fileName);
  const { config, headStart }: { config?: ProjectConfig; headStart?: HeadStart } =
    source && isLinted ? source.prepare() : { config: workspace.configOf(fileName, preferred) };
  return {
    implied: syntaxOptionsFrom(config?.options),
    settings: once(() => config && settingsFrom(config.options, workspace.compiler.version)),
    source,
    headStart,
  };
}

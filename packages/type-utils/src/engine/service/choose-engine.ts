import { VeritypeError } from '../../errors';
import type { EngineName } from '../driver';

/** The parser options that say where types come from. */
export interface EngineOptions {
  /** `'auto'`, which the typed presets set, means native wherever TypeScript 7 can serve. */
  readonly engine?: EngineName | 'auto' | false;
  readonly project?: boolean | string | readonly string[] | null;
  readonly projectService?: unknown;
  readonly tsconfigRootDir?: string;
}

/** The engine that the options ask for; undefined if they ask for no types. */
export function requestedEngine(options: EngineOptions): EngineName | 'auto' | undefined {
  const { engine, project, projectService } = options;
  if (engine === undefined || engine === false) {
    return Boolean(projectService) || Boolean(project) ? 'auto' : undefined;
  }
  return engine === 'auto' ? engine : checked(engine, '`parserOptions.engine`');
}

export function engineOverride(): EngineName | undefined {
  const name = process.env.VERITYPE_ENGINE;
  return name === undefined || name === '' ? undefined : checked(name, 'VERITYPE_ENGINE');
}

function checked(name: string, source: string): EngineName {
  if (name === 'classic' || name === 'native') return name;
  throw new VeritypeError(`${source} is "${name}", which is no engine. Use "classic" or "native".`);
}

/** It is no parser option, so that a project cannot grant itself that trust. */
export function isExternalCodeAllowed(): boolean {
  return process.env.VERITYPE_RUN_EXTERNAL_CODE === '1';
}

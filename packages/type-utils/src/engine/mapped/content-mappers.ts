import type { ProjectConfig } from '../compiler';
import type { EngineName } from '../driver';

/** The extensions of the files that a tsconfig's `contentMappers` turn into scripts. */
export function contentMapperExtensionsOf({ raw }: ProjectConfig): string[] {
  const mappers: unknown[] = Array.isArray(raw?.contentMappers) ? raw.contentMappers : [];
  return mappers
    .flatMap((mapper) => (Object(mapper) as { extensions?: unknown }).extensions)
    .filter((extension) => typeof extension === 'string');
}

/** Why a tsconfig's `contentMappers` do not run, and the remedy. */
export function complaintAboutContentMappers(
  config: ProjectConfig,
  engine: EngineName,
  isAllowed: boolean,
): string | undefined {
  if (contentMapperExtensionsOf(config).length === 0) return undefined;
  if (isAllowed && engine === 'native') return undefined;
  const remedy = isAllowed
    ? 'only the native engine can run them'
    : "they run the project's code. If you trust it, pass `--run-external-code` or set VERITYPE_RUN_EXTERNAL_CODE=1";
  return `The \`contentMappers\` of ${String(config.path)} were not used, because ${remedy}.`;
}

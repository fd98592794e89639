import { VeritypeError } from '../../errors';
import type { ProjectConfig } from '../compiler';

/** No inputs, an empty `files`, and options that only another version of the compiler knows. */
const HARMLESS_CODES = new Set([18002, 18003, 5023, 5025]);

/** An option has a value that the compiler does not know. */
export const UNKNOWN_VALUE = 6046;

/** Types from a tsconfig that was misread would give wrong findings, so it stops the run. */
export function assertUsable({ path, errors }: ProjectConfig): void {
  const error = errors.find(({ code }) => !HARMLESS_CODES.has(code));
  if (!error) return;
  throw new VeritypeError(
    `Cannot use ${String(error.fileName ?? path)}: ${error.message} (TS${String(error.code)}) Correct that file; \`tsc -p ${String(path)}\` shows the place.`,
  );
}

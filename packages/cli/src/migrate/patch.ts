import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';

import { relativePath } from '../paths';

/** A change to a file, as `--dry-run` shows it. */
export function patchOf(file: string, before: string, after: string): string {
  const name = relativePath(file);
  const options = { context: 1, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(name, name, before, after, undefined, undefined, options);
  return patch.replaceAll('\r', '');
}

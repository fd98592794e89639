import { createRequire } from 'node:module';

import { resolveOptional } from './optional-package';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/** Settings with which `eslint-plugin-import` or `-import-x` follows imports as the compiler does. */
export function importSettings(
  pluginName: 'import' | 'import-x',
  neededBy: string,
): Record<string, unknown> {
  resolveOptional('unrs-resolver', neededBy);
  return {
    [`${pluginName}/extensions`]: EXTENSIONS,
    [`${pluginName}/external-module-folders`]: ['node_modules', 'node_modules/@types'],
    [`${pluginName}/resolver`]: { [createRequire(__filename).resolve('./import-resolver')]: {} },
  };
}

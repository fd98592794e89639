import { createRequire } from 'node:module';

/** Whether the project's ESLint has a helper in `eslint/config`, which 9.22 brought. */
export function hasConfigHelper(name: 'defineConfig' | 'includeIgnoreFile'): boolean {
  try {
    return name in (createRequire(__filename)('eslint/config') as object);
  } catch {
    return false;
  }
}

import fs from 'node:fs';

import { hasConfigHelper } from '../eslint-helpers';

/** A config that lints the files that the command lints with no config. */
export function starterConfig(preset: string): string {
  const hasGitignore = fs.existsSync('.gitignore');
  const canInclude = hasGitignore && hasConfigHelper('includeIgnoreFile');
  const ignores = canInclude
    ? 'includeIgnoreFile(`${import.meta.dirname}/.gitignore`)'
    : hasGitignore && `{ ignores: [${copiedPatterns().join(', ')}] }`;
  const parts = [
    ignores,
    `...veritype.configs.${preset}`,
    "{ ...veritype.configs.disableTypeChecked, files: ['eslint.config.mjs'] }",
  ];
  return [
    ...(canInclude ? ["import { includeIgnoreFile } from 'eslint/config';"] : []),
    "import veritype from 'veritype';",
    '',
    'export default [',
    ...parts.flatMap((part) => (part === false ? [] : `  ${part},`)),
    '];',
    '',
  ].join('\n');
}

/** For an ESLint that cannot read `.gitignore` itself. */
function copiedPatterns(): string[] {
  return fs
    .readFileSync('.gitignore', 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => {
      const negation = line.startsWith('!') ? '!' : '';
      const pattern = line.slice(negation.length).replace(/[{(]/g, '\\$&');
      const isAnchored = pattern.slice(0, -1).includes('/');
      const glob = negation + (isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`);
      return `'${glob.replace(/['\\]/g, '\\$&')}'`;
    });
}

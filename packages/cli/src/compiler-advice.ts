import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

import { findInstalled } from '@veritype/type-utils/internal';

import { describeError } from './command-error';

const SIDE_BY_SIDE =
  '`veritype migrate --side-by-side` installs TypeScript 6 for such tools, and leaves `tsc` and Veritype on 7.';

/** How the use of something that TypeScript 7 no longer exports ends. */
const MISSING_API =
  /Cannot read properties of undefined|Cannot destructure|Cannot convert undefined|is not a function|is not iterable/;
const MISSING_ENUM = /Cannot read properties of undefined \(reading '[A-Z]\w*'\)/;
const MISSING_EXPORT =
  /module 'typescript' (does not provide|is a CommonJS)|"exports" .*[\\/]typescript[\\/]package\.json/;
const IMPORTS_TYPESCRIPT = /(require\(|import\(|from ?)['"]typescript['"]/;

/**
 * The cause and the remedy, if an error comes from a tool that needs the classic API of TypeScript
 * in a project that has only 7.
 */
export function compilerAdvice(error: unknown, directory: string): string | undefined {
  const reason = describeError(error).replace(/\nOccurred while linting[^]*/, '');
  if (reason.includes('typescript-eslint does not support TS')) {
    return `typescript-eslint does not run on TypeScript 7. \`veritype migrate --drop-in\` puts Veritype in its place, with no change to the config. Or ${SIDE_BY_SIDE}`;
  }
  const file = throwingFile(error);
  const { major = 0 } = findInstalled('typescript', file ? path.dirname(file) : directory) ?? {};
  if (major < 7) return undefined;
  const isCause =
    MISSING_EXPORT.test(reason) ||
    (file ? MISSING_API.test(reason) && usesTypeScript(file) : MISSING_ENUM.test(reason));
  if (!isCause) return undefined;
  const tool = (file && packageOf(file)) ?? 'A plugin or a parser';
  return `${tool} uses the API of TypeScript 6, which the installed TypeScript ${String(major)} lacks (${reason}). ${SIDE_BY_SIDE}`;
}

/** Undefined for an error of Node's own, and for a parser's, of which ESLint keeps only the words. */
function throwingFile(error: unknown): string | undefined {
  const { stack = '' } = Object(error) as { stack?: string };
  const place = /^\s+at (?:.*? \()?(.+?):\d+:\d+\)?$/m.exec(stack)?.[1] ?? '';
  const file = place.startsWith('file:') ? fileURLToPath(place) : place;
  return path.dirname(file) !== __dirname && fs.existsSync(file) ? file : undefined;
}

function usesTypeScript(file: string): boolean {
  // That plugin loads it by a path that it computes, and does not declare it.
  if (packageOf(file) === 'eslint-plugin-svelte') return true;
  return IMPORTS_TYPESCRIPT.test(fs.readFileSync(file, 'utf8'));
}

function packageOf(file: string): string | undefined {
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll(path.sep, '/'))?.[1];
}

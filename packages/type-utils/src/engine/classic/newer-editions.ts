import type ts from 'typescript';

import { UNKNOWN_VALUE } from '../project/config-errors';
import type { ClassicModule } from './driver';

/** As a tsconfig spells an edition that came after TypeScript 5.4, or a part of one. */
const NEWER_EDITION = /^"es(?:202[3-9]|20[3-9]\d|next)(?:\.\w+)?"$/i;

/**
 * Reads a `lib` or `target` that is newer than the compiler as the newest that it has. A project on
 * TypeScript 7 can name one, and still need the classic compiler for a component or a plugin.
 */
export function withNewerEditions(
  module: ClassicModule,
  given: ts.CompilerOptions,
  diagnostics: readonly ts.Diagnostic[],
): { options: ts.CompilerOptions; errors: ts.Diagnostic[] } {
  const names = (option: string) => (error: ts.Diagnostic) => {
    const { code, file, start = 0, length = 0, messageText } = error;
    return (
      code === UNKNOWN_VALUE &&
      module.flattenDiagnosticMessageText(messageText, ' ').includes(`'--${option}'`) &&
      NEWER_EDITION.test(file?.text.slice(start, start + length) ?? '')
    );
  };
  const [namesLib, namesTarget] = [names('lib'), names('target')];
  const errors = diagnostics.filter((error) => !namesLib(error) && !namesTarget(error));
  if (errors.length === diagnostics.length) return { options: given, errors };
  const options = { ...given };
  // A tsconfig that extends the one with the error may have set the option again.
  if (diagnostics.some(namesTarget)) options.target ??= module.ScriptTarget.ESNext;
  if (diagnostics.some(namesLib)) options.lib = [...(options.lib ?? []), 'lib.esnext.d.ts'];
  return { options, errors };
}

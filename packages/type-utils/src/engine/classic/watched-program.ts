import type ts from 'typescript';

import type { EngineObserver } from '../service/observer';
import type { ClassicModule } from './driver';
import { recordOrigin } from './foreign-program';

/**
 * The program as other plugins get it. A rule that browses its files can depend on more than the
 * imports of the linted one, which an observer must know.
 */
export function watchedProgram(
  program: ts.Program,
  module: ClassicModule,
  { browsed }: EngineObserver,
): ts.Program {
  recordOrigin(program, { program, module });
  if (!browsed) return program;
  const watched: ts.Program = {
    ...program,
    getSourceFile(fileName) {
      browsed(fileName);
      return program.getSourceFile(fileName);
    },
    getSourceFileByPath(path) {
      browsed(path);
      return program.getSourceFileByPath(path);
    },
    getSourceFiles() {
      browsed();
      return program.getSourceFiles();
    },
    getRootFileNames() {
      browsed();
      return program.getRootFileNames();
    },
  };
  recordOrigin(watched, { program, module });
  return watched;
}

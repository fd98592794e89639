import type ts from 'typescript';

import { engineObserver } from '../project/observer';
import { shareChecker } from './foreign-program';

/**
 * The program as other plugins get it. A rule that browses its files can depend on more than the
 * imports of the linted one, which an observer must know.
 */
export function watchedProgram(program: ts.Program): ts.Program {
  const observer = engineObserver();
  if (!observer) return program;
  const watched: ts.Program = {
    ...program,
    getSourceFile(fileName) {
      observer.browsed(fileName);
      return program.getSourceFile(fileName);
    },
    getSourceFileByPath(path) {
      observer.browsed(path);
      return program.getSourceFileByPath(path);
    },
    getSourceFiles() {
      observer.browsed();
      return program.getSourceFiles();
    },
    getRootFileNames() {
      observer.browsed();
      return program.getRootFileNames();
    },
  };
  shareChecker(watched, program);
  return watched;
}

import type ts from 'typescript';

import { VeritypeError } from '../../errors';
import { Checker } from '../model/checker';
import { ClassicDriver, type ClassicModule } from './driver';
import { loadClassic, projectCompiler } from './load';

const checkers = new WeakMap<ts.Program, Checker>();
const originals = new WeakMap<ts.Program, ts.Program>();

export function shareChecker(standIn: ts.Program, original: ts.Program): void {
  originals.set(standIn, original);
}

/** The one `Checker` of a program, whoever created that program. */
export function checkerOfProgram(given: ts.Program, compiler?: ClassicModule): Checker {
  const program = originals.get(given) ?? given;
  let checker = checkers.get(program);
  if (!checker) {
    const module = compiler ?? compilerThatMade(program);
    const driver = new ClassicDriver(module, program.getTypeChecker(), program);
    checkers.set(program, (checker = new Checker(driver, module.version)));
  }
  return checker;
}

/** Kinds and flags are renumbered between versions, so they must be read with the right module. */
function compilerThatMade(program: ts.Program): ClassicModule {
  const fits = (module: ClassicModule | undefined): module is ClassicModule =>
    module !== undefined &&
    program.getSourceFiles()[0]?.kind === module.SyntaxKind.SourceFile &&
    program.getTypeChecker().getStringType().flags === module.TypeFlags.String;
  const directory = program.getCurrentDirectory();
  const usual = loadClassic(directory);
  if (fits(usual)) return usual;
  const own = projectCompiler(program.getRootFileNames()[0] ?? directory);
  if (fits(own)) return own;
  throw new VeritypeError(
    'The parser built its program with a TypeScript that Veritype cannot find. Use `veritype.parser`, or install one TypeScript from 5.4 to 6 in the project.',
  );
}

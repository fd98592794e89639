import type ts from 'typescript';

import { VeritypeError } from '../../errors';
import { Checker } from '../model/checker';
import { ClassicDriver, type ClassicModule } from './driver';
import { loadClassic } from './load';

interface Origin {
  readonly program: ts.Program;
  readonly module: ClassicModule;
}

const checkers = new WeakMap<ts.Program, Checker>();
const retired = new WeakSet<Checker>();
const origins = new WeakMap<ts.Program, Origin>();

/** Says which program an object that we hand out stands for, and which compiler made it. */
export function recordOrigin(standIn: ts.Program, origin: Origin): void {
  origins.set(standIn, origin);
}

/** The one `Checker` of a program, whoever created that program. */
export function checkerOfProgram(given: ts.Program, compiler?: ClassicModule): Checker {
  const origin = origins.get(given);
  const program = origin?.program ?? given;
  let checker = checkers.get(program);
  if (!checker || retired.has(checker)) {
    const module = origin?.module ?? compiler ?? compilerThatMade(program);
    const answers = checker ? freshTypeChecker(module, program) : program.getTypeChecker();
    const driver = new ClassicDriver(module, answers, program);
    checkers.set(program, (checker = new Checker(driver, module.version)));
  }
  return checker;
}

/**
 * A compiler that was stopped in the middle of a question still counts that work as under way, and
 * may take later types to be circular or too deep. The next file gets a new one.
 */
export function retireChecker(checker: Checker): void {
  retired.add(checker);
}

/** Every compiler from 5.4 to 6 has this function, but its typings leave it out. */
function freshTypeChecker(module: ClassicModule, program: ts.Program): ts.TypeChecker {
  const { createTypeChecker } = module as {
    createTypeChecker?: (of: ts.Program) => ts.TypeChecker;
  };
  return createTypeChecker?.(program) ?? program.getTypeChecker();
}

/** Kinds and flags are renumbered between versions, so they must be read with the right module. */
function compilerThatMade(program: ts.Program): ClassicModule {
  const fits = (module: ClassicModule): boolean =>
    program.getSourceFiles()[0]?.kind === module.SyntaxKind.SourceFile &&
    program.getTypeChecker().getStringType().flags === module.TypeFlags.String;
  const directory = program.getCurrentDirectory();
  const usual = loadClassic(directory);
  if (fits(usual)) return usual;
  const own = loadClassic(program.getRootFileNames()[0] ?? directory);
  if (fits(own)) return own;
  throw new VeritypeError(
    'The parser built its program with a TypeScript that Veritype cannot find. Use `veritype.parser`, or install one TypeScript from 5.4 to 6 in the project.',
  );
}

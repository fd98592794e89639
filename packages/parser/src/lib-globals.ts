import {
  analyze,
  type GlobalScope,
  ImplicitLibVariable,
  type Reference,
  type ScopeManager,
  type Variable,
} from '@typescript-eslint/scope-manager';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';

type Libs = NonNullable<TSESLint.ParserOptions['lib']>;

const EMPTY_PROGRAM = { type: 'Program', body: [] } as unknown as TSESTree.Program;

const modelsByLibs = new Map<string, ReadonlyMap<string, Variable>>();

const knownByNamed = new Map<string, Libs>();

/** A library that is newer than the scope manager gives way to the newest that it has. */
export function knownLibs(named: Libs): Libs {
  let known = knownByNamed.get(named.join());
  if (!known) {
    const newest = (lib: string): Libs[number] =>
      lib.endsWith('.full') ? 'esnext.full' : 'esnext';
    known = areKnown(named) ? named : named.map((lib) => (areKnown([lib]) ? lib : newest(lib)));
    knownByNamed.set(named.join(), known);
  }
  return known;
}

function areKnown(libs: Libs): boolean {
  try {
    modelsOf(libs);
    return true;
  } catch {
    return false;
  }
}

function modelsOf(lib: Libs): ReadonlyMap<string, Variable> {
  let models = modelsByLibs.get(lib.join());
  if (!models) {
    models = analyze(EMPTY_PROGRAM, { lib }).globalScope?.set ?? new Map<string, Variable>();
    modelsByLibs.set(lib.join(), models);
  }
  return models;
}

/** The variables of a global scope, where one of `lib` comes to be when it is first looked up. */
class Globals extends Map<string, Variable> {
  constructor(
    private readonly scope: GlobalScope,
    private readonly models: ReadonlyMap<string, Variable>,
  ) {
    super(scope.set);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override get(name: string): Variable | undefined {
    const model = super.has(name) ? undefined : this.models.get(name);
    if (model) {
      // eslint-disable-next-line @veritype/no-unsafe-class-instance-assignment -- the scope manager stores it as a `Variable` too
      const variable: Variable = new ImplicitLibVariable(this.scope, name, model);
      this.set(name, variable);
      this.scope.variables.push(variable);
    }
    return super.get(name);
  }
}

/**
 * Gives a module that was analysed with no `lib` the globals of `lib`. Making all of them, some
 * 2,000 with the DOM, takes longer than to parse a typical file, so only lookups make them.
 */
export function addLibGlobals({ globalScope }: ScopeManager, lib: Libs): void {
  if (!globalScope) return;
  const globals = new Globals(globalScope, modelsOf(lib));
  const isUnresolved = (reference: Reference): boolean => reference.resolved === null;
  for (const reference of globalScope.through) {
    const variable = globals.get(reference.identifier.name);
    const fits =
      (reference.isTypeReference && variable?.isTypeVariable) ||
      (reference.isValueReference && variable?.isValueVariable);
    if (!fits) continue;
    variable.references.push(reference);
    reference.resolved = variable;
  }
  // A module is strict, and so makes no global by assigning to it.
  const through = globalScope.through.filter(isUnresolved);
  const { implicit } = globalScope as unknown as { implicit: object };
  Object.assign(implicit, { leftToBeResolved: [...through] });
  Object.assign(globalScope, { set: globals, through });
}

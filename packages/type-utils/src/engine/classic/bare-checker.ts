import type ts from 'typescript';

import { VeritypeError } from '../../errors';
import type { NodeHandle } from '../driver';
import { Checker } from '../model/checker';
import type { Type } from '../model/type';
import { ClassicDriver, type ClassicModule } from './driver';
import { checkerOfProgram } from './foreign-program';
import { loadClassic } from './load';

/**
 * A compiler of your own, as this package sees it.
 *
 * @example
 * const { checker, type } = fromTypeScript(program);
 * const isText = (each: ts.Type) => type(each).isAssignableTo(checker.intrinsic('string'));
 */
export interface TypeScriptBridge {
  readonly checker: Checker;
  /** Wraps a `ts.Type` of that compiler. */
  readonly type: (type: { readonly flags: number }) => Type;
  /** The type at a `ts.Node` of that compiler. */
  readonly typeAt: (node: { readonly kind: number }) => Type;
}

const checkers = new WeakMap<ts.TypeChecker, Checker>();

/**
 * Opens a `ts.Program` or a bare `ts.TypeChecker` of TypeScript 5.4 to 6, outside ESLint. Pass the
 * `typescript` module too if it is not the one that the current folder resolves. A bare checker
 * does not tell its compiler options, so `checker.settings` is then a guess.
 *
 * @example
 * const { typeAt } = fromTypeScript(program.getTypeChecker(), ts);
 * const haveOneType = (a: ts.Node, b: ts.Node) => isIdenticalTo(typeAt(a), typeAt(b));
 */
export function fromTypeScript(
  source: { getTypeChecker(): unknown } | { getStringType(): unknown },
  typescript?: { readonly version: string },
): TypeScriptBridge {
  const module = typescript as ClassicModule | undefined;
  const checker =
    'getTypeChecker' in source
      ? checkerOfProgram(source as ts.Program, module)
      : checkerOfBare(source as ts.TypeChecker, module);
  const { registry } = checker;
  return {
    checker,
    type: (type) => registry.type(type),
    typeAt: (node) => registry.node(node as NodeHandle).type,
  };
}

function checkerOfBare(bare: ts.TypeChecker, module: ClassicModule = loadClassic()): Checker {
  let checker = checkers.get(bare);
  if (checker) return checker;
  if (!isMadeBy(bare, module)) {
    throw new VeritypeError(
      `This is not a type checker of TypeScript ${module.version}. Pass a \`ts.TypeChecker\` or a \`ts.Program\` of TypeScript 5.4 to 6, and the module that made it: \`fromTypeScript(checker, ts)\`.`,
    );
  }
  checker = new Checker(new ClassicDriver(module, bare), module.version);
  checkers.set(bare, checker);
  return checker;
}

/** Kinds and flags are renumbered between versions, so they must be read with the right module. */
function isMadeBy(checker: Partial<ts.TypeChecker>, module: ClassicModule): boolean {
  if (checker.getStringType?.().flags !== module.TypeFlags.String) return false;
  const array = checker.resolveName?.('Array', undefined, module.SymbolFlags.Type, false);
  const file = array?.declarations?.[0]?.getSourceFile();
  return !file || module.isSourceFile(file);
}

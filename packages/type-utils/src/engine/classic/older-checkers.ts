// Questions that the checkers of early TypeScript 5 have no method for.
import type ts from 'typescript';

import type { ClassicModule } from './driver';

/** How the checker records what it has put for one type parameter, or for several. */
interface Mapper {
  readonly source?: ts.Type;
  readonly target?: ts.Type;
  readonly sources?: readonly ts.Type[];
  readonly targets?: readonly unknown[];
}

export function typeArgumentsOf(
  checker: Partial<ts.TypeChecker>,
  signature: ts.Signature & { target?: ts.Signature; mapper?: Mapper },
): readonly ts.Type[] {
  if (checker.getTypeArgumentsForResolvedSignature) {
    return checker.getTypeArgumentsForResolvedSignature(signature) ?? [];
  }
  const { source, target, sources = [source], targets = [target] } = signature.mapper ?? {};
  const found = (signature.target?.typeParameters ?? []).map(
    (each) => targets[sources.indexOf(each)],
  );
  return found.every((each): each is ts.Type => typeof each === 'object') ? found : [];
}

export function bigIntLiteral(
  module: ClassicModule,
  checker: ts.TypeChecker,
  value: bigint,
): ts.Type {
  const negative = value < 0n;
  const base10Value = String(negative ? -value : value);
  const older: Partial<ts.TypeChecker> = checker;
  if (older.getBigIntLiteralType) return older.getBigIntLiteralType({ negative, base10Value });
  const { factory } = module;
  const digits = factory.createBigIntLiteral(`${base10Value}n`);
  const literal = negative ? factory.createPrefixMinus(digits) : digits;
  const node = factory.createLiteralTypeNode(literal);
  // Inside a type, the checker does not ask whether the target has bigints.
  Object.assign(digits, { parent: literal });
  Object.assign(literal, { parent: node });
  return typeOfMadeNode(module, checker, node);
}

/** A checker reads only nodes that look parsed. */
export function typeOfMadeNode(
  module: ClassicModule,
  checker: ts.TypeChecker,
  node: ts.TypeNode,
): ts.Type {
  const parent = module.factory.createEmptyStatement();
  return checker.getTypeFromTypeNode(Object.assign(node, { flags: 0, parent }));
}

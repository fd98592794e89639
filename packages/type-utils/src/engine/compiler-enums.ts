import type { CompilerEnums } from './driver';

/** The enums alone: they are read for every flag test, and a compiler's module is slow to read. */
export function enumsOf(module: CompilerEnums): CompilerEnums {
  return {
    TypeFlags: module.TypeFlags,
    ObjectFlags: module.ObjectFlags,
    SymbolFlags: module.SymbolFlags,
    ElementFlags: module.ElementFlags,
    SyntaxKind: module.SyntaxKind,
    NodeFlags: module.NodeFlags,
    TypePredicateKind: module.TypePredicateKind,
  };
}

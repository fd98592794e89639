export { getTypes } from './internal';
export { dependsOnContext, feedsInference, feedsNarrowing } from './internal';
export type {
  Checker,
  CompilerSettings,
  Declaration,
  Signature,
  Type,
  TypeKind,
  Types,
  TypeSymbol,
} from './internal';

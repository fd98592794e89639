// The public API. What is here must keep working in every later release.

// The model of types
export { fromTypeScript, getTypes, lookUpGlobalType, lookUpType } from './internal';
export type {
  CallLike,
  Checker,
  CompilerSettings,
  Declaration,
  EngineName,
  IndexSignature,
  IntrinsicName,
  JsDocTag,
  LiteralValue,
  Meaning,
  Modifier,
  ObjectTrait,
  Signature,
  SymbolTrait,
  Tuple,
  TupleElement,
  Type,
  TypedContext,
  TypeKind,
  TypePredicate,
  Types,
  TypeScriptBridge,
  TypeSymbol,
} from './internal';

// Relations
export {
  isAssignableTo,
  isComparableTo,
  isIdenticalTo,
  isInstantiationOf,
  isSubtypeOf,
  printPath,
  whyNotAssignable,
} from './internal';
export type { Mismatch, PathStep } from './internal';

// Values
export { mayBeMissing, nullishness, possibleValues, truthiness } from './internal';
export type { Certainty, PossibleValues, Verdict } from './internal';

// Where a type comes from
export { dependsOnContext, explainType, feedsInference, feedsNarrowing } from './internal';
export type { SourcePlace, TypeExplanation } from './internal';

// Shapes
export { compareShapes, printShape, shapeOf } from './internal';
export type { ElementShape, PropertyShape, Shape, ShapeDifference } from './internal';

// Specifiers
export {
  typeMatchesSomeSpecifier,
  typeMatchesSpecifier,
  valueMatchesSomeSpecifier,
} from './internal';
export type { TypeSpecifier } from './internal';

// The public API. What is here must keep working in every later release.

// The model of types
export { fromTypeScript, type TypeScriptBridge } from './engine/classic/bare-checker';
export type { EngineName, IntrinsicName, JsDocTag, LiteralValue } from './engine/driver';
export { getTypesIfConfigured, nodeTypesOf, settingsOf } from './engine/file-facts';
export { getTypes, type TypedContext } from './engine/get-types';
export type { Checker, Meaning } from './engine/model/checker';
export type { Declaration, Modifier } from './engine/model/declaration';
export type { ProgramText } from './engine/model/program-text';
export type { Signature, TypePredicate } from './engine/model/signature';
export type { SymbolTrait, TypeSymbol } from './engine/model/symbol';
export type { ChildField, ChildListField, DeclarationKind } from './engine/model/syntax-names';
export type { IndexSignature, ObjectTrait, Tuple, TupleElement, Type } from './engine/model/type';
export type { TypeKind } from './engine/model/vocabulary';
export { memoize } from './engine/memoize';
export type { CompilerSettings } from './engine/settings';
export { normalizeTree } from './engine/oxlint';
export { survivingStackOverflow } from './engine/stack-overflow';
export { skippingUntypedCode } from './kinds/untyped-code';
export type { CallLike, Types } from './engine/types';
export { VeritypeError } from './errors';

// What sort of type is it?
export { inheritsFromArray, numberIndexTypeOf } from './kinds/array-likes';
export { isArrayOrTuple, isMutableArray } from './kinds/arrays';
export { extendsBuiltIn } from './kinds/built-ins';
export { combinesFlagsOf, enumImitatedBy, enumOf, enumsIn, mayHaveEnum } from './kinds/enums';
export { isErrorObject } from './kinds/error-objects';
export { isGenericMapped, ownTypeArguments } from './kinds/generics';
export { isAsyncIterable, isIterable, iteratedTypes } from './kinds/iteration';
export { lineageOf } from './kinds/lineage';
export { lookUpGlobalType, lookUpType } from './kinds/look-up';
export { partFinder } from './kinds/part-finder';
export {
  isNullishType,
  isTopType,
  isVoidLike,
  possibleTypes,
  type Primitive,
  primitiveOf,
} from './kinds/possible-types';
export {
  canHoldThenable,
  includesThenable,
  isPromise,
  isPromiseConstructor,
  isRejectableThenable,
  isThenable,
} from './kinds/promises';
export { maximumArgumentCount, parameterTypeAt, possibleCallSignatures } from './kinds/signatures';
export { isNonPublic } from './kinds/visibility';

// How do two types relate?
export {
  anyFlowsInto,
  findAnyFlow,
  holdsAny,
  isAnyArray,
  isAnyValue,
  mayHoldAny,
  reallyHoldsAny,
} from './relations/any-flow';
export { isAssignableTo } from './relations/assignable';
export { isComparableTo } from './relations/comparable';
export { pairedContents } from './relations/contents';
export { isIdenticalTo } from './relations/identical';
export { isInstantiationOf } from './relations/instantiation';
export { type PathStep, printPath } from './relations/member-path';
export { pairedMembers, type PartPair } from './relations/part-pairs';
export { type PartSearch, searchPairedParts } from './relations/search-paired-parts';
export { isSubtypeOf } from './relations/subtype';
export { type Mismatch, whyNotAssignable } from './relations/why-not-assignable';

// What does a call pass, and what does a place expect?
export { arrayPredicateOf } from './calls/array-predicates';
export { expectedReturnValueTypes } from './calls/expected-return';
export { expectedTypesOf, inheritedTypesOf, propertyDeclaredBy } from './calls/expected-types';
export { guardedArgumentOf } from './calls/guarded-argument';
export { implementationOf } from './calls/implementation';
export { constraintMetBy } from './calls/parameter-constraints';
export {
  minimumArgumentCount,
  parameterTypesMetBy,
  type PassedValue,
  passedValuesOf,
} from './calls/parameters';
export { type VoidResult, voidResultOf } from './calls/void-result';

// What can an expression be at run time?
export { adviceOnAny } from './values/any-origin';
export { isNothingToAwait } from './values/awaited-values';
export type { Basis, Grounded } from './values/basis/grounds';
export type { SourcePlace } from './values/basis/places';
export { comparison } from './values/comparison';
export {
  type ConstantOperation,
  constantOperationOf,
  isConstantTest,
} from './values/constants/constant-checks';
export { isNewObject } from './values/constants/fixed-equality';
export { syntacticTruthiness } from './values/constants/syntactic-value';
export { type UncheckedElement, uncheckedElementOf } from './values/elements/unchecked-element';
export { mayBeUnassigned } from './values/flow/assignment';
export { basisOf, holdsOnly } from './values/holds-only';
export type { Verdict } from './values/judge';
export { mayEvaluateTo, typeAdmits } from './values/nullish-values';
export { mayBeMissing, possibleValues, type PossibleValues } from './values/possible-values';
export { truthinessOfResults } from './values/predicate-results';
export type { Purpose } from './values/purpose/purpose';
export { type Certainty, truthinessOfType } from './values/type-facts';
export { stringCertainty } from './values/strings';
export { typeofResultsOf } from './values/typeof-results';
export { nullishness, truthiness } from './values/verdicts';

// What does a type depend on?
export { explainValue, type Ruling, type ValueExplanation } from './explain/explain-value';
export { explainType, type TypeExplanation } from './explain/explain-type';
export { hasCircularInitializer } from './inference/circularity';
export { constituentsOf, mentionsTypeParameter } from './inference/constituents';
export { contextUsesOf, dependsOnContext } from './inference/context-dependence';
export { contractsOf } from './inference/contracts';
export { destinationOf, feedsInference } from './inference/destination';
export { type GenericArgument, genericCallOf } from './inference/generic-call';
export { typeGivenByContext } from './inference/given-signature';
export { readsInferredThis } from './inference/inferred-this';
export { consequenceOfNarrowing } from './inference/narrower-value';
export { feedsNarrowing } from './inference/narrowing';
export { earlierOverloadsOf } from './inference/overloads';
export { preventsNarrowing } from './inference/prevented-narrowing';
export { isNeededByDeclarationFile, tellsApart } from './inference/stored-value';
export { needOfAnnotation } from './inference/needed-annotation';
export { isNameableElsewhere, merging } from './inference/other-files';
export { isWideningLiteral, widensTo } from './inference/widening';

// A type as plain data
export { compareShapes, type ShapeDifference } from './shapes/compare-shapes';
export { printShape } from './shapes/print-shape';
export type { ElementShape, PropertyShape, Shape } from './shapes/shape';
export { shapeOf } from './shapes/shape-of';

// Does an option name this type or value?
export {
  typeMatchesSomeSpecifier,
  typeMatchesSpecifier,
  type TypeSpecifier,
  valueMatchesSomeSpecifier,
} from './specifiers/specifiers';

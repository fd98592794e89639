// `@veritype/type-utils/syntax`. What is here must keep working in every later release.

// Syntax and fixes
export { enclosingNamespace, variableOf } from './engine/scopes';
export { abbreviate } from './syntax/abbreviate';
export { isDeclarationFile, isInDeclaredModule, isModuleSyntax } from './syntax/ambient';
export {
  isConstAssertion,
  isTypeAssertion,
  replaceAssertion,
  type TypeAssertion,
} from './syntax/assertions';
export { canAwaitAt } from './syntax/await-context';
export { storesRightSide, valueBranchesOf } from './syntax/branches';
export { type CallWithArguments, isCallWithArguments } from './syntax/calls';
export { claimNode } from './syntax/claim-node';
export { hasCommentsInRange, wouldLoseComments } from './syntax/comments';
export { isEmittedAsMetadata } from './syntax/decorator-metadata';
export { isResultDropped } from './syntax/dropped-result';
export { excerpt } from './syntax/excerpt';
export { fixOrSuggest } from './syntax/fix-or-suggest';
export { functionHeadOf } from './syntax/function-head';
export {
  enclosingFunction,
  type FunctionNode,
  isFunctionNode,
  returnedExpressionsOf,
  returnStatementsOf,
  runtimeParametersOf,
} from './syntax/functions';
export { globalNamedBy } from './syntax/global-names';
export {
  type Holder,
  isConstantHolder,
  isHolder,
  isVisibleOutside,
  readsOfHolder,
} from './syntax/holders';
export { indentationOf, lineBreakOf } from './syntax/indentation';
export { isImpliedByJsx, jsxFactoryTest } from './syntax/jsx-factories';
export { unusedAfterRemoving } from './syntax/last-use';
export { enclosingLoop } from './syntax/loops';
export { memberNameOf } from './syntax/member-name';
export { calledMethodOf, rejectionHandlerPosition } from './syntax/method-calls';
export { isModuleFile } from './syntax/module-kind';
export { isGlobal, staticKeyOf } from './syntax/names';
export { lastLinkOf, nextLinkOf, removeAssertion } from './syntax/non-null';
export {
  eitherOf,
  isEqualityTest,
  nullishComparisonOf,
  type NullishValues,
} from './syntax/nullish-comparison';
export {
  implementsOverloads,
  memberHolding,
  overloadOf,
  type SignatureNode,
} from './syntax/overloads';
export {
  isParenthesized,
  operandText,
  rangeWithParentheses,
  textWithParentheses,
} from './syntax/parentheses';
export { needsParenthesesAt, Precedence, precedenceOf } from './syntax/precedence';
export { addPrefix, removeKeyword, removePrefix } from './syntax/prefix-keywords';
export { isWithin } from './syntax/ranges';
export { replaceExpression, type Replacement } from './syntax/replace-expression';
export { hasFreshObject, resultsOf } from './syntax/results';
export { isSameReference } from './syntax/same-reference';
export { DefinitionType } from './syntax/scope-kinds';
export { thisTypeIn } from './syntax/this-type';
export { thisOwnerOf } from './syntax/this-owner';
export { forEachNode } from './syntax/traverse';
export {
  isExportedAsType,
  isGlobalType,
  isInTypeQuery,
  meansGlobalType,
  onTypeName,
} from './syntax/type-references';
export { isWrapper, outermostWrapper, unwrap } from './syntax/unwrap';
export {
  areFalsyResultsAlike,
  isConditionOfParent,
  isInCondition,
  passesValueTo,
} from './syntax/value-use';
export { isValueNamedInType, usageOf } from './syntax/variable-usage';
export { writeOf } from './syntax/writes';

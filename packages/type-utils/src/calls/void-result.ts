import type { TSESTree } from '@typescript-eslint/utils';

import type { Declaration } from '../engine/model/declaration';
import type { ChildField } from '../engine/model/syntax-names';
import type { TypeSymbol } from '../engine/model/symbol';
import type { Types } from '../engine/types';
import { isVoidLike } from '../kinds/possible-types';
import { possibleCallSignatures } from '../kinds/signatures';
import { MAX_VOID_CALL_DEPTH } from '../limits';
import { implementationOf } from './implementation';

/**
 * What an expression of type `void` gives at run time:
 * - `undefined`: nothing else, as the function that runs is known;
 * - `declared`: `undefined` if a declaration is right, and no subclass overrides the method;
 * - `anything`: whatever a callback returns, since any function passes for a `() => void`.
 *
 * @example
 * const result: VoidResult = voidResultOf(types, call);
 */
export type VoidResult = 'anything' | 'declared' | 'undefined';

const WRAPPER = /^(?:As|NonNull|Parenthesized|Satisfies|TypeAssertion)Expression$/;
const HAS_OWN_RETURNS = /^(?:Arrow)?Function|^Class|Expression(?:Statement)?$|^VariableStatement$/;

/**
 * What an expression of type `void` really gives.
 *
 * @example
 * // False for `props.onSave()`, which may well return a promise.
 * const canDropResult = voidResultOf(types, call) === 'undefined';
 */
export function voidResultOf(types: Types, node: TSESTree.Node): VoidResult {
  const expression = types.declarationOf(node);
  return expression ? resultOf(expression, false, 0) : 'anything';
}

function resultOf(expression: Declaration, isAwaited: boolean, depth: number): VoidResult {
  const part = (field: ChildField, awaits = isAwaited): VoidResult => {
    const child = expression.child(field);
    return child ? resultOf(child, awaits, depth) : 'anything';
  };
  const { kind, type } = expression;
  if (WRAPPER.test(kind)) return part('expression');
  if (kind === 'ConditionalExpression') return leastCertain([part('whenTrue'), part('whenFalse')]);
  if (type.kind === 'undefined') return 'undefined';
  if (kind === 'AwaitExpression') return part('expression', true);
  if (depth > MAX_VOID_CALL_DEPTH) return 'anything';
  if (kind === 'CallExpression' || kind === 'TaggedTemplateExpression') {
    const callee = expression.child('expression') ?? expression.child('tag');
    return callee ? resultOfCalling(callee, isAwaited, depth + 1) : 'anything';
  }
  if (!isVoidLike(type)) return 'anything';
  if (kind === 'BinaryExpression') return part('right');
  const constant = kind === 'Identifier' ? expression.symbol : undefined;
  const value = constant?.isReadonly ? constant.declarations[0]?.child('initializer') : undefined;
  return value ? resultOf(value, isAwaited, depth + 1) : 'declared';
}

function resultOfCalling(callee: Declaration, isAwaited: boolean, depth: number): VoidResult {
  const inner = WRAPPER.test(callee.kind) && callee.child('expression');
  if (inner) return resultOfCalling(inner, isAwaited, depth);
  if (callee.child('body')) return resultOfRunning(callee, isAwaited, depth);
  const symbol = callee.symbol?.resolved;
  if (!symbol) return 'anything';
  const implementation = implementationOf(symbol);
  if (!implementation) return resultOfDeclared(symbol, isAwaited);
  const result = resultOfRunning(implementation, isAwaited, depth);
  const isSuper = callee.child('expression')?.kind === 'SuperKeyword';
  if (isSuper || !canBeReplaced(symbol)) return result;
  // `onSave: () => void = () => {}` is a default for a callback.
  const isSlot = symbol.is('Property') && symbol.declarations.some((each) => each.child('type'));
  return leastCertain([result, isSlot ? 'anything' : 'declared']);
}

function resultOfRunning(fn: Declaration, isAwaited: boolean, depth: number): VoidResult {
  const body = fn.child('body');
  if (!body || fn.child('asteriskToken') || (fn.hasModifier('Async') && !isAwaited)) {
    return 'anything';
  }
  const returned = body.kind === 'Block' ? returnedBy(body) : [body];
  return leastCertain(returned.map((each) => resultOf(each, isAwaited, depth)));
}

function returnedBy(statement: Declaration): Declaration[] {
  if (statement.kind === 'ReturnStatement') return [statement.child('expression') ?? []].flat();
  return HAS_OWN_RETURNS.test(statement.kind) ? [] : statement.children().flatMap(returnedBy);
}

function resultOfDeclared(symbol: TypeSymbol, isAwaited: boolean): VoidResult {
  const { declarations } = symbol;
  const signatures = possibleCallSignatures(symbol.type).map(({ declaration }) => declaration);
  // `call`, `apply` and `run<T>(work: () => T): T` hand on what another function returns.
  const saysVoid = signatures.some((each) => each?.child('type')?.kind === 'VoidKeyword');
  if (!saysVoid) return isAwaited ? 'declared' : 'anything';
  if (symbol.is('Function') || declarations.every(settlesPromise)) return 'undefined';
  if (symbol.is('Method') && declarations.some(isOfPlatform)) return 'undefined';
  if (symbol.is('Method') && declarations.every(isConcreteMethod)) return 'declared';
  // A library that makes a function itself, such as the setter from `useState`, knows its result.
  const isFromLibrary = signatures.every((each) => each?.isInExternalLibrary);
  return isFromLibrary && !declarations.some(takesCallback) ? 'declared' : 'anything';
}

/** `resolve` or `reject` in `new Promise((resolve, reject) => …)`. */
function settlesPromise({ kind, parent }: Declaration): boolean {
  const creation = kind === 'Parameter' ? parent?.parent : undefined;
  return creation?.kind === 'NewExpression' && creation.child('expression')?.text === 'Promise';
}

function isOfPlatform({ isInDefaultLibrary, fileName }: Declaration): boolean {
  return isInDefaultLibrary || fileName.includes('/@types/node/');
}

function isConcreteMethod(declaration: Declaration): boolean {
  return declaration.kind === 'MethodDeclaration' && !declaration.hasModifier('Abstract');
}

/** Whether the project's own code can put a function of its choice there. */
function takesCallback(declaration: Declaration): boolean {
  if (declaration.isInExternalLibrary) return declaration.isOptional;
  const { kind, parent } = declaration;
  if (kind === 'BindingElement') return !parent?.parent || takesCallback(parent.parent);
  return kind !== 'VariableDeclaration' || declaration.child('type') !== undefined;
}

function canBeReplaced({ declarations }: TypeSymbol): boolean {
  return declarations.some((each) => {
    if (each.kind !== 'MethodDeclaration') return each.kind.startsWith('Property');
    return !each.hasModifier('Private') && each.child('name')?.kind !== 'PrivateIdentifier';
  });
}

function leastCertain(results: readonly VoidResult[]): VoidResult {
  if (results.includes('anything')) return 'anything';
  return results.includes('declared') ? 'declared' : 'undefined';
}

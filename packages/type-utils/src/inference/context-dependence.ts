import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { possibleTypes, primitiveOf } from '../kinds/possible-types';
import type { CallWithArguments } from '../syntax/calls';
import { type FunctionNode, isFunctionNode, returnedExpressionsOf } from '../syntax/functions';
import { resultsOf } from '../syntax/results';
import { forEachNode } from '../syntax/traverse';
import { mentionsTypeParameter } from './constituents';
import { hasUntypedParameter, inferringCallOf, suppliesTypeArgument } from './generic-call';
import { isWideningLiteral } from './widening';

/**
 * What an expression takes from its context:
 * - `literal`: a literal, tuple or template type that it would otherwise not keep;
 * - `parameter`: the type of a callback's parameter, or of `this`;
 * - `typeArgument`: a type argument that no argument of a call supplies;
 * - `constraint`: leave to read a value of a generic type as its constraint.
 */
export type ContextUse = 'constraint' | 'literal' | 'parameter' | 'typeArgument';

/**
 * Whether an expression could have another type in another place: a generic call that infers from
 * its return position, a literal that widens, a callback whose context types its parameters.
 *
 * @example
 * // `parse()` in `const port: number = parse()` needs its annotation; `text.length` would not.
 * if (dependsOnContext(types, declarator.init)) return;
 */
export function dependsOnContext(types: Types, node: TSESTree.Node): boolean {
  return contextUsesOf(types, node, 'any').size > 0 || isWideningLiteral(types, node);
}

/**
 * What an expression takes from its `present` context, or could take from `any` context.
 *
 * @example
 * const keepsLiteral = contextUsesOf(types, node, 'present').has('literal');
 */
export function contextUsesOf(
  types: Types,
  node: TSESTree.Node,
  context: 'any' | 'present',
): ReadonlySet<ContextUse> {
  const uses = new Set<ContextUse>();
  // Each part, with whether it is stored in something: only there does a literal widen.
  const parts = new Map<TSESTree.Node, boolean>([[node, false]]);
  const store = (stored: readonly (TSESTree.Node | null)[]): void => {
    for (const each of stored) if (each) parts.set(each, true);
  };
  const storeResults = (callback: FunctionNode): void => {
    if (callback.returnType) return;
    if (callback.generator) uses.add('literal');
    store(returnedExpressionsOf(types.sourceCode, callback));
  };

  function visitCall(call: CallWithArguments): void {
    if ('callee' in call && isFunctionNode(call.callee)) storeResults(call.callee);
    const generic = inferringCallOf(types, call);
    if (!generic) return;
    const { typeParameters, returnType } = generic.signature;
    const returned = typeParameters.filter((each) => mentionsTypeParameter(returnType, [each]));
    const sources = generic.arguments.filter(({ parameterType }) =>
      mentionsTypeParameter(parameterType, returned),
    );
    const isSupplied = (typeParameter: Type): boolean =>
      sources.some((source) => suppliesTypeArgument(types, source, typeParameter));
    if (!returned.every(isSupplied)) uses.add('typeArgument');
    for (const source of sources) {
      // In `useCallback<T>(callback: T): T`, the callback's only context is that of the call.
      const isHandedOn = source.parameterType.unionMembers.some((each) => returned.includes(each));
      if (isFunctionNode(source.node) && !isHandedOn) storeResults(source.node);
      else parts.set(source.node, !alwaysKeepsLiterals(source.parameterType));
    }
  }

  for (const [part, isStored] of parts) {
    const results = resultsOf(part);
    for (const result of results) parts.set(result, isStored);
    if (results.length > 0) continue;
    switch (part.type) {
      case AST_NODE_TYPES.ArrayExpression:
        if (context === 'any' || part.elements.length === 0 || types.typeOf(part).tuple) {
          uses.add('literal');
        }
        store(part.elements);
        continue;
      case AST_NODE_TYPES.ObjectExpression:
        store(part.properties.map((each) => ('value' in each ? each.value : each)));
        continue;
      case AST_NODE_TYPES.ArrowFunctionExpression:
      case AST_NODE_TYPES.FunctionExpression:
        if (hasUntypedParameter(part) || takesThis(types, part)) uses.add('parameter');
        storeResults(part);
        continue;
      case AST_NODE_TYPES.CallExpression:
      case AST_NODE_TYPES.NewExpression:
      case AST_NODE_TYPES.TaggedTemplateExpression:
        visitCall(part);
        break;
      case AST_NODE_TYPES.TemplateLiteral:
        if (part.expressions.length === 0) break;
        if (context === 'any' || types.typeOf(part).kind !== 'string') uses.add('literal');
        break;
      case AST_NODE_TYPES.Identifier:
      case AST_NODE_TYPES.MemberExpression:
        if (isReadAsConstraint(types, part)) uses.add('constraint');
        break;
      default:
    }
    if (isStored && isWideningLiteral(types, part)) {
      if (context === 'any' || expectsLiteral(types, part)) uses.add('literal');
    }
  }
  return uses;
}

/** `K extends string` is inferred as `'a'` wherever the call stands. */
function alwaysKeepsLiterals(parameterType: Type): boolean {
  const { nonNullable } = parameterType;
  return (
    parameterType.unionMembers.some(({ kind }) => kind === 'typeParameter') &&
    possibleTypes(nonNullable).every((each) => primitiveOf(each) !== undefined)
  );
}

function expectsLiteral(types: Types, node: TSESTree.Node): boolean {
  const expected = types.contextualTypeOf(node as TSESTree.Expression);
  return (expected?.unionMembers ?? [])
    .flatMap((member) => member.intersectionMembers)
    .some((each) => /Literal$|^uniqueSymbol$|^stringMapping$/.test(each.kind) || isGeneric(each));
}

function isGeneric(type: Type): boolean {
  return type.upperBound !== type;
}

function takesThis({ sourceCode }: Types, callback: FunctionNode): boolean {
  if (callback.type === AST_NODE_TYPES.ArrowFunctionExpression) return false;
  let found = false;
  forEachNode(sourceCode, callback.body, ({ type }) => {
    found ||= type === AST_NODE_TYPES.ThisExpression;
    return found ? 'skip' : undefined;
  });
  return found;
}

/** Where no generic is expected, the compiler reads a `T extends A | B` as `A | B`. */
function isReadAsConstraint(
  types: Types,
  node: TSESTree.Identifier | TSESTree.MemberExpression,
): boolean {
  if (isGeneric(types.typeOf(node))) return false;
  const symbol = types.symbolOf(node);
  const declared =
    symbol || node.type === AST_NODE_TYPES.Identifier
      ? [symbol?.type]
      : types.typeOf(node.object).indexSignatures.map(({ valueType }) => valueType);
  return declared
    .flatMap((type) => type?.unionMembers ?? [])
    .some((member) => isGeneric(member) && member.upperBound.kind === 'union');
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { isNullishType, isTopType } from '../../kinds/possible-types';
import { parameterTypeAt, possibleCallSignatures } from '../../kinds/signatures';
import { type FunctionNode, runtimeParametersOf } from '../../syntax/functions';
import { staticKeyOf } from '../../syntax/names';
import { outermostWrapper } from '../../syntax/unwrap';
import { alternativesOf } from '../type-facts';
import {
  beyond,
  type HiddenValue,
  hiddenWhenStored,
  lineOf,
  madeBy,
  type Tracer,
} from './hidden-value';
import { membersByName } from './members-by-name';
import { hiddenInElements } from './part-values';

type Call = TSESTree.CallExpression | TSESTree.JSXOpeningElement | TSESTree.NewExpression;

/** The methods of a list that pass its elements to a callback, and in which positions. */
const ELEMENT_POSITIONS: readonly (readonly [RegExp, readonly number[]])[] = [
  [/^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|some)$/, [0]],
  [/^reduce(Right)?$/, [1]],
  [/^(sort|toSorted)$/, [0, 1]],
];

/** What the callers in this file pass for a parameter, although its type leaves that out. */
export function hiddenInParameter(
  tracer: Tracer,
  owner: FunctionNode,
  parameter: TSESTree.Parameter,
): HiddenValue[] {
  const { types } = tracer;
  const position = runtimeParametersOf(owner).indexOf(parameter);
  if (position === -1) return [];
  const passed = [
    ...callsOf(types, owner).flatMap((call) => passedBy(tracer, call, position)),
    ...elementsPassedTo(tracer, owner, position),
    ...promisedByContext(types, owner, parameter, position),
  ];
  return beyond(passed, () => types.typeOf(bindingOf(parameter)));
}

function bindingOf(parameter: TSESTree.Node): TSESTree.Node {
  if (parameter.type === AST_NODE_TYPES.TSParameterProperty) return bindingOf(parameter.parameter);
  return parameter.type === AST_NODE_TYPES.AssignmentPattern ? parameter.left : parameter;
}

function passedBy(tracer: Tracer, call: Call, position: number): readonly HiddenValue[] {
  if (call.type === AST_NODE_TYPES.JSXOpeningElement)
    return position === 0 ? madeBy(tracer.types, call) : [];
  const leading = call.arguments.slice(0, position + 1);
  const argument = leading[position];
  if (!argument || leading.some(({ type }) => type === AST_NODE_TYPES.SpreadElement)) return [];
  return hiddenWhenStored(tracer, argument);
}

function callsOf(types: Types, callee: FunctionNode): readonly Call[] {
  const { parent } = outermostWrapper(callee);
  if (callee.type === AST_NODE_TYPES.FunctionDeclaration) return callsByName(types, callee.id);
  switch (parent?.type) {
    case AST_NODE_TYPES.VariableDeclarator:
      return callsByName(types, parent.id);
    case AST_NODE_TYPES.MethodDefinition:
      return parent.kind === 'constructor'
        ? callsByName(types, parent.parent.parent.id)
        : callsOfMethod(types, parent);
    case AST_NODE_TYPES.Property:
    case AST_NODE_TYPES.PropertyDefinition:
      return callsOfMethod(types, parent);
    default:
      return callWithCallee(callee);
  }
}

function callsByName({ sourceCode }: Types, name: TSESTree.Node | null): Call[] {
  if (name?.type !== AST_NODE_TYPES.Identifier || !name.parent.parent) return [];
  // Inside a class or a function, the same name can be another variable.
  const variables = [variableOf(sourceCode, name), ...sourceCode.getDeclaredVariables(name.parent)];
  return [...new Set(variables)]
    .flatMap((variable) => (variable?.identifiers.includes(name) ? variable.references : []))
    .flatMap(({ identifier }) => callWithCallee(identifier));
}

function callWithCallee(node: TSESTree.Node): Call[] {
  const callee = outermostWrapper(node);
  const { parent } = callee;
  if (parent?.type === AST_NODE_TYPES.JSXOpeningElement) return [parent];
  const isCall =
    parent?.type === AST_NODE_TYPES.CallExpression || parent?.type === AST_NODE_TYPES.NewExpression;
  return isCall && parent.callee === callee ? [parent] : [];
}

function callsOfMethod(
  types: Types,
  method: TSESTree.MethodDefinition | TSESTree.Property | TSESTree.PropertyDefinition,
): Call[] {
  const name = staticKeyOf(method);
  const calls = name === undefined ? [] : membersByName(types.sourceCode).get(name)?.calls;
  return (calls ?? []).filter(({ callee }) =>
    types
      .symbolOf(callee)
      ?.declarations.some(
        (each) => each.fileName === types.fileName && each.range[1] === method.range[1],
      ),
  );
}

function elementsPassedTo(tracer: Tracer, callback: FunctionNode, position: number): HiddenValue[] {
  const call = callback.parent;
  if (call.type !== AST_NODE_TYPES.CallExpression || call.arguments[0] !== callback) return [];
  if (call.callee.type !== AST_NODE_TYPES.MemberExpression) return [];
  const method = staticKeyOf(call.callee) ?? '';
  return ELEMENT_POSITIONS.some(([names, at]) => names.test(method) && at.includes(position))
    ? hiddenInElements(tracer, tracer.hiddenIn(call.callee.object))
    : [];
}

/** `.then((user: User) => …)` on a promise of `any`: the annotation is an assertion. */
function promisedByContext(
  types: Types,
  callback: FunctionNode,
  parameter: TSESTree.Parameter,
  position: number,
): HiddenValue[] {
  const binding = bindingOf(parameter);
  const isAnnotated = 'typeAnnotation' in binding && binding.typeAnnotation !== undefined;
  const isArgument = callback.parent.type === AST_NODE_TYPES.CallExpression;
  if (!isAnnotated || !isArgument || callback.type === AST_NODE_TYPES.FunctionDeclaration)
    return [];
  const expected = types.contextualTypeOf(callback);
  const reason = `the caller of the function on ${lineOf(callback)} does not promise that type`;
  return (expected ? possibleCallSignatures(expected) : [])
    .flatMap((signature) => parameterTypeAt(signature, position) ?? [])
    .flatMap((type) => alternativesOf(type))
    .filter((type) => isTopType(type) || isNullishType(type))
    .map((type) => ({ type, reason }));
}

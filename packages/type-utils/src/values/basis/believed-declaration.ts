import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { guardedArgumentOf } from '../../calls/guarded-argument';
import type { Declaration } from '../../engine/model/declaration';
import type { TypeSymbol } from '../../engine/model/symbol';
import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { possibleCallSignatures } from '../../kinds/signatures';
import { MAX_DECLARATION_DEPTH } from '../../limits';
import { isFunctionNode } from '../../syntax/functions';
import { isSameReference } from '../../syntax/same-reference';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { reassignmentsOf } from '../constant-bindings';
import { flowBefore } from '../flow/flow-graph';
import { subjectOf, walkBack } from '../flow/flow-node';
import { expressionWrittenTo, loopFilling } from '../flow/writes';
import { keysOf, readMember, readOf } from '../member-reads';
import { alternativesOf, canBeNullish } from '../type-facts';

type Behind = (node: TSESTree.Node | undefined) => Declaration | undefined;

/** The declaration that an expression has its type from: the one to correct if the type is wrong. */
export function believedDeclarationOf(
  types: Types,
  expression: TSESTree.Node,
  depth = 0,
): Declaration | undefined {
  if (depth > MAX_DECLARATION_DEPTH) return undefined;
  const behind: Behind = (inner) => inner && believedDeclarationOf(types, inner, depth + 1);
  const node = unwrap(expression);
  switch (node.type) {
    case AST_NODE_TYPES.Identifier:
      return node.name === 'undefined' ? undefined : ofVariable(types, node, behind);
    case AST_NODE_TYPES.MemberExpression: {
      const { properties } = readOf(types, node);
      const isNarrowed = properties.length === 1 && properties[0]?.type !== types.typeOf(node);
      const own = isNarrowed ? behind(narrowerOf(types, node)) : undefined;
      return own ?? ofProperties(properties) ?? behind(node.object);
    }
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.TaggedTemplateExpression: {
      const declaration = types.signatureOf(node)?.declaration;
      const isNamed = declaration?.child('name') !== undefined;
      const callee = node.type === AST_NODE_TYPES.CallExpression ? node.callee : node.tag;
      return isNamed ? declaration : (ofCallee(types, callee) ?? declaration);
    }
    case AST_NODE_TYPES.AwaitExpression:
    case AST_NODE_TYPES.UnaryExpression:
      return behind(node.argument);
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.BinaryExpression:
      return behind(node.right) ?? behind(node.left);
    case AST_NODE_TYPES.LogicalExpression: {
      const skipsRight =
        node.operator === '??' && !alternativesOf(types.typeOf(node.left)).some(canBeNullish);
      return skipsRight ? behind(node.left) : (behind(node.right) ?? behind(node.left));
    }
    case AST_NODE_TYPES.ConditionalExpression:
      return behind(node.consequent) ?? behind(node.alternate);
    case AST_NODE_TYPES.SequenceExpression:
      return behind(node.expressions.at(-1));
    case AST_NODE_TYPES.AssignmentPattern:
      return ofBinding(types, node, behind) ?? ofExpectedParameter(types, node, behind);
    case AST_NODE_TYPES.ThisExpression:
      return types.symbolOf(node)?.declarations[0];
    default:
      return undefined;
  }
}

function ofCallee(types: Types, callee: TSESTree.Node): Declaration | undefined {
  return types.symbolOf(unwrap(callee))?.resolved.declarations[0];
}

function ofVariable(
  types: Types,
  name: TSESTree.Identifier,
  behind: Behind,
): Declaration | undefined {
  const symbol = types.symbolOf(name)?.resolved;
  const isNarrowed = symbol !== undefined && symbol.type !== types.typeOf(name);
  const narrowed = isNarrowed ? behind(narrowerOf(types, name)) : undefined;
  if (narrowed) return narrowed;
  const variable = variableOf(types.sourceCode, name);
  const [declared] = variable?.identifiers ?? [];
  const own = symbol?.declarations[0];
  if (!variable || !declared || declared.typeAnnotation || reassignmentsOf(variable).length > 0)
    return own;
  const target =
    declared.parent.type === AST_NODE_TYPES.AssignmentPattern ? declared.parent : declared;
  return ofBinding(types, target, behind) ?? ofExpectedParameter(types, target, behind) ?? own;
}

/** The declaration of what a name or a pattern is given. */
function ofBinding(types: Types, target: TSESTree.Node, behind: Behind): Declaration | undefined {
  const { parent } = target;
  const source = expressionWrittenTo(target) ?? loopFilling(target)?.right;
  if (source) return behind(source);
  if (parent?.type === AST_NODE_TYPES.ArrayPattern) return ofBinding(types, parent, behind);
  if (parent?.type !== AST_NODE_TYPES.Property) return undefined;
  const pattern = parent.parent;
  const objects = alternativesOf(types.typeOf(expressionWrittenTo(pattern) ?? pattern));
  const { properties } = readMember(objects, keysOf(types, parent));
  return ofProperties(properties) ?? ofBinding(types, pattern, behind);
}

/** A callback's parameter has its type from the callback type, or from the list that fills that in. */
function ofExpectedParameter(
  types: Types,
  parameter: TSESTree.Node,
  behind: Behind,
): Declaration | undefined {
  const callback = parameter.parent;
  if (
    !callback ||
    !isFunctionNode(callback) ||
    callback.type === AST_NODE_TYPES.FunctionDeclaration
  )
    return undefined;
  const expected = types.contextualTypeOf(callback);
  const position = callback.params.findIndex((each) => each === parameter);
  const [signature] = expected ? possibleCallSignatures(expected) : [];
  const declaration = ofProperties(signature?.parameters.slice(position, position + 1) ?? []);
  const call = callback.parent;
  if (declaration || call.type !== AST_NODE_TYPES.CallExpression) return declaration;
  return call.callee.type === AST_NODE_TYPES.MemberExpression
    ? behind(call.callee.object)
    : undefined;
}

/** The nearest assigned value, or call of a type guard, that gave the reference a narrower type. */
function narrowerOf(types: Types, reference: TSESTree.Node): TSESTree.Node | undefined {
  const { sourceCode } = types;
  const found: TSESTree.Node[] = [];
  walkBack(flowBefore(sourceCode, reference), true, (step) => {
    if (step.kind === 'write' && isSameReference(sourceCode, step.target, reference)) {
      found.push(...[expressionWrittenTo(outermostWrapper(step.target)) ?? []].flat());
      return undefined;
    }
    const call = subjectOf(step);
    const isGuard =
      call?.type === AST_NODE_TYPES.CallExpression &&
      call.arguments.some((each) => isSameReference(sourceCode, each, reference)) &&
      guardedArgumentOf(types, call) !== undefined &&
      !types.signatureOf(call)?.declaration?.isInDefaultLibrary;
    if (isGuard) found.push(call);
    return !isGuard || undefined;
  });
  return found.sort((a, b) => b.range[0] - a.range[0])[0];
}

function ofProperties(properties: readonly TypeSymbol[]): Declaration | undefined {
  // The engines order the members of a union differently.
  const [first] = properties
    .flatMap(({ declarations }) => declarations)
    .sort((a, b) => a.fileName.localeCompare(b.fileName) || a.range[0] - b.range[0]);
  // A library's `value: T` only repeats the type argument that the code gave it.
  const repeats = first?.fileName.endsWith('.d.ts') && first.type.kind === 'typeParameter';
  return repeats ? undefined : first;
}

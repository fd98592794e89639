import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { TypeSymbol } from '../engine/model/symbol';
import { variableOf } from '../engine/scopes';
import type { Types } from '../engine/types';
import { primitiveOf } from '../kinds/possible-types';
import { MAX_EFFECT_CALL_DEPTH } from '../limits';
import { isFunctionNode } from '../syntax/functions';
import { isGlobal, staticKeyOf } from '../syntax/names';
import { referencePath } from '../syntax/same-reference';
import { forEachNode } from '../syntax/traverse';
import { unwrap } from '../syntax/unwrap';
import { functionNamedBy, initializerOfConstant } from './constant-bindings';
import { flowOwnerOf } from './flow/flow-graph';
import type { Effect, FlowNode, Start, Write } from './flow/flow-node';
import { readOf } from './member-reads';
import { alternativesOf } from './type-facts';

/** Globals that, called or through their methods, change none of the program's objects. */
const HARMLESS_GLOBALS =
  /^(console|Math|JSON|Number|String|Boolean|BigInt|Symbol|Date|RegExp|\w*Error|parseInt|parseFloat|isNaN|isFinite|(en|de)codeURI(Component)?)(\.|$)|^(Array\.isArray|Object\.(keys|values|entries|is|hasOwn)|performance\.now|Map|Set)$/;

/** Whether a step of the flow could change what a member holds, without the compiler noticing. */
export function couldChange(
  types: Types,
  step: Effect | Start | Write,
  member: TSESTree.MemberExpression,
): boolean {
  // Anything can have run between the creation of a function and its start.
  if (step.kind === 'start') return mutabilityOf(types, member) !== 'fixed';
  if (step.kind === 'write')
    return couldAlias(step.target, member) && mutabilityOf(types, member) !== 'fixed';
  if (isHarmless(types, step.node, 0)) return false;
  const mutability = mutabilityOf(types, member);
  if (mutability !== 'readonly') return mutability === 'mutable';
  // `readonly` binds only the reader: the owner can still write, in its own methods or while we wait.
  return !isCallLike(step.node) || isMethodCallOn(types, step.node, member.object);
}

/** Whether a step runs code that could assign a variable of an outer scope: a call, or a setter. */
export function runsUnknownCode(types: Types, step: FlowNode): boolean {
  if (step.kind === 'write') return step.target.type === AST_NODE_TYPES.MemberExpression;
  return step.kind === 'effect' && !isHarmless(types, step.node, 0);
}

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

function isCallLike(node: TSESTree.Node): node is Call {
  return node.type === AST_NODE_TYPES.CallExpression || node.type === AST_NODE_TYPES.NewExpression;
}

export function couldAlias(target: TSESTree.Node, member: TSESTree.MemberExpression): boolean {
  if (target.type !== AST_NODE_TYPES.MemberExpression) return false;
  const [written, read] = [staticKeyOf(target), staticKeyOf(member)];
  return written === undefined || read === undefined || written === read;
}

function mutabilityOf(
  types: Types,
  member: TSESTree.MemberExpression,
): 'fixed' | 'mutable' | 'readonly' {
  if (isPrivateToItsFunction(types, member.object)) return 'fixed';
  const objects = alternativesOf(types.typeOf(member.object));
  if (objects.length > 0 && objects.every((each) => primitiveOf(each) !== undefined))
    return 'fixed';
  const { properties, indexed, isVague } = readOf(types, member, objects);
  if (isVague || indexed.length > 0 || !properties.every(isDeclaredReadonly)) return 'mutable';
  const isField = ({ declarations }: TypeSymbol): boolean =>
    declarations.every((each) => each.kind !== 'PropertySignature' && each.hasModifier('Readonly'));
  return properties.every(isField) ? 'fixed' : 'readonly';
}

/** A getter, or a library's `readonly` such as `signal.aborted`, is a view of something that changes. */
function isDeclaredReadonly(property: TypeSymbol): boolean {
  return (
    !property.is('Accessor') &&
    !property.declarations.some(({ fileName }) => /\.d\.[cm]?ts$/.test(fileName)) &&
    property.isReadonly
  );
}

/** Whether this is a constant object literal whose members only its own function reads and writes. */
function isPrivateToItsFunction({ sourceCode }: Types, node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.Identifier) return false;
  const literal = initializerOfConstant(sourceCode, node);
  if (literal?.type !== AST_NODE_TYPES.ObjectExpression) return false;
  if (literal.parent.parent?.parent?.type === AST_NODE_TYPES.ExportNamedDeclaration) return false;
  if (
    literal.properties.some((each) => each.type === AST_NODE_TYPES.Property && each.kind !== 'init')
  )
    return false;
  const owner = flowOwnerOf(literal);
  return (variableOf(sourceCode, node)?.references ?? []).every(({ identifier, init }) => {
    const { parent } = identifier;
    if (init === true) return true;
    if (parent.type !== AST_NODE_TYPES.MemberExpression || parent.computed) return false;
    const isCalled =
      parent.parent.type === AST_NODE_TYPES.CallExpression && parent.parent.callee === parent;
    return !isCalled && flowOwnerOf(identifier) === owner;
  });
}

function isMethodCallOn({ sourceCode }: Types, { callee }: Call, object: TSESTree.Node): boolean {
  const method = unwrap(callee);
  if (method.type !== AST_NODE_TYPES.MemberExpression) return false;
  const receiver = referencePath(sourceCode, method.object);
  return receiver !== undefined && referencePath(sourceCode, object)?.startsWith(receiver) === true;
}

function isHarmless(types: Types, node: TSESTree.Node, depth: number): boolean {
  if (!isCallLike(node)) return false;
  if (isHarmlessBuiltIn(types, node)) return true;
  const callee = depth < MAX_EFFECT_CALL_DEPTH && functionNamedBy(types.sourceCode, node.callee);
  if (!callee) return false;
  const harmful: TSESTree.Node[] = [];
  forEachNode(types.sourceCode, callee, (inner) => {
    if (harmful.length > 0) return 'skip';
    const isHarmful =
      isCallLike(inner) || inner.type === AST_NODE_TYPES.TaggedTemplateExpression
        ? !isHarmless(types, inner, depth + 1)
        : isAssignment(inner);
    if (isHarmful) harmful.push(inner);
    return undefined;
  });
  return harmful.length === 0;
}

/** Any assignment could run a setter, or change what a getter reads. */
function isAssignment(node: TSESTree.Node): boolean {
  return (
    node.type === AST_NODE_TYPES.AssignmentExpression ||
    node.type === AST_NODE_TYPES.UpdateExpression ||
    (node.type === AST_NODE_TYPES.UnaryExpression && node.operator === 'delete')
  );
}

/** Whether a call is known to change nothing by its syntax alone, as `Math.max(a, b)` is. */
export function callsHarmlessGlobal({ sourceCode }: Types, node: TSESTree.Node): boolean {
  if (!isCallLike(node) || node.arguments.some(isFunctionNode)) return false;
  const callee = unwrap(node.callee);
  const isMethod = callee.type === AST_NODE_TYPES.MemberExpression;
  const root = isMethod ? callee.object : callee;
  const name = root.type === AST_NODE_TYPES.Identifier ? root.name : '';
  return (
    HARMLESS_GLOBALS.test(isMethod ? `${name}.${staticKeyOf(callee) ?? ''}` : name) &&
    isGlobal(sourceCode, root, name)
  );
}

function isHarmlessBuiltIn(types: Types, call: Call): boolean {
  const callee = unwrap(call.callee);
  const isOnPrimitive = (): boolean =>
    callee.type === AST_NODE_TYPES.MemberExpression &&
    alternativesOf(types.typeOf(callee.object)).every((each) => primitiveOf(each) !== undefined);
  const takesCallback = (): boolean =>
    call.arguments.some((each) => types.typeOf(each).callSignatures.length > 0);
  return (callsHarmlessGlobal(types, call) || isOnPrimitive()) && !takesCallback();
}

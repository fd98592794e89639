import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { memoize } from '../../engine/memoize';
import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { isMutableArray } from '../../kinds/arrays';
import { inheritsFromArray } from '../../kinds/array-likes';
import { parameterTypeAt } from '../../kinds/signatures';
import { MAX_ORIGIN_DEPTH } from '../../limits';
import { valueBranchesOf } from '../../syntax/branches';
import { type FunctionNode, isFunctionNode } from '../../syntax/functions';
import { referencePath } from '../../syntax/same-reference';
import { forEachNode } from '../../syntax/traverse';
import { outermostWrapper, unwrap } from '../../syntax/unwrap';
import { isInCondition, passesValueTo } from '../../syntax/value-use';
import { functionNamedBy, initializerOfConstant } from '../constant-bindings';
import { callsHarmlessGlobal } from '../effects';
import { expressionWrittenTo } from '../flow/writes';
import { alternativesOf } from '../type-facts';
import { listCallOf } from './list-calls';
import { mutationsOf } from './mutations';
import { calleeNameOf } from './places';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Variable = TSESLint.Scope.Variable;
type Call = TSESTree.CallExpression | TSESTree.NewExpression;

export function isCall(node: TSESTree.Node): node is Call {
  return node.type === AST_NODE_TYPES.CallExpression || node.type === AST_NODE_TYPES.NewExpression;
}

/** A place, and the others that assignments give the same object, as `const queue = this.jobs` does. */
export function aliasesOf(sourceCode: SourceCode, place: TSESTree.Node): TSESTree.Node[] {
  const found = new Map<string, TSESTree.Node>();
  const add = (written: TSESTree.Node): void => {
    const node = unwrap(written);
    const path = referencePath(sourceCode, node);
    if (path === undefined || found.has(path) || found.size > MAX_ORIGIN_DEPTH) return;
    found.set(path, node);
    const variable =
      node.type === AST_NODE_TYPES.Identifier ? variableOf(sourceCode, node) : undefined;
    for (const { identifier } of variable?.references ?? []) {
      let value = outermostWrapper(identifier);
      for (let outer = passesValueTo(value); outer; outer = passesValueTo(value)) value = outer;
      const { parent } = value;
      if (
        parent?.type !== AST_NODE_TYPES.VariableDeclarator &&
        parent?.type !== AST_NODE_TYPES.AssignmentExpression
      )
        continue;
      const target = parent.type === AST_NODE_TYPES.VariableDeclarator ? parent.id : parent.left;
      const source = expressionWrittenTo(target);
      if (target !== value) add(target);
      else if (source) [source, ...valueBranchesOf(source)].forEach(add);
    }
  };
  add(place);
  return [...found.values()];
}

/** Whether other code gets hold of the object in a variable, and not only of its members. */
function escapes(types: Types, variable: Variable): boolean {
  const isExported = variable.defs.some(
    ({ node }) => node.parent.parent?.type === AST_NODE_TYPES.ExportNamedDeclaration,
  );
  return (
    isExported ||
    variable.references.some((each) => each.isRead() && !isOnlyLookedAt(types, each.identifier))
  );
}

function isOnlyLookedAt(types: Types, read: TSESTree.Node): boolean {
  const node = outermostWrapper(read);
  const { parent } = node;
  if (!parent || isInCondition(node) || callsHarmlessGlobal(types, parent)) return true;
  if (parent.type === AST_NODE_TYPES.VariableDeclarator)
    return parent.id.type !== AST_NODE_TYPES.Identifier;
  return /^(MemberExpression|For(In|Of)Statement|SpreadElement|BinaryExpression|TemplateLiteral|TSTypeQuery)$/.test(
    parent.type,
  );
}

/** Whether a constant holds a collection that was made on the spot, and that no other code gets. */
export function isUnshared(types: Types, node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.Identifier) return false;
  const initializer = initializerOfConstant(types.sourceCode, node);
  const variable = variableOf(types.sourceCode, node);
  if (!initializer || !variable) return false;
  const value = unwrap(initializer);
  const isFresh =
    /^(Array|Object)Expression$/.test(value.type) ||
    /^(concat|filter|map|slice|split)$/.test(listCallOf(types, value)?.name ?? '');
  return isFresh && !escapes(types, variable);
}

function calleeOf(types: Types, call: Call): FunctionNode | undefined {
  const named = functionNamedBy(types.sourceCode, call.callee);
  if (named || unwrap(call.callee).type !== AST_NODE_TYPES.MemberExpression) return named;
  const declaration = types.signatureOf(call)?.declaration;
  const node = declaration?.fileName === types.fileName ? types.nodeOf(declaration) : undefined;
  const value = node?.type === AST_NODE_TYPES.MethodDefinition ? node.value : node;
  return value && isFunctionNode(value) ? value : undefined;
}

const directlyRunBy = memoize((types: Types) =>
  memoize((code: TSESTree.Node): readonly FunctionNode[] => {
    const found: (FunctionNode | undefined)[] = [];
    forEachNode(types.sourceCode, code, (node) => {
      if (!isCall(node)) return undefined;
      found.push(
        calleeOf(types, node),
        ...node.arguments.map((each) => functionNamedBy(types.sourceCode, each)),
      );
      // The calls inside a call are steps of their own.
      return node === code ? 'skip' : undefined;
    });
    return found.filter((each) => each !== undefined);
  }),
);

/** The functions of this file that a call or a function may run, directly or through each other. */
export function functionsRunBy(types: Types, code: TSESTree.Node): FunctionNode[] {
  const run = new Set(directlyRunBy(types)(code));
  for (const each of run) for (const next of directlyRunBy(types)(each)) run.add(next);
  return [...run];
}

export function isBuiltInCall(types: Types, call: Call): boolean {
  if (callsHarmlessGlobal(types, call)) return true;
  const forwards =
    call.type === AST_NODE_TYPES.CallExpression &&
    /^(apply|call|deleteProperty)$/.test(calleeNameOf(call));
  return !forwards && types.signatureOf(call)?.declaration?.isInDefaultLibrary === true;
}

/** Whether a call hands a collection, or what holds it, to code that may change it. */
export function handsOver(types: Types, call: Call, holders: readonly TSESTree.Node[]): boolean {
  const { sourceCode } = types;
  const paths = holders.map((each) => referencePath(sourceCode, each));
  const holds = (written: TSESTree.Node | null): boolean => {
    const node = written && unwrap(written);
    if (node?.type === AST_NODE_TYPES.ArrayExpression) return node.elements.some(holds);
    if (node?.type === AST_NODE_TYPES.ObjectExpression)
      return node.properties.some((each) => 'value' in each && holds(each.value));
    const given = node ? referencePath(sourceCode, node) : undefined;
    return given !== undefined && paths.some((path) => path?.startsWith(given));
  };
  const method = unwrap(call.callee);
  const isOnHolder = method.type === AST_NODE_TYPES.MemberExpression && holds(method.object);
  if ((!isOnHolder && !call.arguments.some(holds)) || isBuiltInCall(types, call)) return false;
  const callee = calleeOf(types, call);
  if (isOnHolder && !callee) return true;
  return call.arguments.some(
    (each, position) => holds(each) && mayChangeArgument(types, call, callee, position),
  );
}

function mayChangeArgument(
  types: Types,
  call: Call,
  callee: FunctionNode | undefined,
  position: number,
): boolean {
  const signature = types.signatureOf(call);
  const declared = signature && parameterTypeAt(signature, position);
  const lists = declared ? alternativesOf(declared).filter(inheritsFromArray) : [];
  if (
    lists.length > 0 &&
    lists.every((each) => (each.isArray || each.tuple) && !isMutableArray(each))
  )
    return false;
  const parameter = callee?.params[position];
  if (parameter?.type !== AST_NODE_TYPES.Identifier) return true;
  const variable = variableOf(types.sourceCode, parameter);
  return (
    !variable ||
    escapes(types, variable) ||
    mutationsOf(types.sourceCode, parameter).some(({ least }) => least < 0)
  );
}

import {
  isNullishType,
  isTopType,
  possibleCallSignatures,
  possibleTypes,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  forEachNode,
  globalNamedBy,
  isFunctionNode,
  unwrap,
} from '@veritype/type-utils/syntax';

import { changesNothing, GLOBALS_THAT_CHANGE_NOTHING, surelyHasEffect } from './built-ins';

/** Whether a call goes to a built-in that changes nothing, with no callback that might. */
export function onlyComputes(types: Types, call: TSESTree.CallExpression): boolean {
  return callsPureBuiltIn(types, call) && !call.arguments.some((each) => mayAct(types, each));
}

function callsPureBuiltIn(types: Types, call: TSESTree.CallExpression): boolean {
  const method = calledMethodOf(types.sourceCode, call);
  if (!method) return !!globalNamedBy(types.sourceCode, call.callee, GLOBALS_THAT_CHANGE_NOTHING);
  if (surelyHasEffect(method.name)) return false;
  const receivers = possibleTypes(types.typeOf(method.receiver)).filter((t) => !isNullishType(t));
  return receivers.length > 0 && receivers.every((each) => hasPureMethod(each, method.name));
}

function hasPureMethod(receiver: Type, name: string): boolean {
  const method = receiver.apparent.property(name);
  return (
    method?.isBuiltIn === true &&
    method.declarations.some(({ parent }) => changesNothing(parent?.symbol?.name ?? '', name))
  );
}

/** `bind` keeps its arguments for later, but any other function that is passed may be called. */
function mayAct(types: Types, argument: TSESTree.CallExpressionArgument): boolean {
  const node = unwrap(argument);
  if (isFunctionNode(node)) return node.async || hasEffect(types, node);
  if (node.type === AST_NODE_TYPES.SpreadElement) return false;
  if (globalNamedBy(types.sourceCode, node, [...GLOBALS_THAT_CHANGE_NOTHING, 'Number', 'String'])) {
    return false;
  }
  const type = types.typeOf(node);
  const takesCallback = (): boolean => {
    const expected = types.contextualTypeOf(argument as TSESTree.Expression);
    return !expected || possibleCallSignatures(expected).length > 0;
  };
  return (isTopType(type) || possibleCallSignatures(type).length > 0) && takesCallback();
}

function hasEffect(types: Types, callback: TSESTree.Node): boolean {
  const acts = (node: TSESTree.Node): boolean => {
    switch (node.type) {
      case AST_NODE_TYPES.AssignmentExpression:
      case AST_NODE_TYPES.AwaitExpression:
      case AST_NODE_TYPES.ImportExpression:
      case AST_NODE_TYPES.NewExpression:
      case AST_NODE_TYPES.TaggedTemplateExpression:
      case AST_NODE_TYPES.ThrowStatement:
      case AST_NODE_TYPES.UpdateExpression:
        return true;
      case AST_NODE_TYPES.UnaryExpression:
        return node.operator === 'delete';
      case AST_NODE_TYPES.CallExpression:
        return !onlyComputes(types, node);
      default:
        return false;
    }
  };
  const effects: TSESTree.Node[] = [];
  forEachNode(types.sourceCode, callback, (node) => {
    if (effects.length === 0 && acts(node)) effects.push(node);
    // `onlyComputes` has looked into the callbacks of a call.
    const isCovered = node !== callback && isFunctionNode(node) && 'arguments' in node.parent;
    return effects.length > 0 || isCovered ? 'skip' : undefined;
  });
  return effects.length > 0;
}

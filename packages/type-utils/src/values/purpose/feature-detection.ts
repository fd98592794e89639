import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { isNullishType, primitiveOf } from '../../kinds/possible-types';
import { MAX_FEATURE_LINKS } from '../../limits';
import { staticKeyOf } from '../../syntax/names';
import { nullishComparisonOf } from '../../syntax/nullish-comparison';
import { unwrap } from '../../syntax/unwrap';
import { initializerOfConstant, reassignmentsOf } from '../constant-bindings';
import { expressionWrittenTo } from '../flow/writes';
import { readOf } from '../member-reads';
import { alternativesOf } from '../type-facts';
import type { Check } from './purpose';

const GLOBAL_OBJECTS = /^(global|globalThis|self|window)$/;
/** The declarations of browsers, workers and Node, which another runtime may not match. */
const PLATFORM_LIBRARY = /\/(lib\.(dom|webworker)[\w.]*|@types\/node\/.*)\.d\.ts$/;

/** Whether a check asks if the platform has something. Its declarations promise the newest one. */
export function detectsFeature(types: Types, { node, question }: Check): boolean {
  const subject =
    question === 'comparison' ? nullishComparisonOf(types.sourceCode, node)?.subject : node;
  return subject !== undefined && (isFeature(types, subject) || stopsAtFeature(types, subject));
}

/** `element.checkVisibility?.() ?? true`: the chain gives `undefined` where the feature is missing. */
function stopsAtFeature(types: Types, expression: TSESTree.Node): boolean {
  let link = unwrap(expression);
  if (link.type === AST_NODE_TYPES.Identifier)
    link = unwrap(initializerOfConstant(types.sourceCode, link) ?? link);
  while (
    link.type === AST_NODE_TYPES.CallExpression ||
    link.type === AST_NODE_TYPES.MemberExpression
  ) {
    const head = link.type === AST_NODE_TYPES.CallExpression ? link.callee : link.object;
    if (link.optional && isFeature(types, head)) return true;
    link = head;
  }
  return false;
}

function isFeature(types: Types, subject: TSESTree.Node): boolean {
  const depth = depthBelowGlobal(types, subject, MAX_FEATURE_LINKS);
  if (depth === undefined) return isPlatformMethod(types, unwrap(subject));
  // `location.href.length` is data, and `navigator.mediaDevices.getUserMedia` a feature.
  return (
    depth <= 1 ||
    alternativesOf(types.typeOf(subject)).every((each) => isNullishType(each) || !primitiveOf(each))
  );
}

/** 0 for `navigator` and `window.navigator`, 1 for `navigator.clipboard`, also through constants. */
function depthBelowGlobal(
  types: Types,
  expression: TSESTree.Node,
  linksLeft: number,
): number | undefined {
  const node = unwrap(expression);
  if (linksLeft === 0) return undefined;
  const below = (object: TSESTree.Node | undefined, key?: string): number | undefined => {
    const depth = object && depthBelowGlobal(types, object, linksLeft - 1);
    if (depth === undefined) return undefined;
    return key === 'prototype' ? depth : depth + 1;
  };
  if (node.type === AST_NODE_TYPES.MetaProperty) return 0;
  if (node.type === AST_NODE_TYPES.MemberExpression) return below(node.object, staticKeyOf(node));
  if (node.type !== AST_NODE_TYPES.Identifier) return undefined;
  const variable = variableOf(types.sourceCode, node);
  const [name] = variable?.identifiers ?? [];
  if (!variable || !name) {
    if (GLOBAL_OBJECTS.test(node.name)) return -1;
    return types.symbolOf(node)?.declarations.some(({ fileName }) => fileName.endsWith('.d.ts'))
      ? 0
      : undefined;
  }
  const initializer = initializerOfConstant(types.sourceCode, node);
  if (initializer) return depthBelowGlobal(types, initializer, linksLeft - 1);
  return name.parent.type === AST_NODE_TYPES.Property && reassignmentsOf(variable).length === 0
    ? below(expressionWrittenTo(name.parent.parent))
    : undefined;
}

/** `event.composedPath?.()`: older runtimes, and the DOMs of tests, lack some methods. */
function isPlatformMethod(types: Types, node: TSESTree.Node): boolean {
  return (
    node.type === AST_NODE_TYPES.MemberExpression &&
    readOf(types, node).properties.some(
      (each) =>
        (each.is('Method') || each.is('Function')) &&
        each.declarations.some(({ fileName }) => PLATFORM_LIBRARY.test(fileName)),
    )
  );
}

import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { openedTypes, type TypedContext } from '../engine/get-types';
import { complaintsAbout, mayMeetMappedFiles } from '../engine/mapped/complaints';
import type { Type } from '../engine/model/type';
import { isOxlint } from '../engine/oxlint';
import { isScript } from '../engine/project/default-config';
import { TypeService } from '../engine/service/type-service';
import type { Types } from '../engine/types';
import { forEachNode } from '../syntax/traverse';
import { isArrayOrTuple } from './arrays';

type Context = TypedContext & Pick<TSESLint.RuleContext<string, readonly unknown[]>, 'report'>;

const HAS_A_TYPE = /^(?:(?!Svelte|JSX|V[A-Z]|Chain)\w+Expression|Identifier|TSTypeReference)$/;
const MARKUP = /^(?:JSXElement|JSXFragment|AstroFragment)$/;

const filesAtRisk = new WeakMap<object, boolean>();

/**
 * A typed rule's context, whose `report` passes over code that has no type through no fault of its
 * author: what comes from a component whose tool is missing, or what that tool leaves out.
 *
 * @example
 * function create(given: TSESLint.RuleContext<'found', []>): TSESLint.RuleListener {
 *   const context = skippingUntypedCode(given);
 *   return { CallExpression: (node) => context.report({ node, messageId: 'found' }) };
 * }
 */
export function skippingUntypedCode<Given extends Context>(context: Given): Given {
  const { sourceCode } = context;
  let isAtRisk = filesAtRisk.get(sourceCode);
  if (isAtRisk === undefined) {
    isAtRisk = !isOxlint(context) && mayMeetMappedFiles(context.filename, sourceCode.text);
    filesAtRisk.set(sourceCode, isAtRisk);
  }
  if (!isAtRisk) return context;
  const report: Context['report'] = (finding) => {
    const types = openedTypes(context);
    const node = 'node' in finding ? (finding.node as TSESTree.Node) : undefined;
    if (!types || !node || !isUntyped(types, node)) context.report(finding);
  };
  return Object.create(context, { report: { value: report } }) as Given;
}

function isUntyped(types: Types, reported: TSESTree.Node): boolean {
  if (!isScript(types.fileName) && isLeftUntypedByTool(types, reported)) return true;
  const { all: complaints } = complaintsAbout(types);
  const isUnresolved = (node: TSESTree.Node): boolean =>
    HAS_A_TYPE.test(node.type) && holdsError(types.typeOf(node));
  if (complaints.length === 0 || !partsOf(types, reported).some(isUnresolved)) return false;
  for (const note of complaints) TypeService.current.leftUnchecked(note);
  return true;
}

function isLeftUntypedByTool(types: Types, reported: TSESTree.Node): boolean {
  const parts = partsOf(types, reported);
  if (parts.some((node) => HAS_A_TYPE.test(node.type) && !types.hasCounterpart(node))) return true;
  // Astro declares the type of all markup as `any`.
  const value = valueOf(reported);
  if (!value || !parts.some(({ type }) => MARKUP.test(type))) return false;
  return types.typeOf(value).unionMembers.some(isAnyOrListOfAny);
}

/** A node and all below it, but for the statements of blocks. */
function partsOf({ sourceCode }: Types, root: TSESTree.Node): TSESTree.Node[] {
  const parts: TSESTree.Node[] = [];
  forEachNode(sourceCode, root, (node) => {
    parts.push(node);
    return node.type === AST_NODE_TYPES.BlockStatement ? 'skip' : undefined;
  });
  return parts;
}

function valueOf(node: TSESTree.Node): TSESTree.Node | null {
  if (node.type === AST_NODE_TYPES.ReturnStatement) return node.argument;
  return node.type === AST_NODE_TYPES.ExpressionStatement ? node.expression : node;
}

function isAnyOrListOfAny(type: Type): boolean {
  return type.kind === 'any' || (isArrayOrTuple(type) && type.typeArguments[0]?.kind === 'any');
}

function holdsError({ unionMembers }: Type): boolean {
  return unionMembers.some(
    (each) => each.isError || each.typeArguments.some(({ isError }) => isError),
  );
}

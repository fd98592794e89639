import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { referencePath } from '../../syntax/same-reference';
import { forEachNode } from '../../syntax/traverse';
import { unwrap } from '../../syntax/unwrap';
import { reassignmentsOf } from '../constant-bindings';
import { callsHarmlessGlobal, couldAlias } from '../effects';
import { type FlowNode, subjectOf } from '../flow/flow-node';
import { readOf } from '../member-reads';
import { sharingOf } from '../sharing';

/** How long what the code has shown of a reference stays true, without trust in `readonly`. */
export interface Stability {
  readonly isConstant: boolean;
  isLostAt(step: FlowNode): boolean;
}

/** Undefined if it may change between any two reads. */
export function stabilityOf(
  types: Types,
  reference: TSESTree.Identifier | TSESTree.MemberExpression,
  path: string,
): Stability | undefined {
  const { sourceCode } = types;
  if (reference.type === AST_NODE_TYPES.MemberExpression) {
    if (readOf(types, reference).properties.some((each) => each.is('Accessor'))) return undefined;
    const overwrites = (target: TSESTree.Node): boolean => {
      const written = referencePath(sourceCode, target);
      return (written !== undefined && path.includes(written)) || aliasesAnyLink(target, reference);
    };
    return {
      isConstant: false,
      isLostAt: (step) => (step.kind === 'write' ? overwrites(step.target) : runsCode(types, step)),
    };
  }
  const sharing = sharingOf(sourceCode, reference);
  if (sharing === 'volatile') return undefined;
  const variable = variableOf(sourceCode, reference);
  return {
    isConstant: sharing === 'private' && !!variable && reassignmentsOf(variable).length === 0,
    isLostAt: (step) =>
      sharing !== 'private' &&
      (step.kind === 'write'
        ? step.target.type === AST_NODE_TYPES.MemberExpression
        : runsCode(types, step)),
  };
}

function aliasesAnyLink(target: TSESTree.Node, link: TSESTree.Node): boolean {
  return (
    link.type === AST_NODE_TYPES.MemberExpression &&
    (couldAlias(target, link) || aliasesAnyLink(target, unwrap(link.object)))
  );
}

/** A test such as `job.next.take()` shows what held before the call in it, and not what holds now. */
function runsCode(types: Types, step: FlowNode): boolean {
  if (step.kind === 'effect') return !callsHarmlessGlobal(types, step.node);
  const subject = step.kind === 'use' ? step.object.parent : subjectOf(step);
  let runs = false;
  if (subject) {
    forEachNode(types.sourceCode, subject, (node) => {
      runs ||=
        /^(Await|Call|New|TaggedTemplate|Yield)Expression$/.test(node.type) &&
        !callsHarmlessGlobal(types, node);
    });
  }
  return runs;
}

import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { LiteralValue } from '../../engine/driver';
import { variableOf } from '../../engine/scopes';
import type { Types } from '../../engine/types';
import { excerpt } from '../../syntax/excerpt';
import { isEqualityTest } from '../../syntax/nullish-comparison';
import { isWrapper, outermostWrapper, unwrap } from '../../syntax/unwrap';
import { isConditionOfParent } from '../../syntax/value-use';
import { flowOwnerOf } from '../flow/flow-graph';
import { type FlowNode, subjectOf } from '../flow/flow-node';
import { expressionWrittenTo } from '../flow/writes';
import { lineOf } from '../hidden/hidden-value';
import { ANY_VALUE } from '../value-classes';
import { Prover, THE_LITERAL } from './prover';

/** A question that the code may settle: is the subject in these classes, or is it this literal? */
export type Claim =
  | { readonly subject: TSESTree.Node; readonly classes: number }
  | { readonly subject: TSESTree.Node; readonly literal: LiteralValue };

export interface Proof {
  /** The step that settles it, as a clause. There is none if the expression speaks for itself. */
  readonly evidence?: string;
}

/** A proof that the claim always holds, or that it never does, even if every annotation is wrong. */
export function prove(
  types: Types,
  claim: Claim,
  holds: boolean,
  byTestsAlone = false,
): Proof | undefined {
  const literal = 'literal' in claim ? claim.literal : undefined;
  const prover = new Prover(types, { literal, byTestsAlone });
  const claimed = 'literal' in claim ? THE_LITERAL : claim.classes;
  if (prover.mayBe(claim.subject, holds ? ANY_VALUE & ~claimed : claimed)) return undefined;
  return { evidence: prover.evidence && describe(types, prover.evidence) };
}

function describe({ sourceCode }: Types, step: FlowNode): string | undefined {
  if (step.kind === 'write') {
    const source = expressionWrittenTo(outermostWrapper(step.target));
    const value = source ? `\`${excerpt(sourceCode, source)}\`` : 'its value';
    return `it was given ${value} on ${lineOf(step.target)}`;
  }
  const subject = step.kind === 'use' ? step.object : subjectOf(step);
  if (!subject) return undefined;
  return step.kind === 'use' || step.kind === 'effect'
    ? `the code has already used it on ${lineOf(subject)}`
    : `the check on ${lineOf(subject)} has settled it`;
}

/** A quick look at whether a proof by tests is worth a flow graph. */
export function mayHaveBeenTested({ sourceCode }: Types, expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  if (node.type === AST_NODE_TYPES.MemberExpression) {
    const from = flowOwnerOf(node).range[0];
    return sourceCode.text.indexOf(sourceCode.getText(node), from) < node.range[0];
  }
  if (node.type !== AST_NODE_TYPES.Identifier) return false;
  const references = variableOf(sourceCode, node)?.references ?? [];
  return references.some(
    ({ identifier }) => identifier.range[0] < node.range[0] && isTested(identifier),
  );
}

function isTested(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  const isLink = parent.type === AST_NODE_TYPES.MemberExpression && parent.optional;
  if (isLink || isWrapper(parent)) return isTested(parent);
  return (
    isConditionOfParent(node) ||
    isEqualityTest(parent) ||
    /^(LogicalExpression|SwitchStatement|UnaryExpression)$/.test(parent.type)
  );
}

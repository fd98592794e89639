import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { MAX_BOUND_MISS } from '../../limits';
import { excerpt } from '../../syntax/excerpt';
import { staticKeyOf } from '../../syntax/names';
import { unwrap } from '../../syntax/unwrap';
import { type FlowNode, subjectOf, walkBack } from '../flow/flow-node';
import { lineOf } from '../hidden/hidden-value';
import { BoundsProver } from './bounds-prover';
import { Changes } from './changes';
import { type ElementRead, indexOf } from './element-read';
import { emptyStartOf } from './empty-start';
import { groupReadBy } from './groups';
import { argumentsOfGlobal, isAlways, listCallOf, turnOf } from './list-calls';
import { mutationByCall, mutationsByWrite } from './mutations';
import { searchOf } from './number-bounds';
import { originsOf, originsOfLength, ownerOfMember } from './origins';
import { calleeNameOf, isSamePlace, linksOf } from './places';
import { presenceOf, upperClaimOf } from './presence';
import { constant, plus, subtract, type Sum } from './sums';

/** The names of functions that give whatever happens to match. */
const QUERY =
  /^(query|select|search|filter|find(?!Index|Last|$)|getElementsBy|getAll|getMany|fetchAll|readdir|(all|where|limit)$)/;

/** Why an element that no check covers is likely to be missing, if the code gives a reason. */
export function doubtOn(types: Types, read: ElementRead, use: FlowNode): string | undefined {
  const group = groupReadBy(types, read);
  if (group) {
    if (group.includes('absent')) return 'the pattern has no such group';
    if (!group.includes('optional') && !group.includes('alternative')) return undefined;
    // One group can tell whether another took part.
    return isSiblingTested(types, read, use)
      ? undefined
      : 'a match can leave that group of the pattern out';
  }
  const index = indexOf(types, read);
  const onIndex = index && doubtOnIndex(types, read, index);
  const onList = index && doubtOnList(types, read, use);
  // Of two reasons, the one about a computed index is nearer to the slip.
  if (onList === null) return undefined;
  const reason =
    doubtByRemoval(types, read) ??
    (typeof read.key === 'string' ? (onList ?? onIndex) : (onIndex ?? onList));
  if (reason) return reason;
  const start = emptyStartOf(types, read);
  return start && `the ${read.isList ? 'list' : 'record'} starts empty on ${lineOf(start)}`;
}

function isTestedBefore(from: FlowNode, fits: (test: TSESTree.Node) => boolean): boolean {
  let isTested = false;
  walkBack(from, true, (step) => {
    const test = step.kind === 'effect' ? undefined : subjectOf(step);
    isTested ||= test !== undefined && fits(test);
    return isTested ? undefined : true;
  });
  return isTested;
}

function isSiblingTested(types: Types, { collection, node }: ElementRead, use: FlowNode): boolean {
  const { sourceCode } = types;
  const patternOf = ({ parent }: TSESTree.Node): TSESTree.Node | undefined =>
    parent?.type === AST_NODE_TYPES.Property ? parent.parent : parent;
  const isSibling = (origin: TSESTree.Node): boolean =>
    origin.type === AST_NODE_TYPES.MemberExpression
      ? !/^(length|index|groups)$/.test(staticKeyOf(origin) ?? '') &&
        isSamePlace(sourceCode, origin.object, collection) &&
        !isSamePlace(sourceCode, origin, node)
      : origin !== node &&
        node.type !== AST_NODE_TYPES.MemberExpression &&
        patternOf(origin) === patternOf(node);
  return isTestedBefore(use, (test) =>
    linksOf(sourceCode, test).some((link) => originsOf(types, link).some(isSibling)),
  );
}

function doubtByRemoval(types: Types, read: ElementRead): string | undefined {
  const { sourceCode } = types;
  let removal: TSESTree.Node | undefined;
  walkBack(read.step, true, (step) => {
    const mutation =
      step.kind === 'write'
        ? mutationsByWrite(step.target)[1]
        : step.kind === 'effect'
          ? mutationByCall(step.node)
          : undefined;
    const isOfThis = mutation && (read.isList || isSamePlace(sourceCode, mutation.at, read.node));
    if (
      isOfThis &&
      mutation.least < 0 &&
      isSamePlace(sourceCode, mutation.subject, read.collection)
    )
      removal ??= mutation.at;
    return removal ? undefined : true;
  });
  if (!removal || presenceOf(types, read, 'assignment') !== 'present') return undefined;
  const code =
    removal.type === AST_NODE_TYPES.CallExpression ? removal : (removal.parent ?? removal);
  return `\`${excerpt(sourceCode, code)}\` on ${lineOf(removal)} can have removed it`;
}

function doubtOnIndex(types: Types, read: ElementRead, index: Sum): string | undefined {
  const { key, step } = read;
  const changes = new Changes(types, 'removal');
  // A call may have added elements, so a length from before it shows no slip.
  const wary = new Changes(types, 'reach');
  const holds = (claim: Sum): boolean => new BoundsProver(changes).proves(claim, step);
  const isNearMiss = (claim: Sum): boolean =>
    !holds(claim) &&
    Array.from({ length: MAX_BOUND_MISS }, (_, miss) => plus(claim, miss + 1)).some((weaker) =>
      new BoundsProver(wary, true).proves(weaker, step),
    );
  const searches =
    typeof key === 'string'
      ? []
      : index.terms
          .flatMap(({ node, isLength }) => (isLength ? [] : originsOf(types, node)))
          .filter((origin) => searchOf(types, origin));
  const [search] = searches;
  if (
    search?.type === AST_NODE_TYPES.CallExpression &&
    !holds(index) &&
    !holds(plus(index, -index.constant))
  )
    return `\`${calleeNameOf(search)}\` on ${lineOf(search)} gives -1 if it finds nothing`;
  const upper = upperClaimOf(types, read, index);
  if (new BoundsProver(wary).proves(subtract(constant(-1), upper), step))
    return 'the index is past the end';
  if (isNearMiss(upper)) return 'the index can be past the length that is known here';
  return isNearMiss(index) ? 'the index can be below 0' : undefined;
}

/** Null if the list comes from a text that was examined, so that nothing else casts doubt either. */
function doubtOnList(types: Types, read: ElementRead, use: FlowNode): string | null | undefined {
  const { sourceCode } = types;
  // `if (/=/.test(pair))` or `if (rows.some(isAdmin))` may have settled it in a way that we cannot follow.
  const isExamined = (subject: TSESTree.Node): boolean =>
    isTestedBefore(use, (test) => {
      const call = unwrap(test);
      if (
        call.type !== AST_NODE_TYPES.CallExpression ||
        /^(endsWith|includes|isArray|startsWith)$/.test(calleeNameOf(call))
      )
        return false;
      return linksOf(sourceCode, call).some((link) => isSamePlace(sourceCode, link, subject));
    });
  for (const call of originsOfLength(types, read.collection).flatMap((each) =>
    queriesBehind(types, each),
  )) {
    if (call.type !== AST_NODE_TYPES.CallExpression) continue;
    const name = calleeNameOf(call);
    const made = `\`${name}\` on ${lineOf(call)}`;
    const ofList = listCallOf(types, call);
    if (
      ofList?.name === 'split' &&
      (isExamined(ofList.receiver) || isMatchedText(types, ofList.receiver))
    )
      return null;
    if (ofList && isExamined(ofList.receiver)) continue;
    if (ofList?.name === 'split' && read.key !== '0' && !isLastOf(types, read))
      return `${made} can give fewer parts`;
    const canBeShort = ofList
      ? /^(filter|flatMap|match|matchAll|slice|splice)$/.test(name)
      : QUERY.test(name) && !argumentsOfGlobal(types, call, 'Promise', 'all');
    if (canBeShort && !isExamined(read.collection))
      return `${made} can give ${read.key === '0' || isLastOf(types, read) ? 'no' : 'fewer'} elements`;
  }
  return undefined;
}

/** Whether a text is what a pattern has matched, and so has the form that the pattern asks for. */
function isMatchedText(types: Types, text: TSESTree.Node): boolean {
  return originsOf(types, text).some((origin) => {
    const list =
      origin.type === AST_NODE_TYPES.MemberExpression ? origin.object : turnOf(types, origin)?.list;
    return (
      list !== undefined &&
      isAlways(types, list, ({ symbol }) => /^RegExp(Exec|Match)Array$/.test(symbol?.name ?? ''))
    );
  });
}

function isLastOf(types: Types, read: ElementRead): boolean {
  const index = indexOf(types, read);
  const upper = index && upperClaimOf(types, read, index);
  return upper?.terms.length === 0 && upper.constant === 0;
}

/** The calls that made a result, for its `rows`; any other origin as it is. */
function queriesBehind(types: Types, origin: TSESTree.Node): TSESTree.Node[] {
  const result = ownerOfMember(origin, 'rows');
  return result ? originsOfLength(types, result) : [origin];
}

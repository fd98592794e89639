import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../engine/types';
import type { Basis } from '../values/basis/grounds';
import { placeOf, type SourcePlace } from '../values/basis/places';
import { comparison, isComparison } from '../values/comparison';
import type { Verdict } from '../values/judge';
import { possibleValues } from '../values/possible-values';
import type { Purpose } from '../values/purpose/purpose';
import { statedValuesOf } from '../values/stated-values';
import type { Certainty } from '../values/type-facts';
import { nullishness, truthiness } from '../values/verdicts';

/**
 * One verdict that rules act on, as plain data.
 *
 * @example
 * const sentence = ({ headline, basis, grounds }: Ruling) => `${headline} (${basis}): ${grounds}.`;
 */
export interface Ruling {
  readonly question: 'comparison' | 'nullishness' | 'truthiness';
  readonly verdict: Certainty;
  /** The verdict in a few words, such as "Always truthy". */
  readonly headline: string;
  readonly basis: Basis;
  readonly grounds: string;
  /** The declaration that a settled verdict believes. */
  readonly declaredAt?: SourcePlace;
  /** A sentence on why the code has the check all the same, if that shows. */
  readonly note?: string;
}

/**
 * What an expression can be at run time, and the verdicts on it, as plain data.
 *
 * @example
 * const explanation: ValueExplanation | undefined = explainValue(types, node);
 */
export interface ValueExplanation {
  /** `isHidden` marks those that the compiler's type leaves out. */
  readonly alternatives: readonly { readonly text: string; readonly isHidden: boolean }[];
  /** Why it leaves them out. */
  readonly doubt?: string;
  readonly rulings: readonly Ruling[];
}

const HEADLINES: Readonly<Record<Ruling['question'], Readonly<Record<Certainty, string>>>> = {
  comparison: { always: 'Always true', never: 'Always false', sometimes: 'True or false' },
  nullishness: { always: 'Always nullish', never: 'Never nullish', sometimes: 'May be nullish' },
  truthiness: { always: 'Always truthy', never: 'Always falsy', sometimes: 'Truthy or falsy' },
};

const NOTES: Readonly<Record<Purpose, string>> = {
  effect: 'It is run for its effect, so the check is not called unnecessary.',
  featureDetection: 'A check of it detects a feature of the platform, and is allowed by default.',
  validation: 'The check only throws or warns, so it is validation, and is allowed by default.',
};

const VALUE =
  /^(?!JSXEmpty|TSEmptyBody)\w*(Expression|Identifier)$|^(Literal|TemplateLiteral|TSTypeAssertion|JSXElement|JSXFragment|Super)$/;

/**
 * What an expression can be at run time, and the verdicts that rules act on, each with its basis.
 * The name of a member stands for the member. A node that has no value gives undefined.
 *
 * @example
 * for (const { headline, basis, grounds } of explainValue(types, node)?.rulings ?? [])
 *   console.log(`${headline} (${basis}): ${grounds}.`);
 */
export function explainValue(types: Types, at: TSESTree.Node): ValueExplanation | undefined {
  const { parent } = at;
  const isMemberName =
    parent?.type === AST_NODE_TYPES.MemberExpression && !parent.computed && parent.property === at;
  const node = isMemberName ? parent : at;
  if (!isValue(node)) return undefined;
  const stated = new Set(statedValuesOf(types, node).map(({ text }) => text));
  const { types: values, doubt } = possibleValues(types, node);
  const texts = [...new Set(values.map(({ text }) => text))];
  const verdicts: (readonly [Ruling['question'], Verdict])[] = isComparison(node)
    ? [['comparison', comparison(types, node)]]
    : [
        ['truthiness', truthiness(types, node)],
        ['nullishness', nullishness(types, node)],
      ];
  if (node.parent?.type === AST_NODE_TYPES.SwitchCase)
    verdicts.unshift(['comparison', comparison(types, node.parent)]);
  return {
    alternatives: texts.map((text) => ({ text, isHidden: !stated.has(text) })),
    ...(doubt !== undefined && { doubt }),
    rulings: verdicts.map(([question, verdict]) => rulingOf(types, question, verdict)),
  };
}

function rulingOf(types: Types, question: Ruling['question'], answer: Verdict): Ruling {
  const { verdict, basis } = answer;
  const open = { question, verdict: 'sometimes', headline: HEADLINES[question].sometimes } as const;
  if (verdict === 'sometimes') return { ...open, basis, grounds: answer.because };
  if (basis !== 'proved' && !types.settings.strictNullChecks) {
    const grounds = '`strictNullChecks` is off, so any value can be null or undefined';
    return { ...open, basis, grounds };
  }
  const { declaration, grounds, purpose } = answer;
  return {
    question,
    verdict,
    headline: HEADLINES[question][verdict],
    basis,
    grounds,
    ...(declaration && { declaredAt: placeOf(declaration) }),
    ...(purpose && { note: NOTES[purpose] }),
  };
}

function isValue(node: TSESTree.Node): boolean {
  const parent = node.parent?.type ?? '';
  const namesType = /^TS(?!\w+Expression$|TypeAssertion$|ParameterProperty$)/.test(parent);
  return VALUE.test(node.type) && !namesType;
}

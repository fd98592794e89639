import type { TSESTree } from '@typescript-eslint/utils';

import { once } from '../engine/memoize';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { contradicted, type Grounded, groundsOf } from './basis/grounds';
import type { Proof } from './basis/proof';
import { valuesBeyond } from './possible-values';
import { type Check, type Purpose, purposeOf } from './purpose/purpose';
import { statedValuesOf } from './stated-values';
import type { Certainty } from './type-facts';

/**
 * An answer, with its reason and what it rests on.
 *
 * @example
 * const { verdict, basis, grounds, purpose }: Verdict = truthiness(types, test);
 * if (verdict === 'always' && !purpose) console.log(`Always truthy (${basis}): ${grounds}.`);
 */
export interface Verdict extends Grounded {
  readonly verdict: Certainty;
  /** A short clause for a message, such as "its type is `string[]`". It is worded only when read. */
  readonly because: string;
  /** Why the code has this check although its outcome is known, if that shows. */
  readonly purpose: Purpose | undefined;
}

/** A question about the values of one or two expressions. */
export interface Question {
  readonly node: TSESTree.Node;
  readonly kind: Check['question'];
  readonly subjects: readonly TSESTree.Node[];
  /** The answer, given what each subject can be. */
  readonly decide: (values: readonly (readonly Type[])[]) => Certainty;
  readonly because: () => string;
  readonly prove: (outcome: boolean) => Proof | undefined;
  /** Proves an outcome that the types leave open, where the check could then be removed. */
  readonly proveBeyondTypes: (outcome: boolean) => Proof | undefined;
}

/** Weighs the types against the code. A proof beats a doubt, and a doubt beats a declaration. */
export function judge(types: Types, question: Question): Verdict {
  const { subjects, decide, because } = question;
  const stated = subjects.map((subject) => statedValuesOf(types, subject));
  const byType = decide(stated);
  if (byType === 'sometimes') return judgeOpen(types, question);

  const doubt = doubtOn(types, question, stated, byType);
  const proof = once(() => question.prove(byType === 'always'));
  // With no stated value, the compiler is simply wrong that the code cannot be reached.
  if (doubt !== undefined && (stated.some(({ length }) => length === 0) || !proof()))
    return verdictOf(
      'sometimes',
      () => doubt,
      () => contradicted(doubt),
    );
  return settled(types, question, byType === 'always', because, proof);
}

/** The reason for the first hidden value that would give another answer. */
function doubtOn(
  types: Types,
  { kind, subjects, decide }: Question,
  stated: readonly (readonly Type[])[],
  byType: Certainty,
): string | undefined {
  const values = stated.map((each) => [...each]);
  for (const [index, subject] of subjects.entries()) {
    const own = stated[index] ?? [];
    for (const { type, reason, isTruthy } of valuesBeyond(types, subject, own)) {
      values[index]?.push(isTruthy && kind === 'truthiness' ? types.checker.literal(true) : type);
      if (own.length === 0 || decide(values) !== byType) return reason;
    }
  }
  return undefined;
}

function judgeOpen(types: Types, question: Question): Verdict {
  const [always, never] = [true, false].map(question.proveBeyondTypes);
  const proof = always ?? never;
  // In code that cannot be reached, everything can be proved.
  if (proof?.evidence === undefined || (always && never)) {
    const { subjects, because } = question;
    return verdictOf('sometimes', because, () =>
      groundsOf(types, subjects, because, () => undefined),
    );
  }
  const { evidence } = proof;
  return settled(
    types,
    question,
    proof === always,
    () => evidence,
    () => proof,
  );
}

function settled(
  types: Types,
  { node, kind, subjects }: Question,
  outcome: boolean,
  because: () => string,
  proof: () => Proof | undefined,
): Verdict {
  return verdictOf(
    outcome ? 'always' : 'never',
    because,
    () => groundsOf(types, subjects, because, proof),
    () => purposeOf(types, { node, question: kind, outcome }, proof() !== undefined),
  );
}

/** Most verdicts are `'sometimes'` and are asked nothing more, so the rest waits until it is read. */
export function verdictOf(
  verdict: Certainty,
  because: () => string,
  findGrounds: () => Grounded,
  findPurpose?: () => Purpose | undefined,
): Verdict {
  const grounded = once(findGrounds);
  return {
    verdict,
    get because() {
      return because();
    },
    get basis() {
      return grounded().basis;
    },
    get declaration() {
      return grounded().declaration;
    },
    get grounds() {
      return grounded().grounds;
    },
    get purpose() {
      return findPurpose?.();
    },
  };
}

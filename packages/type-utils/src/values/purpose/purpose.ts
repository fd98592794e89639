import type { TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { isThereForEffect } from './effect';
import { detectsFeature } from './feature-detection';
import { validates } from './validation';

/**
 * Why the code has a check although its outcome is known.
 *
 * - `effect`: what is tested is run for what it does, as in `seen.add(id) && visit(id)`.
 * - `featureDetection`: it asks whether the platform has something, as in `navigator.clipboard?.`.
 * - `validation`: all that follows if the type is wrong is an exception or a warning.
 *
 * @example
 * const purpose: Purpose | undefined = truthiness(types, test).purpose;
 */
export type Purpose = 'effect' | 'featureDetection' | 'validation';

/** A check with a known outcome. */
export interface Check {
  /** The tested expression, the comparison, or the `case`. */
  readonly node: TSESTree.Node;
  readonly question: 'comparison' | 'nullishness' | 'truthiness';
  /** Whether it is always true, nullish or truthy, or never. */
  readonly outcome: boolean;
}

/** Code that proves an outcome leaves no type to distrust. */
export function purposeOf(types: Types, check: Check, isProved: boolean): Purpose | undefined {
  if (isThereForEffect(types, check)) return 'effect';
  if (isProved) return undefined;
  if (detectsFeature(types, check)) return 'featureDetection';
  return validates(types, check) ? 'validation' : undefined;
}

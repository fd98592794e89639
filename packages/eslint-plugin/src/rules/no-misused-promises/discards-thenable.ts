import { includesThenable, possibleCallSignatures, type Type } from '@veritype/type-utils';

/** Whether a function that is expected to be one of these types has its result thrown away. */
export function discardsThenable(expected: readonly Type[]): boolean {
  const results = expected.flatMap(possibleCallSignatures).map(({ returnType }) => returnType);
  return results.some(({ kind }) => kind === 'void') && !results.some(includesThenable);
}

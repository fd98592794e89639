import type { TSESTree } from '@typescript-eslint/utils';

import { once } from '../../engine/memoize';
import type { Declaration } from '../../engine/model/declaration';
import type { Types } from '../../engine/types';
import { believedDeclarationOf } from './believed-declaration';
import { cite } from './places';
import type { Proof } from './proof';

/**
 * What an answer rests on.
 *
 * - `proved`: the code shows it, and it holds even if every annotation is wrong.
 * - `declared`: it holds if a declaration is right.
 * - `contradicted`: the type says more than the code bears out, as after `map.get(key)!`.
 *
 * @example
 * const basis: Basis = truthiness(types, test).basis;
 */
export type Basis = 'contradicted' | 'declared' | 'proved';

/**
 * What an answer about a value rests on. Each field is worked out only when it is read.
 *
 * @example
 * const { basis, declaration, grounds }: Grounded = nullishness(types, node);
 * if (basis === 'declared') console.log(declaration?.fileName, grounds);
 */
export interface Grounded {
  readonly basis: Basis;
  /** For the basis `declared`, the declaration to correct if the answer is wrong. */
  readonly declaration: Declaration | undefined;
  /** A clause for a message that gives the proof, names the declaration, or says what contradicts it. */
  readonly grounds: string;
}

export function contradicted(doubt: string): Grounded {
  return { basis: 'contradicted', declaration: undefined, grounds: doubt };
}

/** The grounds of an answer that the types of the subjects give, and that the code may prove too. */
export function groundsOf(
  types: Types,
  subjects: readonly TSESTree.Node[],
  because: () => string,
  findProof: () => Proof | undefined,
): Grounded {
  const proof = once(findProof);
  const declaration = once(() => {
    for (const subject of proof() ? [] : subjects) {
      const found = believedDeclarationOf(types, subject);
      if (found) return found;
    }
    return undefined;
  });
  return {
    get basis() {
      return proof() ? 'proved' : 'declared';
    },
    get declaration() {
      return declaration();
    },
    get grounds() {
      const believed = declaration();
      if (believed) return `${because()}, by the declaration of ${cite(types, believed)}`;
      return proof()?.evidence ?? because();
    },
  };
}

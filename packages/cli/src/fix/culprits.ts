import { toCompilerPath } from '@veritype/type-utils/internal';

import type { Edit } from './edits';
import type { NewError, ProjectCheck } from './project-check';

/** The edits that must be left out for the project to gain no error, each with its error. */
export function findCulprits(check: ProjectCheck, edits: readonly Edit[]): Map<Edit, NewError> {
  const culprits = new Map<Edit, NewError>();
  let kept = edits.filter((edit) => check.includes(edit));
  while (kept.length > 0) {
    const errors = check.newErrors(kept, check.affectedBy(kept));
    const leftOutBefore = culprits.size;
    for (const fileName of new Set(errors.map((error) => error.fileName))) {
      const errorsWith = (some: readonly Edit[]): NewError[] => check.newErrors(some, [fileName]);
      for (let left = errorsWith(kept); left[0] && kept.length > 0; left = errorsWith(kept)) {
        const { length } = left;
        const culprit = findCulprit(kept, left[0], (some) => errorsWith(some).length < length);
        culprits.set(culprit, left[0]);
        kept = kept.filter((edit) => edit !== culprit);
      }
    }
    const [error] = errors;
    if (!error) break;
    if (culprits.size === leftOutBefore) {
      // An error that shows only when other files are checked first cannot be traced to one edit.
      for (const edit of kept.splice(0)) culprits.set(edit, error);
    }
  }
  return culprits;
}

/** Leaves out more and more edits, nearest to the error first, until that helps. */
function findCulprit(
  edits: readonly Edit[],
  { fileName, start }: NewError,
  isBetter: (kept: readonly Edit[]) => boolean,
): Edit {
  const distance = (edit: Edit): number =>
    toCompilerPath(edit.file) === fileName ? Math.abs(edit.start - start) : Number.MAX_VALUE;
  const suspects = edits.toSorted((left, right) => distance(left) - distance(right));
  const helps = (count: number): boolean => {
    const leftOut = new Set(suspects.slice(0, count));
    return count >= edits.length || isBetter(edits.filter((edit) => !leftOut.has(edit)));
  };
  let tooFew = 0;
  let enough = 1;
  while (!helps(enough)) [tooFew, enough] = [enough, Math.min(edits.length, enough * 4)];
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (helps(middle)) enough = middle;
    else tooFew = middle;
  }
  const culprit = suspects[enough - 1];
  if (!culprit) throw new Error('There is no fix to blame for an error.');
  return culprit;
}

import type * as Ast from '@typescript/native/ast';

import type { MappedFile } from '../mapped/mapped-files';
import { OffsetMap } from '../mapped/offset-map';
import { spansOfTuples } from '../mapped/span-tuples';
import { memoize } from '../memoize';

/** Undefined unless one of the tsconfig's `contentMappers` wrote the file's script. */
export const mappedByCompiler = memoize((file: Ast.SourceFile): MappedFile | undefined => {
  const { fileName, spanMap, originalText: source } = file;
  if (!spanMap) return undefined;
  const offsets = new OffsetMap(
    spansOfTuples(
      spanMap.segments.map(({ virtualStart, virtualEnd, originalStart, originalEnd, kind }) => [
        virtualStart,
        virtualEnd - virtualStart,
        originalStart,
        originalEnd - originalStart,
        kind,
      ]),
    ),
  );
  return { fileName, compilerName: fileName, source, offsets: () => offsets };
});

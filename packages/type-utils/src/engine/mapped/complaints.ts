import path from 'node:path';

import { memoize } from '../memoize';
import { isScript } from '../project/default-config';
import { TypeService } from '../service/type-service';
import type { Types } from '../types';
import { componentSpecifiersIn } from './component-imports';
import { frameworkOf } from './frameworks';

/** The notes that say why some files have no types. */
interface Complaints {
  /** Those that the linted file may depend on, however indirectly. */
  readonly all: readonly string[];
  /** The same, if it is a component or imports one. */
  readonly direct: readonly string[];
}

export const complaintsAbout = memoize(({ checker, fileName, sourceCode }: Types): Complaints => {
  const { translations, options } = TypeService.current;
  const { tools } = translations;
  const directory = path.dirname(fileName);
  const own = frameworkOf(fileName);
  // The same words can stand in a comment or a longer string.
  const isToken = (specifier: string): boolean =>
    sourceCode.ast.tokens.some(({ value }) => value.slice(1, -1) === specifier);
  const imported = componentSpecifiersIn(sourceCode.text)
    .filter(isToken)
    .flatMap((each) => frameworkOf(each) ?? []);
  // A program knows of the components of installed frameworks only.
  const unknown = imported.filter((each) => !tools.frameworksIn(directory).includes(each));
  const isUnmapped = own !== undefined && !checker.registry.mappedFileNamed(fileName);
  const lacking = [
    ...(isUnmapped ? [own] : []),
    ...(options.runsExternalCode === true ? [] : unknown),
  ];
  const all = [
    ...checker.registry.mapped.complaints,
    ...lacking.flatMap((each) => tools.complaintAbout(each, directory) ?? []),
  ];
  return { all, direct: own || imported.length > 0 ? all : [] };
});

/** A cheap test that needs no program. If it is false, a file has no complaint and is not mapped. */
export function mayMeetMappedFiles(fileName: string, text: string): boolean {
  const { translations } = TypeService.current;
  return (
    !isScript(fileName) ||
    translations.sawContentMappers ||
    translations.tools.frameworksIn(path.dirname(fileName)).length > 0 ||
    componentSpecifiersIn(text).length > 0
  );
}

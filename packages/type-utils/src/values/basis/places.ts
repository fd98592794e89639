import path from 'node:path';

import type { Declaration } from '../../engine/model/declaration';
import type { Types } from '../../engine/types';
import { abbreviate } from '../../syntax/abbreviate';

/**
 * A piece of source. Lines and columns count from 1, and `text` is cut to one short line.
 *
 * @example
 * const linkTo = ({ fileName, line, column }: SourcePlace) => `${fileName}:${line}:${column}`;
 */
export interface SourcePlace {
  readonly fileName: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export function placeOf(site: Declaration): SourcePlace {
  const lines = site.textOfFile.slice(0, site.range[0]).split(/\r\n?|\n/);
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return { fileName: site.fileName, line: lines.length, column, text: abbreviate(site.text) };
}

/** "`User.name` (src/user.ts:12)", the same on every machine and engine. */
export function cite(types: Types, declaration: Declaration): string {
  const { fileName } = declaration;
  const name = `\`${nameOf(declaration)}\``;
  if (declaration.isInDefaultLibrary) return `${name} (${path.basename(fileName)})`;
  const { line } = placeOf(declaration.child('name') ?? declaration);
  return `${name} (${shortPathOf(types, fileName)}:${String(line)})`;
}

function shortPathOf(types: Types, fileName: string): string {
  if (fileName === types.fileName) return path.basename(fileName);
  const inPackage = /.*\/node_modules\/(.*)/.exec(fileName)?.[1];
  return inPackage ?? path.relative(types.rootDirectory, fileName).replaceAll('\\', '/');
}

function nameOf(declaration: Declaration): string {
  const name = abbreviate((declaration.child('name') ?? declaration).text);
  if (!/^(Property|Method|GetAccessor)/.test(declaration.kind)) return name;
  const { parent } = declaration;
  const owner = parent?.kind === 'TypeLiteral' ? parent.parent : parent;
  const isNamedType = /^(Class|Interface|TypeAlias)Declaration$/.test(owner?.kind ?? '');
  const ownerName = isNamedType ? owner?.child('name') : undefined;
  return ownerName && !ownerName.isMadeUp ? `${ownerName.text}.${name}` : name;
}

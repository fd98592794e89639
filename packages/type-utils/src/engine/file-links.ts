import type { FileLinks } from './compiler';

/** Of a file that the compiler does not tell about, such as one of its own libraries. */
export const UNKNOWN_LINKS: FileLinks = {
  imports: [],
  specifiers: [],
  hasUnresolved: false,
  isGlobal: true,
  format: undefined,
};

interface References {
  readonly referencedFiles: readonly { readonly fileName: string }[];
  readonly typeReferenceDirectives: readonly { readonly fileName: string }[];
}

/** @param moduleNames The string literals of its imports and augmentations. */
export function specifiersOf(file: References, moduleNames: readonly object[]): string[] {
  const relative = (name: string): string => (/^\.{0,2}\//.test(name) ? name : `./${name}`);
  return [
    ...new Set([
      ...moduleNames.map((literal) => (literal as { text: string }).text),
      ...file.typeReferenceDirectives.map(({ fileName }) => fileName),
      ...file.referencedFiles.map(({ fileName }) => relative(fileName)),
    ]),
  ];
}

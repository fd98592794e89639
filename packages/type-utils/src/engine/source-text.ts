import fs from 'node:fs';

/** ESLint drops a BOM, and shows parsers a shebang as a comment of the same length. */
export function normalizeSource(text: string): string {
  const body = text.startsWith('\uFEFF') ? text.slice(1) : text;
  return body.startsWith('#!') ? `//${body.slice(2)}` : body;
}

/** A file's text as a parser would get it from ESLint; undefined if it cannot be read. */
export function readSource(fileName: string): string | undefined {
  try {
    return normalizeSource(fs.readFileSync(fileName, 'utf8'));
  } catch {
    return undefined;
  }
}

import fs from 'node:fs';
import path from 'node:path';

export const WEBSITE = path.resolve(__dirname, '..');
export const REPOSITORY = path.dirname(WEBSITE);
export const BUILD = path.join(WEBSITE, 'build');

/** What the scripts make for Docusaurus to read. */
export const GENERATED = path.join(WEBSITE, '.generated');
export const PAGES = path.join(GENERATED, 'pages');
export const STATIC = path.join(GENERATED, 'static');

export function writeFile(file: string, text: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

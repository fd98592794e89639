// TypeScript 7 has no classic API. Its makers' answer is to install 6 under the name `typescript`,
// for the tools that load it, and 7 under another, for `tsc` and for us.
import fs from 'node:fs';
import path from 'node:path';

import { findInstalled } from '@veritype/type-utils/internal';

import { JsonFile } from '../json-file';
import { dependencyFieldOf, type PackageManager, specOf, veritypeCommand } from './package-manager';
import { PEER_PACKAGES } from './peer';

const CLASSIC = 'npm:@typescript/typescript6@^6.0.2';
const NATIVE_NAME = '@typescript/native';

/** These use the classic API as soon as they load, so whatever depends on one needs it too. */
const CLASSIC_LIBRARIES = ['ts-api-utils', 'tsutils', '@typescript-eslint/type-utils'];

/** These load `typescript` by themselves. */
const CLASSIC_TOOLS = ['eslint-plugin-sonarjs', 'eslint-plugin-svelte', 'astro-eslint-parser'];

/** Makes a manifest install both compilers. */
export function installSideBySide(manifest: JsonFile): void {
  const field = dependencyFieldOf(manifest, 'typescript') ?? 'devDependencies';
  const current = specOf(manifest, 'typescript') ?? '';
  if (specOf(manifest, NATIVE_NAME) === undefined) {
    const range = /^[~^]?([7-9]|\d\d)(\.|$)/.test(current) ? current : '^7.1.0';
    manifest.setSorted([field], NATIVE_NAME, `npm:typescript@${range}`);
  }
  if (!current.includes('@typescript/typescript6'))
    manifest.setSorted([field], 'typescript', CLASSIC);
}

/** What to tell a project whose lint tools would crash on TypeScript 7. Nothing if it has none. */
export function sideBySideOffer(manifestFile: string, manager: PackageManager): string[] {
  const manifest = new JsonFile(manifestFile);
  const directory = path.dirname(manifestFile);
  const isSettled = specOf(manifest, NATIVE_NAME) !== undefined && !hasOnlyNative(directory);
  const tools = isSettled
    ? []
    : dependenciesOf(directory, ['dependencies', 'devDependencies']).filter(
        (name) => isLintTool(name) && needsClassic(name, directory, new Set()),
      );
  if (tools.length === 0) return [];
  const command = `\`${veritypeCommand(manager)} migrate --side-by-side\``;
  return [
    `These need the API of TypeScript 6, and crash if \`typescript\` is 7: ${tools.join(', ')}.`,
    `${command} installs both, with \`tsc\` and Veritype on 7.`,
  ];
}

function hasOnlyNative(directory: string): boolean {
  return (findInstalled('typescript', directory)?.major ?? 0) >= 7;
}

function isLintTool(name: string): boolean {
  return name.includes('eslint') && !PEER_PACKAGES.includes(name) && !name.includes('veritype');
}

function needsClassic(name: string, from: string, seen: Set<string>): boolean {
  if (CLASSIC_LIBRARIES.includes(name) || CLASSIC_TOOLS.includes(name)) return true;
  // Of typescript-eslint's other packages, plugins load parts that need no compiler.
  if (!isLintTool(name) || name.startsWith('@typescript-eslint/')) return false;
  const directory = findInstalled(name, from)?.directory;
  if (directory === undefined || seen.has(directory)) return false;
  seen.add(directory);
  return dependenciesOf(directory, ['dependencies']).some((each) =>
    needsClassic(each, directory, seen),
  );
}

function dependenciesOf(directory: string, fields: readonly string[]): string[] {
  const text = fs.readFileSync(path.join(directory, 'package.json'), 'utf8');
  const manifest = JSON.parse(text.replace(/^\uFEFF/, '')) as Partial<Record<string, object>>;
  return fields.flatMap((field) => Object.keys(manifest[field] ?? {}));
}

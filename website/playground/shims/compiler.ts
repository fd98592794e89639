// Loads the compiler that the worker's address names. It also stands in for `classic/load.ts`.
import type ts from 'typescript';

import { TYPESCRIPT_VERSIONS } from '../state';

declare function importScripts(url: string): void;
/** What the compiler's script defines. */
declare const playgroundCompiler: { ts: typeof ts; libraries: Record<string, string> };

const requested = new URLSearchParams(location.search).get('typescript');
importScripts(`typescript-${TYPESCRIPT_VERSIONS.find((each) => each === requested) ?? '6'}.js`);

export const libraries = new Map(Object.entries(playgroundCompiler.libraries));

export function loadClassic(): typeof ts {
  return playgroundCompiler.ts;
}

export const requireClassic = loadClassic;

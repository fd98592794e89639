import fs from 'node:fs';

import type { ProjectConfig } from '../compiler';
import { isComponent } from '../mapped/frameworks';
import { childOf } from '../paths';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;

// These enum values are the same in every supported compiler.
const MODERN_OPTIONS = {
  target: 99, // ESNext
  module: 200, // Preserve
  moduleResolution: 100, // Bundler
  jsx: 1, // Preserve
  strict: true,
  esModuleInterop: true,
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
};
const FORCE_MODULES = 3;

const LAYOUT_OPTIONS = new Set([
  'composite',
  'configFile',
  'declaration',
  'declarationDir',
  'incremental',
  'isolatedDeclarations',
  'outDir',
  'rootDir',
  'tsBuildInfoFile',
]);

export function isScript(fileName: string): boolean {
  return SCRIPT.test(fileName);
}

/** Whether a compiler can be shown the file: as it is, or through its framework's tool. */
export function isSource(fileName: string): boolean {
  return isScript(fileName) || isComponent(fileName);
}

/**
 * The project of files that no tsconfig includes: all sources of one directory, so that the result
 * does not depend on which were linted before, with the options and globals of the closest tsconfig.
 */
export function defaultConfig(
  directory: string,
  extraFile: string | undefined,
  closest: ProjectConfig | undefined,
  compilerVersion: string,
): ProjectConfig {
  const inherited = closest?.fileNames.length
    ? Object.fromEntries(
        Object.entries(closest.options).filter(([name]) => !LAYOUT_OPTIONS.has(name)),
      )
    : { ...MODERN_OPTIONS, configFilePath: childOf(directory, 'tsconfig.json') };
  // From TypeScript 6 on, `@types` packages are only loaded when asked for.
  const loadsAllTypes = Number.parseInt(compilerVersion, 10) < 6;
  const types = (closest?.options.types ?? []) as string[];
  const fileNames = [
    ...(extraFile === undefined ? sourcesIn(directory) : [extraFile]),
    ...(closest?.fileNames.filter((name) => DECLARATIONS.test(name)) ?? []),
  ];
  return {
    path: undefined,
    fileNames: [...new Set(fileNames)],
    options: {
      ...inherited,
      ...(!loadsAllTypes && { types: [...types, '*'] }),
      allowJs: true,
      noEmit: true,
      strictNullChecks: true,
      moduleDetection: FORCE_MODULES,
      maxNodeModuleJsDepth: 0,
    },
    references: [],
    errors: [],
  };
}

function sourcesIn(directory: string): string[] {
  return fs
    .readdirSync(directory)
    .filter(isSource)
    .map((name) => childOf(directory, name));
}

import fs from 'node:fs';
import path from 'node:path';

import type { Declaration } from '../engine/model/declaration';

const NODE_MODULES = '/node_modules/';
const pathsByDirectory = new Map<string, string | undefined>();

/** Whether a package, its `@types` twin or a `declare module` of that name holds the declaration. */
export function isDeclaredByPackage(declaration: Declaration, name: string): boolean {
  if (declaration.isInDefaultLibrary) return false;
  const importPath = importPathOf(declaration.fileName);
  const typesName = `@types/${name.replace(/^@([^/]+)\//, '$1__')}`;
  if (importPath !== undefined && [name, typesName].some((each) => isWithin(importPath, each))) {
    return true;
  }
  const module = ambientModuleOf(declaration);
  return module !== undefined && isWithin(withoutNodePrefix(module), withoutNodePrefix(name));
}

function isWithin(importPath: string, name: string): boolean {
  return importPath.startsWith(`${name}/`) || importPath.replace(/(\.d)?\.[cm]?tsx?$/, '') === name;
}

function withoutNodePrefix(name: string): string {
  return name.replace(/^node:/, '');
}

/** The file as `package/folder/file`. A workspace package is linked, so its real path lacks the name. */
function importPathOf(fileName: string): string | undefined {
  const start = fileName.lastIndexOf(NODE_MODULES);
  if (start >= 0) return fileName.slice(start + NODE_MODULES.length);
  const directory = path.dirname(fileName);
  if (directory === fileName) return undefined;
  if (!pathsByDirectory.has(directory)) {
    pathsByDirectory.set(directory, packageNameIn(directory) ?? importPathOf(directory));
  }
  const parent = pathsByDirectory.get(directory);
  return parent && `${parent}/${path.basename(fileName)}`;
}

function packageNameIn(directory: string): string | undefined {
  try {
    const text = fs.readFileSync(path.join(directory, 'package.json'), 'utf8');
    const { name } = JSON.parse(text) as { name?: unknown };
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
}

function ambientModuleOf(declaration: Declaration): string | undefined {
  for (let node: Declaration | undefined = declaration; node; node = node.parent) {
    const name = node.kind === 'ModuleDeclaration' ? node.child('name') : undefined;
    if (name?.kind === 'StringLiteral') return name.text.slice(1, -1);
  }
  return undefined;
}

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import ts from 'typescript';

import { entryNames, readManifest, REPOSITORY } from './manifest';

const NODE_MODULES = path.join(REPOSITORY, 'node_modules');

/**
 * Writes the declarations that a package's entries reach. Those of bundled packages are copied in,
 * because the user has not installed them.
 *
 * @returns The copied files.
 */
export function writeDeclarations(directory: string): string[] {
  const manifest = readManifest(directory);
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const scratch = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), 'veritype-build-'));
  try {
    const emitted = emit(directory, entryNames(manifest), scratch);
    const targetOf = (file: string): string =>
      file.startsWith(emitted)
        ? path.join(directory, 'dist', path.relative(emitted, file))
        : path.join(directory, 'dist/vendor', path.relative(NODE_MODULES, file));

    const reached = new Set(entryNames(manifest).map((name) => path.join(emitted, `${name}.d.ts`)));
    for (const file of reached) {
      const text = rewriteSpecifiers(fs.readFileSync(file, 'utf8'), (specifier) => {
        if (specifier.startsWith('node:')) return specifier;
        if (installed.some((name) => `${specifier}/`.startsWith(`${name}/`))) return specifier;
        if (specifier.startsWith('@typescript-eslint/') && !isTypeUtils(manifest.name)) {
          return '@veritype/type-utils/eslint';
        }
        const dependency = resolve(specifier, file);
        reached.add(dependency);
        return relativeSpecifier(targetOf(file), targetOf(dependency));
      });
      fs.mkdirSync(path.dirname(targetOf(file)), { recursive: true });
      fs.writeFileSync(targetOf(file), text);
    }
    return [...reached].filter((file) => file.startsWith(NODE_MODULES));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function isTypeUtils(name: string): boolean {
  return name === '@veritype/type-utils';
}

/** @returns The folder that holds the declarations of the package's `src`. */
function emit(directory: string, entries: readonly string[], scratch: string): string {
  const config = path.join(scratch, 'tsconfig.json');
  const compilerOptions = {
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    // `npm run typecheck` checks the source once, not once for each package that imports it.
    noCheck: true,
    rootDir: REPOSITORY,
    outDir: scratch,
    typeRoots: [path.join(NODE_MODULES, '@types')],
  };
  const files = entries.map((name) => path.join(directory, 'src', `${name}.ts`));
  const base = path.join(REPOSITORY, 'tsconfig.base.json');
  fs.writeFileSync(config, JSON.stringify({ extends: base, compilerOptions, files }));
  const tsc = path.join(NODE_MODULES, '@typescript/native/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', config], { encoding: 'utf8' });
  if (status !== 0) throw new Error(stdout);
  return path.join(scratch, path.relative(REPOSITORY, directory), 'src');
}

function rewriteSpecifiers(text: string, rewrite: (specifier: string) => string): string {
  const specifiers: ts.StringLiteral[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteral(node) && isModuleSpecifier(node)) specifiers.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('file.d.ts', text, ts.ScriptTarget.Latest, true));
  return specifiers.reduceRight(
    (result, node) =>
      result.slice(0, node.getStart() + 1) + rewrite(node.text) + result.slice(node.end - 1),
    text,
  );
}

function isModuleSpecifier({ parent }: ts.StringLiteral): boolean {
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    (ts.isModuleDeclaration(parent) && parent.name.text.startsWith('.')) ||
    (ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent)
  );
}

function resolve(specifier: string, importer: string): string {
  const isOurs = !importer.startsWith(NODE_MODULES);
  const from = isOurs && !specifier.startsWith('.') ? path.join(REPOSITORY, 'index.ts') : importer;
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler };
  const { resolvedModule } = ts.resolveModuleName(specifier, from, options, ts.sys);
  if (!resolvedModule) throw new Error(`${importer} imports ${specifier}, which has no types.`);
  return path.normalize(resolvedModule.resolvedFileName);
}

function relativeSpecifier(from: string, to: string): string {
  const relative = path.relative(path.dirname(from), to).replaceAll(path.sep, '/');
  return `./${relative.replace(/\.d\.([cm]?)ts$/, '.$1js')}`.replace(/^\.\/\.\./, '..');
}

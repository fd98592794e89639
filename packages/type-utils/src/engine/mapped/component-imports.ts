import fs from 'node:fs';
import path from 'node:path';

import type ts from 'typescript';

import type { ClassicModule } from '../classic/driver';
import type { ProjectConfig } from '../compiler';
import { toCompilerPath } from '../paths';
import type { DiskListener } from '../service/observer';
import { FRAMEWORKS } from './frameworks';

const EXTENSIONS = FRAMEWORKS.map(({ extension }) => extension.slice(1)).join('|');
const HINT = new RegExp(`\\.(?:${EXTENSIONS})['"]`);
const IMPORT = new RegExp(
  `\\b(?:from|import|require)(?:[\\s(]|/\\*[^*]*\\*/)*['"]([^'"\\n]+\\.(?:${EXTENSIONS}))['"]`,
  'g',
);
const DECLARATION = new RegExp(`\\.d(\\.(?:${EXTENSIONS}))\\.ts$`);

/** The specifiers in a text that may name components. */
export function componentSpecifiersIn(text: string): string[] {
  return HINT.test(text) ? [...text.matchAll(IMPORT)].map(([, specifier = '']) => specifier) : [];
}

/** Where a compiler looks for the types of `App.vue`, under any way to resolve modules. */
export function declarationNameOf(component: string): string {
  return component.replace(/\.\w+$/, '.d$&.ts');
}

/** As a published component has. Its importers then have no use for the component itself. */
export function hasOwnDeclaration(component: string): boolean {
  return [declarationNameOf(component), `${component}.d.ts`].some((name) => fs.existsSync(name));
}

/** A component, and the path by which an import reaches it, which may lead through a link. */
export interface ComponentImport {
  readonly component: string;
  readonly reachedAs: string;
}

/** Finds the components that a project's files import. A compiler only sees that they are missing. */
export class ComponentImports {
  readonly #options: ts.CompilerOptions;
  readonly #classic: () => ClassicModule;
  readonly #onRead: DiskListener | undefined;
  #cache?: ts.ModuleResolutionCache;

  constructor(config: ProjectConfig, classic: () => ClassicModule, onRead?: DiskListener) {
    this.#options = { ...(config.options as ts.CompilerOptions), preserveSymlinks: true };
    this.#classic = classic;
    this.#onRead = onRead;
  }

  in(fileName: string, text: string): ComponentImport[] {
    return componentSpecifiersIn(text).flatMap((specifier) => {
      const isRelative = /^\.\.?\//.test(specifier);
      const target = isRelative
        ? path.resolve(path.dirname(fileName), specifier)
        : this.#resolve(specifier, fileName);
      if (target === undefined || !this.#isWanted(target)) return [];
      // As a compiler does, follow only the links to packages.
      const isLinked = !isRelative && target.includes('/node_modules/');
      const component = toCompilerPath(isLinked ? fs.realpathSync(target) : target);
      return { component, reachedAs: toCompilerPath(target) };
    });
  }

  #isWanted(component: string): boolean {
    this.#onRead?.('kind', component);
    const isFile = fs.existsSync(component) && fs.statSync(component).isFile();
    return isFile && !hasOwnDeclaration(component);
  }

  /** Lets TypeScript follow `paths` and packages, on a disk where each component has a declaration. */
  #resolve(specifier: string, importer: string): string | undefined {
    const module = this.#classic();
    const componentOf = (name: string): string => name.replace(DECLARATION, '$1');
    const host: ts.ModuleResolutionHost = {
      ...module.sys,
      fileExists: (name) => {
        if (DECLARATION.test(name)) this.#onRead?.('kind', componentOf(name));
        return module.sys.fileExists(componentOf(name));
      },
    };
    this.#cache ??= module.createModuleResolutionCache('/', String, this.#options);
    const { resolvedFileName = '' } =
      module.resolveModuleName(
        specifier,
        importer,
        this.#options,
        host,
        this.#cache,
        undefined,
        module.ModuleKind.ESNext,
      ).resolvedModule ?? {};
    return DECLARATION.test(resolvedFileName) ? componentOf(resolvedFileName) : undefined;
  }
}

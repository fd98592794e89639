import type { Overlay, ProjectConfig } from '../compiler';
import { folderOfProject } from '../project/project-folder';
import type { DiskListener } from '../service/observer';
import { readSource } from '../source-text';
import { type CompilerView, compilerViewOf } from './compiler-view';
import { ComponentImports, hasOwnDeclaration } from './component-imports';
import type { Translations } from './translations';

/** A package's declarations import only components that have declarations. */
const IMPORTS_NO_COMPONENT = /\/node_modules\/.*\.d\.[cm]?ts$|\.json$/;

/** The components of one project: those that its tsconfig lists, and those that its files import. */
export class ProjectComponents {
  readonly #config: ProjectConfig;
  readonly #translations: Translations;
  readonly #isOurs: (fileName: string) => boolean;
  readonly #onRead: DiskListener | undefined;
  readonly #imports: ComponentImports;
  /** Each with the paths by which imports may reach it. */
  readonly #components = new Map<string, Set<string>>();
  readonly #onDisk = new Map<string, string | undefined>();
  readonly #searched = new Set<string>();

  /** @param isOurs Whether a file is a component that the compiler cannot read itself. */
  constructor(
    config: ProjectConfig,
    translations: Translations,
    isOurs: (fileName: string) => boolean,
    onRead: DiskListener | undefined,
  ) {
    this.#config = config;
    this.#translations = translations;
    this.#isOurs = isOurs;
    this.#onRead = onRead;
    const directory = folderOfProject(config);
    this.#imports = new ComponentImports(config, () => translations.classicFor(directory), onRead);
    for (const fileName of config.fileNames.filter(isOurs)) {
      this.#components.set(fileName, new Set(hasOwnDeclaration(fileName) ? [] : [fileName]));
    }
  }

  /** The text of these files may have changed. */
  forget(fileNames: Iterable<string>): void {
    for (const fileName of fileNames) {
      this.#onDisk.delete(fileName);
      this.#searched.delete(fileName);
    }
  }

  /**
   * Takes in the components that some files import, and those that these import in turn.
   *
   * @returns Whether any of that was new.
   */
  search(fileNames: Iterable<string>, overlay: Overlay): boolean {
    let isNew = false;
    const pending = new Set(fileNames);
    for (const fileName of pending) {
      if (this.#searched.has(fileName) || IMPORTS_NO_COMPONENT.test(fileName)) continue;
      this.#searched.add(fileName);
      const text = this.#isOurs(fileName)
        ? this.#sourceOf(fileName, overlay)
        : (overlay.get(fileName) ?? readSource(fileName));
      for (const { component, reachedAs } of this.#imports.in(fileName, text ?? '')) {
        const paths = this.#components.get(component) ?? new Set();
        if (paths.has(reachedAs) || !this.#isOurs(component)) continue;
        this.#components.set(component, paths.add(component).add(reachedAs));
        pending.add(component);
        isNew = true;
      }
    }
    return isNew;
  }

  view(overlay: Overlay): CompilerView {
    const components = [...this.#components].map(([fileName, paths]) => {
      const source = this.#sourceOf(fileName, overlay);
      const translated =
        source === undefined
          ? `${fileName} cannot be read, so typed rules skip the code that depends on it.`
          : this.#translations.of(fileName, source, this.#config);
      return { fileName, paths, translated };
    });
    return compilerViewOf(this.#config, overlay, components);
  }

  #sourceOf(fileName: string, overlay: Overlay): string | undefined {
    if (!this.#onDisk.has(fileName)) {
      this.#onRead?.('content', fileName);
      this.#onDisk.set(fileName, readSource(fileName));
    }
    return overlay.get(fileName) ?? this.#onDisk.get(fileName);
  }
}

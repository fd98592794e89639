import type { Compiler, Overlay, Program, ProjectConfig } from '../compiler';
import type { EngineName } from '../driver';
import { folderOfProject } from '../project/project-folder';
import type { Host } from '../service/host';
import type { DiskListener } from '../service/observer';
import { complaintAboutContentMappers, contentMapperExtensionsOf } from './content-mappers';
import { FRAMEWORKS, isComponent } from './frameworks';
import { includedFiles } from './included-files';
import { openMapped } from './mapped-program';
import { ProjectComponents } from './project-components';
import type { Translations } from './translations';

/** Lets either engine read components. A project with no framework passes straight through. */
export class MappedCompiler implements Compiler {
  readonly engine: EngineName;
  readonly version: string;
  readonly #inner: Compiler;
  readonly #translations: Translations;
  readonly #host: Host;

  constructor(inner: Compiler, translations: Translations, host: Host) {
    this.engine = inner.engine;
    this.version = inner.version;
    this.#inner = inner;
    this.#translations = translations;
    this.#host = host;
  }

  readConfig(configPath: string, onRead?: DiskListener): ProjectConfig {
    const config = this.#inner.readConfig(configPath, onRead);
    const extensions = new Set([...this.#extensionsOf(config), ...this.#leftToCompiler(config)]);
    this.#translations.sawContentMappers ||= contentMapperExtensionsOf(config).length > 0;
    if (extensions.size === 0) return config;
    const fileNames = new Set([...config.fileNames, ...includedFiles(config, [...extensions])]);
    return { ...config, fileNames: [...fileNames] };
  }

  foresee(config: ProjectConfig): void {
    if (!config.fileNames.some(isComponent)) this.#inner.foresee?.(config);
  }

  openProgram(config: ProjectConfig, overlay: Overlay, onRead?: DiskListener): Program {
    const complaint = complaintAboutContentMappers(
      config,
      this.engine,
      this.#host.runsExternalCode,
    );
    if (complaint !== undefined) this.#host.leftUnchecked(complaint);
    const mayHaveComponents =
      complaint !== undefined ||
      this.#extensionsOf(config).length > 0 ||
      config.fileNames.some(isComponent);
    if (config.isVerbatim === true || !mayHaveComponents) {
      return this.#inner.openProgram(config, overlay, onRead);
    }
    const theirs = this.#leftToCompiler(config);
    const isOurs = (fileName: string): boolean =>
      isComponent(fileName) && !theirs.some((extension) => fileName.endsWith(extension));
    return openMapped(
      {
        components: new ProjectComponents(config, this.#translations, isOurs, onRead),
        complaint,
        open: (view) => this.#inner.openProgram(view.config, view.overlay, onRead),
      },
      overlay,
      config.fileNames,
    );
  }

  probe(): void {
    this.#inner.probe?.();
  }

  isAlive(): boolean {
    return this.#inner.isAlive();
  }

  close(): void {
    this.#inner.close();
  }

  /** Of the frameworks that are installed for a project, or that its `include` names. */
  #extensionsOf(config: ProjectConfig): string[] {
    const installed = this.#translations.tools.frameworksIn(folderOfProject(config));
    const include = String(config.raw?.include);
    return FRAMEWORKS.filter(
      (framework) => installed.includes(framework) || include.includes(`*${framework.extension}`),
    ).map(({ extension }) => extension);
  }

  #leftToCompiler(config: ProjectConfig): string[] {
    const runsMappers = this.#host.runsExternalCode && this.engine === 'native';
    return runsMappers ? contentMapperExtensionsOf(config) : [];
  }
}

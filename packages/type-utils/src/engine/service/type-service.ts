import path from 'node:path';

import { VeritypeError } from '../../errors';
import { ClassicCompiler } from '../classic/compiler';
import { requireClassic } from '../classic/load';
import type { Compiler } from '../compiler';
import type { EngineName } from '../driver';
import { contentMapperExtensionsOf } from '../mapped/content-mappers';
import { frameworkOf } from '../mapped/frameworks';
import { InstalledTools } from '../mapped/installed-tools';
import { MappedCompiler } from '../mapped/mapped-compiler';
import { Translations } from '../mapped/translations';
import { NativeCompiler } from '../native/compiler';
import { loadNative } from '../native/load';
import { isScript } from '../project/default-config';
import { Workspace } from '../project/workspace';
import { toCompilerPath } from '../paths';
import { callingPackage } from './calling-package';
import { engineOverride, isExternalCodeAllowed } from './choose-engine';
import { Host, type TypeServiceOptions } from './host';
import { InstalledCompilers } from './installed-compilers';
import { LifeSigns } from './life-signs';
import { LookUps } from './look-ups';
import { NativeFit } from './native-fit';
import { type SourceRequest, TypeSource } from './type-source';

/** How long a service that watches the disk trusts a search, such as for an installed compiler. */
const LOOK_UP_LIFETIME_MS = 10_000;

/** The `eslint` command and its workers, which lint once and then exit. */
const ESLINT_COMMAND = /[\\/](?:\.bin[\\/]eslint|bin[\\/]eslint\.js|eslint[\\/]worker\.js)$/;

let current: TypeService | undefined;

/** Owns all that the engine keeps between files: compilers, their projects, and look-ups. */
export class TypeService {
  readonly options: TypeServiceOptions;
  readonly lookUps: LookUps;
  readonly installed: InstalledCompilers;
  readonly translations: Translations;
  readonly #host: Host;
  /** One for each installation of TypeScript, by its folder. */
  readonly #workspaces = new Map<string, Workspace>();
  readonly #nativeFit: NativeFit;
  readonly #lifeSigns = new LifeSigns();
  #hasSecondCompiler = false;

  constructor(options: TypeServiceOptions = {}) {
    this.options = options;
    this.#host = new Host(options);
    this.lookUps = new LookUps(this.#host.watchesDisk ? LOOK_UP_LIFETIME_MS : Infinity);
    this.installed = new InstalledCompilers(this.#host, this.lookUps);
    const tools = new InstalledTools(this.#host, this.lookUps);
    this.translations = new Translations(tools, this.installed);
    this.#nativeFit = new NativeFit(this.#host, this.installed);
  }

  /**
   * The service of the parser, `getTypes` and the import resolver, to which ESLint cannot pass one.
   * If no host has called `makeCurrent` in this thread, it is a default one.
   */
  static get current(): TypeService {
    return (current ??= new TypeService({
      engine: engineOverride(),
      runsExternalCode: isExternalCodeAllowed(),
      watchesDisk: !ESLINT_COMMAND.test(process.argv[1] ?? ''),
    }));
  }

  makeCurrent(): this {
    // eslint-disable-next-line @veritype/no-this-alias -- to be found later is the purpose
    current = this;
    return this;
  }

  /**
   * The engine that `'auto'` stands for in a file: native, unless that cannot run or would give
   * other types than the project's own compiler.
   *
   * @param preferred tsconfigs to try before those above the file.
   */
  engineFor(fileName: string, preferred: readonly string[] = []): EngineName {
    if (!this.canRead(fileName, preferred)) return 'classic';
    if (this.options.engine) return this.options.engine;
    const directory = path.dirname(fileName);
    const workspace = this.#nativeWorkspace(directory);
    if (!workspace) {
      const complaint = this.installed.complaintAboutNative(directory);
      if (complaint !== undefined) this.#host.note(`${complaint} Using the classic engine.`);
      return 'classic';
    }
    const config = workspace.configOf(fileName, preferred);
    return !config || this.#nativeFit.fits(config, workspace) ? 'native' : 'classic';
  }

  /**
   * Whether a file can be part of its project's program: as a script, or through a tool. For any
   * other, only the classic engine can read the script that its ESLint parser makes of it.
   */
  canRead(fileName: string, preferred: readonly string[] = []): boolean {
    if (isScript(fileName)) return true;
    const [framework, directory] = [frameworkOf(fileName), path.dirname(fileName)];
    if (framework && this.translations.tools.find(framework, directory)) return true;
    if (!this.#host.runsExternalCode || this.options.engine === 'classic') return false;
    const config = this.#nativeWorkspace(directory)?.configOf(fileName, preferred);
    return (
      config !== undefined &&
      contentMapperExtensionsOf(config).some((each) => fileName.endsWith(each))
    );
  }

  /** Whether the native engine can run in a folder. It starts the compiler to find out. */
  hasNative(directory: string): boolean {
    return this.#nativeWorkspace(directory) !== undefined;
  }

  /** The open projects of the compiler that serves a file on an engine. */
  workspaceFor(fileName: string, engine: EngineName = this.engineFor(fileName)): Workspace {
    const directory = path.dirname(fileName);
    if (engine === 'classic') return this.#classicWorkspace(directory);
    const workspace = this.#nativeWorkspace(directory);
    if (!workspace) throw new VeritypeError(this.whyNoNative(directory));
    return workspace;
  }

  /** A workspace in which to read a file's tsconfig, where its types are not needed. */
  workspaceForOptions(fileName: string): Workspace {
    const directory = path.dirname(fileName);
    const native = this.options.engine === 'classic' ? undefined : this.#nativeWorkspace(directory);
    return native ?? this.#classicWorkspace(directory);
  }

  /** To be called before a file is linted. It may replace a compiler, so no rule may be running. */
  beforeFile(fileName: string): void {
    const host = this.#host;
    if (!host.watchesDisk) return;
    host.sweeps.isWaived = this.#lifeSigns.isShownBy(fileName);
    // A component comes round once for each expression that its own parser hands to ours.
    if (host.sweeps.isWaived && !host.isLongLived && isScript(fileName)) {
      host.isLongLived = true;
      for (const [key, { compiler }] of this.#workspaces) {
        if (compiler.engine === 'classic') continue;
        compiler.close();
        this.#workspaces.delete(key);
      }
    }
    // Node hears that a process was killed only when its event loop turns.
    for (const { compiler } of this.#workspaces.values()) compiler.probe?.();
  }

  sourceFor(request: SourceRequest, requested: EngineName | 'auto'): TypeSource {
    const { fileName, preferred } = request;
    const engine =
      requested === 'auto' || !this.canRead(fileName, preferred)
        ? this.engineFor(fileName, preferred)
        : requested;
    const workspace = this.workspaceFor(fileName, engine);
    if (engine === 'classic') return new TypeSource(request, workspace, undefined);
    return new TypeSource(request, workspace, {
      hasStarted: () => this.#hasSecondCompiler,
      workspace: () => {
        if (!this.#hasSecondCompiler) this.#host.observer.startedSecondCompiler?.(callingPackage());
        this.#hasSecondCompiler = true;
        return this.workspaceFor(fileName, 'classic');
      },
    });
  }

  /** Why a folder has no native engine, and what to do about it. */
  whyNoNative(directory: string, classic = 'the classic engine'): string {
    const complaint =
      this.installed.complaintAboutNative(directory) ??
      'The native engine needs TypeScript 7.1 or later, and none is installed. Run `npm i -D @typescript/native@npm:typescript@7`.';
    return `${complaint} Or use ${classic}.`;
  }

  /** Runs work in which the observer counts whatever is read as read for a compiler. */
  observed<Result>(work: () => Result): Result {
    return this.#host.observed(work);
  }

  /** Tells the user that a rule gave up on a part of a file. */
  leftUnchecked(note: string): void {
    this.#host.leftUnchecked(note);
  }

  /** The text of these files has changed on disk, and nothing else has. Open programs are reused. */
  filesEdited(fileNames: readonly string[]): void {
    const edited = fileNames.map((name) => toCompilerPath(name));
    for (const workspace of this.#workspaces.values()) workspace.filesEdited(edited);
  }

  /** Ends every compiler. The next question starts from what is then on disk. */
  close(): void {
    for (const { compiler } of this.#workspaces.values()) compiler.close();
    this.#workspaces.clear();
    this.lookUps.clear();
    this.translations.clear();
  }

  #nativeWorkspace(directory: string): Workspace | undefined {
    const native = this.installed.native(directory);
    if (!native) return undefined;
    try {
      return this.#workspace(
        native.directory,
        () => new NativeCompiler(loadNative(native), this.#host),
      );
    } catch (error) {
      if (!(error instanceof VeritypeError)) throw error;
      this.installed.reject(native, error.message);
      return this.#nativeWorkspace(directory);
    }
  }

  #classicWorkspace(directory: string): Workspace {
    const classic = this.installed.classic(directory);
    return this.#workspace(
      classic?.directory ?? 'shipped',
      () => new ClassicCompiler(requireClassic(classic), this.#host),
    );
  }

  #workspace(key: string, start: () => Compiler): Workspace {
    let workspace = this.#workspaces.get(key);
    if (workspace?.compiler.isAlive() !== true) {
      workspace?.compiler.close();
      const compiler = new MappedCompiler(start(), this.translations, this.#host);
      this.#workspaces.set(key, (workspace = new Workspace(compiler, this.#host)));
    }
    return workspace;
  }
}

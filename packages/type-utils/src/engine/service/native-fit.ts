import path from 'node:path';

import type { ProjectConfig } from '../compiler';
import type { Workspace } from '../project/workspace';
import { droppedFeatureOf } from './dropped-features';
import type { Host } from './host';
import type { InstalledCompilers } from './installed-compilers';

/** Decides whether TypeScript 7 gives a project the types of its own compiler, and says why not. */
export class NativeFit {
  readonly #host: Host;
  readonly #installed: InstalledCompilers;
  readonly #verdicts = new WeakMap<ProjectConfig, boolean>();

  constructor(host: Host, installed: InstalledCompilers) {
    this.#host = host;
    this.#installed = installed;
  }

  /** A referenced project's files are read with that project's options, so those count too. */
  fits(config: ProjectConfig, workspace: Workspace): boolean {
    let verdict = this.#verdicts.get(config);
    if (verdict !== undefined) return verdict;
    // References can form a cycle.
    this.#verdicts.set(config, true);
    verdict =
      this.#fitsAlone(config) &&
      config.references.every((reference) => {
        const referenced = workspace.configAt(reference);
        return !referenced || this.fits(referenced, workspace);
      });
    this.#verdicts.set(config, verdict);
    return verdict;
  }

  #fitsAlone(config: ProjectConfig): boolean {
    const { path: configPath = '' } = config;
    const own = this.#installed.own(path.dirname(configPath));
    const dropped = this.#host.observed(() => droppedFeatureOf(config, own));
    if (!dropped) return true;
    this.#host.note(
      `${configPath} relies on ${dropped.what}, which TypeScript 7 dropped, so it stays on the classic engine. ${dropped.remedy} to use the faster one.`,
      dropped.what,
    );
    return false;
  }
}

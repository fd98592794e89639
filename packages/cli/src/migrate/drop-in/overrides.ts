import path from 'node:path';

import type { JsonFile } from '../../json-file';
import { dependencyFieldOf, type PackageManager, PNPM_WORKSPACE } from '../package-manager';
import type { StandIn } from './stand-ins';
import { WorkspaceYaml } from './workspace-yaml';

/** The place from which a package manager reads which package to install for a name. */
export class Overrides {
  readonly #manager: PackageManager;
  readonly #manifest: JsonFile;
  readonly #place: WorkspaceYaml | readonly string[];

  constructor(manager: PackageManager, manifest: JsonFile) {
    this.#manager = manager;
    this.#manifest = manifest;
    this.#place = placeOf(manager, manifest);
  }

  /** As a message names it. */
  get description(): string {
    return this.#place instanceof WorkspaceYaml
      ? `\`overrides\` in ${PNPM_WORKSPACE}`
      : `\`${this.#place.join('.')}\` in package.json`;
  }

  get(name: string): unknown {
    return this.#place instanceof WorkspaceYaml
      ? this.#place.overrideOf(name)
      : this.#manifest.get(...this.#place, name);
  }

  /**
   * Edits the manifest.
   *
   * @returns The change to pnpm's own file, if that is where the overrides go.
   */
  set(
    standIns: readonly StandIn[],
  ): { file: string; before: string | undefined; text: string } | undefined {
    for (const standIn of standIns) this.#dependOn(standIn);
    const place = this.#place;
    if (place instanceof WorkspaceYaml) {
      const specs = Object.fromEntries(standIns.map(({ name, spec }) => [name, spec]));
      return { file: place.file, before: place.before, text: place.withOverrides(specs) };
    }
    for (const { name, spec } of standIns) this.#manifest.set([...place, name], spec);
    return undefined;
  }

  /**
   * Plugins load these packages without depending on them, so the root has all three. npm refuses an
   * override that differs from the root's own dependency, and Yarn 1 does not apply it there.
   */
  #dependOn({ name, spec }: StandIn): void {
    const field = dependencyFieldOf(this.#manifest, name);
    const { name: manager, version: [major] = [1] } = this.#manager;
    const isOverridden = manager === 'pnpm' || (manager === 'yarn' && major > 1);
    if (field !== undefined && isOverridden) return;
    this.#manifest.setSorted([field ?? 'devDependencies'], name, spec);
  }
}

function placeOf(
  { name, root, version }: PackageManager,
  manifest: JsonFile,
): WorkspaceYaml | string[] {
  if (name === 'yarn') return ['resolutions'];
  if (name !== 'pnpm') return ['overrides'];
  // pnpm reads its own file from 10.5 on, and package.json until 11. It never merges the two.
  const yaml = new WorkspaceYaml(path.join(root, PNPM_WORKSPACE));
  const [major, minor] = version ?? [10, 5];
  if (major >= 11) return yaml;
  const isOld = major < 10 || (major === 10 && minor < 5);
  const usesManifest =
    (manifest.get('pnpm', 'overrides') ?? manifest.get('resolutions')) !== undefined;
  const usesYaml = yaml.hasOverrides || (yaml.before !== undefined && !usesManifest);
  return !isOld && usesYaml ? yaml : ['pnpm', 'overrides'];
}

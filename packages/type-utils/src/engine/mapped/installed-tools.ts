import fs from 'node:fs';
import path from 'node:path';

import { findInstalled, type InstalledPackage, isPlugAndPlay } from '../installed-package';
import type { Host } from '../service/host';
import type { LookUps } from '../service/look-ups';
import type { Framework } from './framework';
import { FRAMEWORKS } from './frameworks';

export interface Installation {
  readonly tool: InstalledPackage;
  readonly runtime: InstalledPackage;
}

/** Finds the frameworks that a folder can use, and their tools. It loads none of them. */
export class InstalledTools {
  readonly #host: Host;
  readonly #lookUps: LookUps;

  constructor(host: Host, lookUps: LookUps) {
    this.#host = host;
    this.#lookUps = lookUps;
  }

  /** Every project asks this, so each folder costs one look at the disk. */
  frameworksIn(directory: string): readonly Framework[] {
    return this.#remembered(`frameworks ${directory}`, () => {
      if (isPlugAndPlay())
        return FRAMEWORKS.filter((each) => findInstalled(each.runtime, directory));
      const [parent, packages] = [path.dirname(directory), path.join(directory, 'node_modules')];
      const above = parent === directory ? [] : this.frameworksIn(parent);
      if (!fs.existsSync(packages)) return above;
      return FRAMEWORKS.filter(
        (each) => above.includes(each) || fs.existsSync(path.join(packages, each.runtime)),
      );
    });
  }

  /** Undefined unless both the framework and its tool are there. */
  find(framework: Framework, directory: string): Installation | undefined {
    return this.#remembered(`tool ${framework.extension} ${directory}`, () => {
      const runtime = findInstalled(framework.runtime, directory);
      if (!runtime) return undefined;
      for (const from of [directory, this.#host.cwd]) {
        for (const chain of framework.tools) {
          const tool = lastOf(chain, from);
          if (tool) return { tool, runtime };
        }
      }
      return undefined;
    });
  }

  /** What the user should know if a folder's components cannot have types. */
  complaintAbout(framework: Framework, directory: string): string | undefined {
    if (this.find(framework, directory)) return undefined;
    const { extension, runtime, remedy } = framework;
    const missing = this.frameworksIn(directory).includes(framework) ? [remedy] : [runtime, remedy];
    return `Imports of ${extension} files have no types, so typed rules skip the code that depends on them. Run \`npm i -D ${missing.join(' ')}\`.`;
  }

  #remembered<Answer>(key: string, find: () => Answer): Answer {
    return this.#lookUps.get(key, () => this.#host.observed(find));
  }
}

function lastOf([name, ...rest]: readonly string[], from: string): InstalledPackage | undefined {
  const found = name === undefined ? undefined : findInstalled(name, from);
  return found && rest.length > 0 ? lastOf(rest, found.directory) : found;
}

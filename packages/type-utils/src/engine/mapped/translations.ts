import path from 'node:path';

import { requireClassic } from '../classic/load';
import type { ClassicModule } from '../classic/driver';
import type { ProjectConfig } from '../compiler';
import { once } from '../memoize';
import type { InstalledCompilers } from '../service/installed-compilers';
import type { Translation, Translator } from './framework';
import { frameworkOf } from './frameworks';
import type { InstalledTools } from './installed-tools';
import { OffsetMap } from './offset-map';

export interface Translated extends Pick<Translation, 'language' | 'text'> {
  readonly source: string;
  readonly offsets: () => OffsetMap;
  readonly helpers: Translator['helpers'];
}

interface Loaded {
  readonly translator: Translator;
  /** The latest of each file. */
  readonly results: Map<string, Translated>;
}

/** Runs the frameworks' tools for both engines, and memoizes what they give. */
export class Translations {
  readonly tools: InstalledTools;
  /** Set once any tsconfig has them. */
  sawContentMappers = false;
  readonly #compilers: InstalledCompilers;
  readonly #loaded = new Map<string, Loaded | string>();

  constructor(tools: InstalledTools, compilers: InstalledCompilers) {
    this.tools = tools;
    this.#compilers = compilers;
  }

  /** A component as a script, or else a note that says why it has no types. */
  of(fileName: string, source: string, config: ProjectConfig): Translated | string {
    const loaded = this.#load(fileName, config);
    if (typeof loaded === 'string') return loaded;
    const { translator, results } = loaded;
    const known = results.get(fileName);
    if (known?.source === source) return known;
    try {
      const { text, language, spans } = translator.translate(fileName, source);
      const offsets = once(() => new OffsetMap(spans()));
      const translated = { text, language, source, offsets, helpers: translator.helpers };
      results.set(fileName, translated);
      return translated;
    } catch (error) {
      return `${fileName} has no types, so typed rules skip the code that depends on it. Its framework's tool failed: ${reasonOf(error)}. Correct the file, or update that tool.`;
    }
  }

  classicFor(directory: string): ClassicModule {
    return requireClassic(this.#compilers.classic(directory));
  }

  clear(): void {
    this.#loaded.clear();
  }

  #load(fileName: string, { path: tsconfig, raw }: ProjectConfig): Loaded | string {
    const [framework, folder] = [frameworkOf(fileName), path.dirname(fileName)];
    const installation = framework && this.tools.find(framework, folder);
    if (!installation) return (framework && this.tools.complaintAbout(framework, folder)) ?? '';
    // A tool can have options of its own in the tsconfig.
    const key = JSON.stringify([installation, tsconfig, raw]);
    let loaded = this.#loaded.get(key);
    if (loaded !== undefined) return loaded;
    const directory = path.dirname(tsconfig ?? fileName);
    const classic = (): ClassicModule => this.classicFor(directory);
    try {
      const translator = framework.load({ ...installation, tsconfig, directory, classic });
      loaded = { translator, results: new Map() };
    } catch (error) {
      const { name, version } = installation.tool;
      loaded = `Imports of ${framework.extension} files have no types, so typed rules skip the code that depends on them. ${name} ${version} could not be loaded: ${reasonOf(error)}. Run \`npm i -D ${framework.remedy}@latest\`.`;
    }
    this.#loaded.set(key, loaded);
    return loaded;
  }
}

function reasonOf(error: unknown): string {
  const { message = String(error) } = Object(error) as { message?: string };
  return message.replace(/\.?(?:\n[^]*)?$/, '');
}

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';
import { corpusDirectory, type CorpusName, TSCONFIG } from '../corpus/packages';
import { writeMonorepo } from './generated-monorepo';

const withOptions = (tool: string, parserOptions: string): string =>
  `[...require('${tool}').configs.strictTypeChecked, { languageOptions: { parserOptions: { ${parserOptions}, tsconfigRootDir: __dirname } } }`;

/** Disable comments are ignored, because they name the rules of one tool only. */
const EVERY_FILE = `{ files: ['src/**/*.ts'], linterOptions: { noInlineConfig: true } }`;

const CONFIGS = {
  peer: withOptions('typescript-eslint', 'projectService: true'),
  'peer-native': withOptions(
    'typescript-eslint',
    "projectService: { EXPERIMENTAL_backend: 'tsgo' }",
  ),
  native: withOptions('veritype', "engine: 'native'"),
  classic: withOptions('veritype', "engine: 'classic'"),
  real: "[...require('veritype').configs.opinionated",
  'no-rules': "[{ languageOptions: { parser: require('veritype').parser } }",
};

export type ConfigName = keyof typeof CONFIGS;

export function configFile(name: ConfigName): string {
  return `eslint.${name}.cjs`;
}

/** A scratch folder for projects that can be edited, and that see the built packages. */
export class Sandbox {
  readonly #root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'veritype-bench-')));

  constructor() {
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(this.#root, 'node_modules'));
    fs.mkdirSync(path.join(this.#root, 'output'));
  }

  copyOf(name: CorpusName): string {
    const directory = this.project(name, {});
    for (const folder of ['src', 'node_modules']) {
      fs.cpSync(path.join(corpusDirectory(name), folder), path.join(directory, folder), {
        recursive: true,
      });
    }
    return directory;
  }

  /** A project with these files in `src`, and a config for each tool. */
  project(name: string, sources: Readonly<Record<string, string>>): string {
    const directory = path.join(this.#root, name);
    const write = (file: string, text: string): void => {
      fs.writeFileSync(path.join(directory, file), text);
    };
    for (const folder of ['src', 'node_modules']) {
      fs.mkdirSync(path.join(directory, folder), { recursive: true });
    }
    write('package.json', '{ "private": true, "type": "module" }');
    write('tsconfig.json', JSON.stringify(TSCONFIG));
    for (const [config, start] of Object.entries(CONFIGS)) {
      write(configFile(config as ConfigName), `module.exports = ${start}, ${EVERY_FILE}];`);
    }
    for (const [file, text] of Object.entries(sources)) write(`src/${file}`, text);
    return directory;
  }

  monorepo(packages: number): string {
    const directory = path.join(this.#root, 'monorepo');
    if (!fs.existsSync(directory)) writeMonorepo(directory, packages);
    return directory;
  }

  remove(): void {
    fs.rmSync(this.#root, { recursive: true, force: true });
  }
}

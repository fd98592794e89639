import type { Overlay, ProjectConfig } from '../compiler';
import { declarationNameOf } from './component-imports';
import { MappedFiles } from './mapped-files';
import { OffsetMap } from './offset-map';
import type { Translated } from './translations';

/** These enum values are the same in every supported compiler. */
const PRESERVE_JSX = 1;
const NO_OFFSETS = new OffsetMap([]);

export interface Component {
  readonly fileName: string;
  /** A note, if it could not be translated. */
  readonly translated: Translated | string;
  /** The paths by which imports may reach it. */
  readonly paths: Iterable<string>;
}

/** A project as its compiler is shown it: with scripts in place of components. */
export interface CompilerView {
  readonly config: ProjectConfig;
  readonly overlay: Overlay;
  readonly files: MappedFiles;
}

/**
 * `App.vue` becomes `App.vue.mapped.ts`, and `App.d.vue.ts` leads imports there. The plainer
 * `App.vue.ts` would not be found under `nodenext`, and for Svelte it can be a file of the user's.
 */
export function compilerViewOf(
  config: ProjectConfig,
  overlay: Overlay,
  components: readonly Component[],
): CompilerView {
  const files = new MappedFiles();
  if (components.length === 0) return { config, overlay, files };
  const [texts, roots] = [new Map(overlay), new Set(config.fileNames)];
  const show = (fileName: string, text: string | undefined): void => {
    roots.add(fileName);
    if (text !== undefined) texts.set(fileName, text);
  };
  for (const { fileName, translated, paths } of components) {
    roots.delete(fileName);
    texts.delete(fileName);
    if (typeof translated === 'string') {
      files.complaints.add(translated);
      continue;
    }
    const { source, offsets, text, helpers, language } = translated;
    const compilerName = `${fileName}.mapped.${language}`;
    files.add({ fileName, compilerName, source, offsets });
    show(compilerName, text);
    const target = JSON.stringify(`${fileName}.mapped.js`);
    for (const name of [...paths].map(declarationNameOf)) {
      files.add({ fileName, compilerName: name, source, offsets: () => NO_OFFSETS });
      show(name, `export * from ${target};\nexport { default } from ${target};\n`);
    }
    for (const helper of helpers) show(...helper);
  }

  const fileNames = [...roots];
  const needed = {
    allowArbitraryExtensions: true,
    ...(fileNames.some((name) => /\.mapped\.jsx?$/.test(name)) && { allowJs: true }),
  };
  const lacksJsx = config.options.jsx === undefined;
  const options = { ...config.options, ...needed, ...(lacksJsx && { jsx: PRESERVE_JSX }) };
  if (config.path === undefined) {
    return { config: { ...config, fileNames, options }, overlay: texts, files };
  }
  // TypeScript 7 reads a project's tsconfig itself.
  const tsconfig = {
    extends: config.path,
    compilerOptions: { ...needed, ...(lacksJsx && { jsx: 'preserve' }) },
    files: fileNames,
    include: [],
    references: config.references.map((path) => ({ path })),
  };
  const path = `${config.path}.mapped.json`;
  texts.set(path, JSON.stringify(tsconfig));
  return { config: { ...config, path, fileNames, options }, overlay: texts, files };
}

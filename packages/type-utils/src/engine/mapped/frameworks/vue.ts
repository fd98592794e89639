import { requireFrom } from '../../installed-package';
import { toCompilerPath } from '../../paths';
import type { Framework, Translation } from '../framework';
import type { Span } from '../offset-map';

interface Mapping {
  readonly sourceOffsets: readonly number[];
  readonly generatedOffsets: readonly number[];
  readonly lengths: readonly number[];
  readonly data: { readonly semantic?: unknown; readonly verification?: unknown };
}

interface VirtualCode {
  readonly snapshot: { getText(start: number, end: number): string; getLength(): number };
  readonly mappings: readonly Mapping[];
}

interface Plugin {
  createVirtualCode(fileName: string, language: string, snapshot: unknown): unknown;
  disposeVirtualCode?(fileName: string, root: unknown): void;
  readonly typescript: {
    getServiceScript(root: unknown): { code: VirtualCode; extension: string };
  };
}

interface Parsed {
  readonly options: object;
  readonly vueOptions: { globalTypesPath?: unknown };
}

type Write = (fileName: string, text: string) => void;

/** The part of `@vue/language-core` that `vue-tsc` uses, from version 2.2 on. */
interface LanguageCore {
  createParsedCommandLine(ts: object, host: object, tsconfig: string): Parsed;
  createParsedCommandLineByJson(ts: object, host: object, folder: string, json: object): Parsed;
  createVueLanguagePlugin(ts: object, options: object, vue: object, name: unknown): Plugin;
  createGlobalTypesWriter?(vue: object, write: Write): unknown;
  writeGlobalTypes?(vue: object, write: Write): void;
}

/** In a template, a name stands for the value of its ref. */
const UNWRAPPED_REF = /(__VLS_unwrap\()[\w$]+, \{\} as [^\n]*?\)\[0\]/g;

export const vue: Framework = {
  extension: '.vue',
  runtime: 'vue',
  tools: [['vue-tsc', '@vue/language-core'], ['@vue/language-core']],
  remedy: 'vue-tsc',

  load({ tool, tsconfig, directory, classic }) {
    const core = requireFrom(tool.directory, tool.directory) as LanguageCore;
    const ts = classic();
    const { options, vueOptions } =
      tsconfig === undefined
        ? core.createParsedCommandLineByJson(ts, ts.sys, directory, {})
        : core.createParsedCommandLine(ts, ts.sys, tsconfig);
    // Versions 3.0 and 3.1 want to write their helpers into `node_modules`.
    const helpers = new Map<string, string>();
    const write: Write = (fileName, text) => void helpers.set(toCompilerPath(fileName), text);
    if (!core.createGlobalTypesWriter) core.writeGlobalTypes?.(vueOptions, write);
    else vueOptions.globalTypesPath = core.createGlobalTypesWriter(vueOptions, write);
    const plugin = core.createVueLanguagePlugin(ts, options, vueOptions, String);

    return {
      helpers,
      translate(fileName, source) {
        const root = plugin.createVirtualCode(
          fileName,
          'vue',
          ts.ScriptSnapshot.fromString(source),
        );
        const { code, extension } = plugin.typescript.getServiceScript(root);
        const { snapshot, mappings } = code;
        const text = snapshot.getText(0, snapshot.getLength());
        plugin.disposeVirtualCode?.(fileName, root);
        const language = extension.slice(1) as Translation['language'];
        return { text, language, spans: () => spansOf(mappings, source, text) };
      },
    };
  },
};

function spansOf(mappings: readonly Mapping[], source: string, text: string): Span[] {
  const copies = mappings
    // The others are further copies, which only serve an editor's navigation.
    .filter(({ data }) => Boolean(data.semantic) || Boolean(data.verification))
    .flatMap(({ sourceOffsets, generatedOffsets, lengths }) =>
      sourceOffsets.map((original, index) => ({
        original,
        generated: generatedOffsets[index] ?? 0,
        length: lengths[index] ?? 0,
      })),
    )
    .filter(
      ({ original, generated, length }) =>
        length > 0 && text.startsWith(source.slice(original, original + length), generated),
    );
  const byGenerated = new Map(copies.map((span) => [span.generated, span]));
  const unwrapped = [...text.matchAll(UNWRAPPED_REF)].flatMap(({ 0: call, 1: head, index }) => {
    const name = byGenerated.get(index + (head?.length ?? 0));
    return name ? { ...name, generated: index, generatedLength: call.length } : [];
  });
  return [...unwrapped, ...copies];
}

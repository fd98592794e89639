// Monaco without its own TypeScript service: the linter's worker has the only compiler.
import 'monaco-editor/esm/vs/editor/edcore.main.js';
import 'monaco-editor/esm/vs/basic-languages/javascript/javascript.contribution.js';
import 'monaco-editor/esm/vs/basic-languages/typescript/typescript.contribution.js';
import 'monaco-editor/esm/vs/language/json/monaco.contribution.js';

import * as monaco from 'monaco-editor/esm/vs/editor/editor.api.js';

import type { Span } from '../protocol';
import { CONFIG_FILE, TSCONFIG_FILE } from '../state';

// The bundler supplies these.
declare const RULE_CONFIG_SCHEMA: object;
declare const TSCONFIG_SCHEMA: object;

export { monaco };

export const uriOf = (name: string): monaco.Uri => monaco.Uri.file(`/${name}`);
export const nameOf = (model: monaco.editor.ITextModel): string => model.uri.path.slice(1);

export function rangeOf(model: monaco.editor.ITextModel, [start, end]: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function spanOf(model: monaco.editor.ITextModel, range: monaco.Range): Span {
  return [model.getOffsetAt(range.getStartPosition()), model.getOffsetAt(range.getEndPosition())];
}

self.MonacoEnvironment = {
  getWorker: (_, label) =>
    new Worker(new URL(label === 'json' ? 'json-worker.js' : 'editor-worker.js', import.meta.url)),
};

monaco.languages.json.jsonDefaults.setDiagnosticsOptions({
  // The linter reports mistakes, and a `$schema` in a link must not cause a request.
  validate: false,
  enableSchemaRequest: false,
  allowComments: true,
  schemas: [
    { uri: 'veritype://rules', fileMatch: [CONFIG_FILE], schema: RULE_CONFIG_SCHEMA },
    { uri: 'veritype://tsconfig', fileMatch: [TSCONFIG_FILE], schema: TSCONFIG_SCHEMA },
  ],
});

/** Gives editors the site's light or dark theme, until the result is disposed. */
export function followSiteTheme(): monaco.IDisposable {
  const root = document.documentElement;
  const apply = (): void => {
    monaco.editor.setTheme(root.dataset.theme === 'dark' ? 'vs-dark' : 'vs');
  };
  const observer = new MutationObserver(apply);
  observer.observe(root, { attributeFilter: ['data-theme'] });
  apply();
  return {
    dispose() {
      observer.disconnect();
    },
  };
}

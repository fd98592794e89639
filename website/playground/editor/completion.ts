import type { LinterClient } from '../linter-client';
import type { Store } from '../store';
import { monaco } from './monaco';

const { CompletionItemKind: Kind } = monaco.languages;

const KINDS: Readonly<Record<string, monaco.languages.CompletionItemKind>> = {
  class: Kind.Class,
  function: Kind.Function,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
  method: Kind.Method,
  property: Kind.Property,
  type: Kind.Interface,
};

/** Completes code from the linter's own program. */
export function provideCompletion(store: Store, client: LinterClient): monaco.IDisposable {
  return monaco.languages.registerCompletionItemProvider(['typescript', 'javascript'], {
    triggerCharacters: ['.'],
    async provideCompletionItems(model, position) {
      const offset = model.getOffsetAt(position);
      const { startColumn } = model.getWordUntilPosition(position);
      const range = monaco.Range.fromPositions(position.with(undefined, startColumn), position);
      const outcome = await client.ask('complete', { state: store.state, span: [offset, offset] });
      const entries = outcome.status === 'answered' ? outcome.answer : [];
      return {
        suggestions: entries.map(({ name, kind, sortText }) => ({
          label: name,
          insertText: name,
          kind: KINDS[kind] ?? Kind.Variable,
          sortText,
          range,
        })),
      };
    },
  });
}

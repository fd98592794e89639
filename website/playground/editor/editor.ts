import type { LinterClient } from '../linter-client';
import type { Problem, Span } from '../protocol';
import { documentsOf, withText } from '../state';
import type { Store } from '../store';
import { provideCompletion } from './completion';
import { followSiteTheme, monaco, nameOf, rangeOf, spanOf, uriOf } from './monaco';
import { Squiggles } from './squiggles';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: 'Editor. Press Escape and then Tab to leave it.',
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: 14,
  lineNumbersMinChars: 3,
  links: false,
  minimap: { enabled: false },
  occurrencesHighlight: 'off',
  padding: { top: 12 },
  quickSuggestions: { other: true, strings: true, comments: false },
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false },
  stickyScroll: { enabled: false },
  wordWrap: 'on',
};

/** One Monaco editor that shows the store's active file, and writes edits back to the store. */
export class Editor {
  readonly squiggles = new Squiggles();
  readonly #store: Store;
  readonly #view: monaco.editor.IStandaloneCodeEditor;
  readonly #highlight: monaco.editor.IEditorDecorationsCollection;
  readonly #viewStates = new WeakMap<object, monaco.editor.ICodeEditorViewState | null>();
  readonly #owned: monaco.IDisposable[];
  #isShowingStore = false;

  constructor(host: HTMLElement, store: Store, client: LinterClient, onSelect: (at: Span) => void) {
    this.#store = store;
    const view = (this.#view = monaco.editor.create(host, OPTIONS));
    this.#highlight = view.createDecorationsCollection();
    const tellSelection = (): void => {
      const [model, selection] = [view.getModel(), view.getSelection()];
      if (model && selection) onSelect(spanOf(model, selection));
    };
    view.onDidChangeCursorSelection(tellSelection);
    view.onDidChangeModel(tellSelection);
    view.onDidChangeModelContent(() => {
      const model = view.getModel();
      if (!model || this.#isShowingStore) return;
      store.update(withText(store.state, nameOf(model), model.getValue()));
    });
    view.onKeyDown(({ keyCode }) => {
      // Tab indents, except straight after Escape, so that the editor is no keyboard trap.
      if (keyCode === monaco.KeyCode.Tab || keyCode === monaco.KeyCode.Shift) return;
      view.updateOptions({ tabFocusMode: keyCode === monaco.KeyCode.Escape });
    });
    this.#owned = [
      { dispose: store.subscribe(this.#showStore) },
      followSiteTheme(),
      provideCompletion(store, client),
      this.squiggles,
      view,
    ];
    this.#showStore();
  }

  select(file: string, span: Span): void {
    this.#store.update({ active: file });
    const model = this.#view.getModel();
    if (!model) return;
    const range = rangeOf(model, span);
    this.#view.setSelection(range);
    this.#view.revealRangeInCenterIfOutsideViewport(range);
  }

  /** Until the user places the cursor, a finding gives the cursor panel something to explain. */
  startAtFirstOf(findings: readonly Problem[]): void {
    const first = findings.find(({ file }) => file === this.#store.state.active);
    const [model, position] = [this.#view.getModel(), this.#view.getPosition()];
    const isUnplaced = position?.lineNumber === 1 && position.column === 1;
    if (!first || !model || !isUnplaced || this.#view.hasTextFocus()) return;
    this.#view.setPosition(model.getPositionAt(first.span[0]));
  }

  focus(): void {
    this.#view.focus();
  }

  goTo(file: string, lineNumber: number, column: number): void {
    const offset = monaco.editor.getModel(uriOf(file))?.getOffsetAt({ lineNumber, column });
    if (offset !== undefined) this.select(file, [offset, offset]);
  }

  highlight(span: Span | undefined): void {
    const model = this.#view.getModel();
    const options = { className: 'play-highlight' };
    this.#highlight.set(model && span ? [{ range: rangeOf(model, span), options }] : []);
  }

  dispose(): void {
    for (const each of [...this.#owned, ...monaco.editor.getModels()]) each.dispose();
  }

  readonly #showStore = (): void => {
    const { state } = this.#store;
    this.#isShowingStore = true;
    const models = documentsOf(state).map(({ name, code }) => modelWith(name, code));
    this.#isShowingStore = false;
    this.#open(monaco.editor.getModel(uriOf(state.active)));
    for (const model of monaco.editor.getModels()) if (!models.includes(model)) model.dispose();

    // Monaco makes line ends uniform and drops a BOM. Offsets must be of the text that it shows.
    const changed = models.find(
      (model, index) => model.getValue() !== documentsOf(state)[index]?.code,
    );
    if (changed) this.#store.update(withText(state, nameOf(changed), changed.getValue()));
  };

  #open(model: monaco.editor.ITextModel | null): void {
    const previous = this.#view.getModel();
    if (previous === model) return;
    if (previous) this.#viewStates.set(previous, this.#view.saveViewState());
    this.#view.setModel(model);
    if (model) this.#view.restoreViewState(this.#viewStates.get(model) ?? null);
  }
}

function modelWith(name: string, code: string): monaco.editor.ITextModel {
  const existing = monaco.editor.getModel(uriOf(name));
  const language = name.endsWith('.json')
    ? 'json'
    : /tsx?$/.test(name)
      ? 'typescript'
      : 'javascript';
  const model = existing ?? monaco.editor.createModel(code, language, uriOf(name));
  if (!existing) model.updateOptions({ tabSize: 2 });
  else if (model.getValue() !== code) {
    // An edit, and not a new value, so that a fix can be undone.
    model.pushStackElement();
    model.pushEditOperations([], [{ range: model.getFullModelRange(), text: code }], () => null);
    model.pushStackElement();
  }
  return model;
}

import type { Problem, Report } from '../protocol';
import { monaco, nameOf, rangeOf, spanOf } from './monaco';

/** Shows a report in the editor: as markers, and as quick fixes while the text is unchanged. */
export class Squiggles {
  #findings: readonly Problem[] = [];
  #versions = new Map<monaco.editor.ITextModel, number>();

  readonly #provider = monaco.languages.registerCodeActionProvider(['typescript', 'javascript'], {
    provideCodeActions: (model, range) => ({
      actions: this.#actionsAt(model, range),
      dispose: () => undefined,
    }),
  });

  show(report: Report | undefined): void {
    const { findings = [], compilerErrors = [], setupErrors = [] } = report ?? {};
    const models = monaco.editor.getModels();
    this.#findings = findings;
    this.#versions = new Map(models.map((model) => [model, model.getVersionId()]));
    for (const model of models) {
      const mark = (problems: readonly Problem[], severity: monaco.MarkerSeverity) =>
        problems
          .filter(({ file }) => file === nameOf(model))
          .map(({ span, message, code }) => ({
            ...rangeOf(model, span).toJSON(),
            message,
            source: code,
            severity,
          }));
      // Yellow is the linter's and red the compiler's, whatever a rule's severity.
      monaco.editor.setModelMarkers(model, 'playground', [
        ...mark(findings, monaco.MarkerSeverity.Warning),
        ...mark([...compilerErrors, ...setupErrors], monaco.MarkerSeverity.Error),
      ]);
    }
  }

  dispose(): void {
    this.#provider.dispose();
  }

  #actionsAt(model: monaco.editor.ITextModel, range: monaco.Range): monaco.languages.CodeAction[] {
    const versionId = model.getVersionId();
    if (this.#versions.get(model) !== versionId) return [];
    const [start, end] = spanOf(model, range);
    return this.#findings
      .filter(({ file, span }) => file === nameOf(model) && span[0] <= end && start <= span[1])
      .flatMap(({ fix, suggestions = [], code = 'this' }) =>
        [...(fix ? [fix] : []), ...suggestions].map((each) => {
          const textEdit = { range: rangeOf(model, each.span), text: each.text };
          return {
            title: each === fix ? `Fix ${code}` : each.title,
            kind: 'quickfix',
            isPreferred: each === fix,
            edit: { edits: [{ resource: model.uri, versionId, textEdit }] },
          };
        }),
      );
  }
}

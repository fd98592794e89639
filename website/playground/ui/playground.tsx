import { type ReactNode, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';

import { Editor } from '../editor/editor';
import type { LinterClient } from '../linter-client';
import { markdownOf } from '../markdown';
import type { Fix, Question, Span } from '../protocol';
import { withText } from '../state';
import type { Store } from '../store';
import { FileTabs } from './file-tabs';
import { Findings } from './findings';
import { Inspector } from './inspector';
import { Toolbar } from './toolbar';
import { useAnswer } from './use-answer';

interface Props {
  readonly store: Store;
  readonly client: LinterClient;
}

export function Playground({ store, client }: Props): ReactNode {
  const { state, notice } = useSyncExternalStore(store.subscribe, () => store.snapshot);
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const [selection, setSelection] = useState<Span>([0, 0]);
  const [fixFailure, setFixFailure] = useState<string>();

  useEffect(() => {
    const created = host.current
      ? new Editor(host.current, store, client, setSelection)
      : undefined;
    setEditor(created);
    return () => {
      created?.dispose();
    };
  }, [store, client]);

  // Opening another file changes no finding.
  const { files, config, tsconfig, preset, typescript } = state;
  const question = useMemo<Question>(
    () => ({ state: { files, config, tsconfig, preset, typescript, active: '' }, span: [0, 0] }),
    [files, config, tsconfig, preset, typescript],
  );
  const lint = useAnswer(client, 'lint', question, 200);
  useEffect(() => {
    editor?.squiggles.show(lint.answer);
    editor?.startAtFirstOf(lint.answer?.findings ?? []);
  }, [editor, lint.answer]);
  useEffect(() => {
    setFixFailure(undefined);
  }, [question]);

  const applyFix = (file: string, { span, text }: Fix): void => {
    const code = files.find(({ name }) => name === file)?.code ?? '';
    const fixed = code.slice(0, span[0]) + text + code.slice(span[1]);
    store.update({ ...withText(state, file, fixed), active: file });
    // The button goes away, and Ctrl+Z needs the focus in the editor.
    editor?.focus();
  };
  const fixAll = async (): Promise<void> => {
    const outcome = await client.ask('fixAll', question);
    if (outcome.status === 'failed') setFixFailure(outcome.reason);
    // What was typed in the meantime must not be overwritten.
    if (outcome.status === 'answered' && store.state.files === files) {
      store.update({ files: outcome.answer });
      editor?.focus();
    }
  };
  const markdown = async (): Promise<string> => {
    const { link } = store;
    if (lint.isCurrent) return markdownOf(state, link, lint.answer ?? lint.failure);
    const outcome = await client.ask('lintForCopy', question);
    if (outcome.status === 'answered') return markdownOf(state, link, outcome.answer);
    const isFailed = outcome.status === 'failed';
    return markdownOf(state, link, isFailed ? outcome.reason : 'The run was replaced by another.');
  };

  return (
    <div className="play">
      <Toolbar store={store} state={state} markdown={markdown} />
      {notice !== undefined && (
        <p className="play-notice" role="alert">
          {notice}
          <button
            onClick={() => {
              store.dismissNotice();
            }}
          >
            Dismiss
          </button>
        </p>
      )}
      <div className="play-panes">
        <div className="play-code">
          <FileTabs store={store} state={state} report={lint.answer} />
          <div className="play-editor" ref={host} />
          <Findings
            lint={{ ...lint, failure: lint.failure ?? fixFailure }}
            onSelect={({ file, span }) => {
              editor?.select(file, span);
            }}
            onFix={applyFix}
            onFixAll={() => void fixAll()}
          />
        </div>
        {editor && <Inspector {...{ client, editor, state, selection }} />}
      </div>
    </div>
  );
}

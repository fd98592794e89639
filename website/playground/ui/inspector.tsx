import { type ReactNode, useMemo, useState } from 'react';

import { TabList } from '../../src/components/tab-list';
import type { Editor } from '../editor/editor';
import type { LinterClient } from '../linter-client';
import type { Question, Span } from '../protocol';
import type { PlaygroundState } from '../state';
import { CursorPanel } from './cursor-panel';
import { Tree } from './tree';
import { useAnswer } from './use-answer';

const VIEWS = ['At the cursor', 'AST', 'Scope'] as const;

export interface ViewProps {
  readonly client: LinterClient;
  readonly editor: Editor;
  readonly state: PlaygroundState;
  readonly selection: Span;
}

export function Inspector(props: ViewProps): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]>('At the cursor');
  const { files, active } = props.state;
  return (
    <section className="play-inspector" aria-label="Inspector">
      <div className="play-bar">
        <TabList label="Views" names={VIEWS} selected={view} onSelect={setView} />
      </div>
      <div className="play-scroll" role="tabpanel" aria-label={view}>
        {!files.some(({ name }) => name === active) ? (
          <p className="play-empty">Open a source file to inspect it.</p>
        ) : view === 'At the cursor' ? (
          <CursorPanel {...props} />
        ) : (
          <TreePanel key={view} topic={view === 'AST' ? 'syntaxTree' : 'scopeTree'} {...props} />
        )}
      </div>
    </section>
  );
}

function TreePanel(props: ViewProps & { topic: 'scopeTree' | 'syntaxTree' }): ReactNode {
  const { client, editor, state, selection, topic } = props;
  const question = useMemo<Question>(() => ({ state, span: [0, 0] }), [state]);
  const { answer, failure, isCurrent } = useAnswer(client, topic, question, 250);
  if (!answer) {
    const excuse = failure ?? 'There is no tree until the file parses.';
    return <p className="play-empty">{isCurrent ? excuse : 'Parsing…'}</p>;
  }
  return (
    <ul className="play-tree">
      <Tree
        isRoot
        node={answer}
        cursor={selection[0]}
        onSelect={(span) => {
          editor.select(state.active, span);
        }}
      />
    </ul>
  );
}

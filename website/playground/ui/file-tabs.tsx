import { type ReactNode, useState } from 'react';

import { TabList } from '../../src/components/tab-list';
import type { Report } from '../protocol';
import { documentsOf, type PlaygroundState, unusedFileName, whyNotFileName } from '../state';
import type { Store } from '../store';

interface Props {
  readonly store: Store;
  readonly state: PlaygroundState;
  readonly report: Report | undefined;
}

export function FileTabs({ store, state, report }: Props): ReactNode {
  const [naming, setNaming] = useState<'Add' | 'Rename'>();
  const { files, active } = state;
  const others = files.filter(({ name }) => name !== active);
  const isSource = others.length < files.length;
  const problems = report
    ? [report.findings, report.compilerErrors, report.setupErrors].flat()
    : [];

  const finishNaming = (name?: string): void => {
    setNaming(undefined);
    if (name === undefined) return;
    const named =
      naming === 'Add'
        ? [...files, { name, code: '' }]
        : files.map((file) => (file.name === active ? { ...file, name } : file));
    store.update({ files: named, active: name });
  };
  const startNaming = (action: typeof naming) => (): void => {
    setNaming(action);
  };

  return (
    <div className="play-bar">
      <TabList
        label="Files"
        names={documentsOf(state).map(({ name }) => name)}
        selected={active}
        onSelect={(name) => {
          setNaming(undefined);
          store.update({ active: name });
        }}
        badgeOf={(name) => {
          const count = problems.filter(({ file }) => file === name).length;
          return count > 0 && <span className="play-count">{count}</span>;
        }}
      />
      {naming ? (
        <NameForm
          action={naming}
          initial={naming === 'Add' ? unusedFileName(files, 'module') : active}
          whyNot={(name) => whyNotFileName(name, naming === 'Add' ? files : others)}
          onDone={finishNaming}
        />
      ) : (
        <span className="play-actions">
          <button onClick={startNaming('Add')}>Add file</button>
          <button disabled={!isSource} onClick={startNaming('Rename')}>
            Rename
          </button>
          <button
            disabled={!isSource || others.length === 0}
            title="The browser's Back button brings it back"
            onClick={() => {
              store.replace({ ...state, files: others, active: others[0]?.name ?? active });
            }}
          >
            Delete
          </button>
        </span>
      )}
    </div>
  );
}

function NameForm(props: {
  readonly action: string;
  readonly initial: string;
  readonly whyNot: (name: string) => string | undefined;
  readonly onDone: (name?: string) => void;
}): ReactNode {
  const [name, setName] = useState(props.initial);
  const cancel = (): void => {
    props.onDone();
  };
  return (
    <form
      className="play-actions"
      onSubmit={(event) => {
        event.preventDefault();
        props.onDone(name);
      }}
    >
      <input
        aria-label="File name"
        autoFocus
        value={name}
        onChange={({ target }) => {
          target.setCustomValidity(props.whyNot(target.value) ?? '');
          setName(target.value);
        }}
        onKeyDown={({ key }) => {
          if (key === 'Escape') cancel();
        }}
      />
      <button>{props.action}</button>
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </form>
  );
}

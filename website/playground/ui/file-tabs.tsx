import { type ReactNode, useEffect, useRef, useState } from 'react';

import { TabList } from '../../src/components/tab-list';
import type { Report } from '../protocol';
import { documentsOf, type PlaygroundState, unusedFileName, whyNotFileName } from '../state';
import type { Store } from '../store';

interface Props {
  readonly store: Store;
  readonly state: PlaygroundState;
  readonly report: Report | undefined;
}

/** The file is fixed when the form opens, because another may be open by the time it is sent. */
type Naming = { readonly action: 'Add' } | { readonly action: 'Rename'; readonly file: string };

export function FileTabs({ store, state, report }: Props): ReactNode {
  const [naming, setNaming] = useState<Naming>();
  const { files, active } = state;
  const others = files.filter(({ name }) => name !== active);
  const isSource = others.length < files.length;
  const problems = report
    ? [report.findings, report.compilerErrors, report.setupErrors].flat()
    : [];

  const renamed = naming?.action === 'Rename' ? naming.file : undefined;
  const staying = files.filter(({ name }) => name !== renamed);
  const whyNot = (name: string): string | undefined =>
    renamed !== undefined && staying.length === files.length
      ? `There is no ${renamed} any more.`
      : whyNotFileName(name, staying);

  const finishNaming = (name?: string): void => {
    setNaming(undefined);
    if (name === undefined) return;
    const named =
      renamed === undefined
        ? [...files, { name, code: '' }]
        : files.map((file) => (file.name === renamed ? { ...file, name } : file));
    store.update({ files: named, active: name });
  };
  const startNaming = (started: Naming) => (): void => {
    setNaming(started);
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
          action={naming.action}
          initial={renamed ?? unusedFileName(files, 'module')}
          whyNot={whyNot}
          onDone={finishNaming}
        />
      ) : (
        <span className="play-actions">
          <button onClick={startNaming({ action: 'Add' })}>Add file</button>
          <button disabled={!isSource} onClick={startNaming({ action: 'Rename', file: active })}>
            Rename
          </button>
          <button
            disabled={!isSource || others.length === 0}
            title="The browser's Back button brings it back"
            onKeyDown={(event) => {
              if (event.repeat) event.preventDefault();
            }}
            onClick={({ detail: clicks }) => {
              // The second click of a double click would delete the next file too.
              if (clicks > 1) return;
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
  const input = useRef<HTMLInputElement>(null);
  // The other files can change while the form is open.
  useEffect(() => {
    input.current?.setCustomValidity(props.whyNot(name) ?? '');
  });
  const cancel = (): void => {
    props.onDone();
  };
  return (
    <form
      className="play-actions"
      onSubmit={(event) => {
        event.preventDefault();
        if (props.whyNot(name) === undefined) props.onDone(name);
      }}
    >
      <input
        ref={input}
        aria-label="File name"
        autoFocus
        value={name}
        onChange={({ target }) => {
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

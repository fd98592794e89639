import { type ReactNode, useEffect, useState } from 'react';

import { SAMPLES } from '../samples';
import { type PlaygroundState, PRESETS, TYPESCRIPT_VERSIONS } from '../state';
import type { Store } from '../store';

interface Props {
  readonly store: Store;
  readonly state: PlaygroundState;
  /** It waits for a run that is pending. */
  readonly markdown: () => Promise<string>;
}

export function Toolbar({ store, state, markdown }: Props): ReactNode {
  const sample = SAMPLES.find((each) => each.state.files === state.files);
  return (
    <div className="play-toolbar">
      <Choice
        label="Example"
        value={sample?.title ?? 'Your code'}
        values={[...(sample ? [] : ['Your code']), ...SAMPLES.map(({ title }) => title)]}
        onChoose={(title) => {
          const chosen = SAMPLES.find((each) => each.title === title);
          if (chosen) store.replace({ ...chosen.state, typescript: state.typescript });
        }}
      />
      <Choice
        label="Preset"
        value={state.preset}
        values={PRESETS}
        onChoose={(preset) => {
          store.update({ preset });
        }}
      />
      <Choice
        label="TypeScript"
        value={state.typescript}
        values={TYPESCRIPT_VERSIONS}
        onChoose={(typescript) => {
          store.update({ typescript });
        }}
      />
      <span className="play-share">
        <CopyButton label="Copy link" text={() => store.link} />
        <CopyButton label="Copy as Markdown" text={markdown} />
      </span>
    </div>
  );
}

function Choice<Value extends string>(props: {
  readonly label: string;
  readonly value: Value;
  readonly values: readonly Value[];
  readonly onChoose: (value: Value) => void;
}): ReactNode {
  return (
    <label>
      {props.label}
      <select
        aria-label={props.label}
        value={props.value}
        onChange={({ target }) => {
          props.onChoose(target.value as Value);
        }}
      >
        {props.values.map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    </label>
  );
}

function CopyButton({
  label,
  text,
}: {
  label: string;
  text: () => Promise<string> | string;
}): ReactNode {
  const [status, setStatus] = useState<'Copied' | 'Waiting…'>();
  useEffect(() => {
    const timer = status === 'Copied' ? setTimeout(setStatus, 1500, undefined) : undefined;
    return () => {
      clearTimeout(timer);
    };
  }, [status]);
  const copy = async (): Promise<void> => {
    setStatus('Waiting…');
    const copied = await text();
    try {
      await navigator.clipboard.writeText(copied);
      setStatus('Copied');
    } catch {
      setStatus(undefined);
      // A page served without HTTPS has no clipboard.
      prompt('The browser does not let this page copy. Copy the text from here:', copied);
    }
  };
  return (
    <button aria-live="polite" onClick={() => void copy()}>
      {status ?? label}
    </button>
  );
}

import { type ReactNode, useEffect, useState } from 'react';

import { markdownOf } from '../markdown';
import type { Report } from '../protocol';
import { SAMPLES } from '../samples';
import { type PlaygroundState, PRESETS, TYPESCRIPT_VERSIONS } from '../state';
import type { Store } from '../store';

interface Props {
  readonly store: Store;
  readonly state: PlaygroundState;
  readonly report: Report | undefined;
}

export function Toolbar({ store, state, report }: Props): ReactNode {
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
        <CopyButton label="Copy as Markdown" text={() => markdownOf(state, store.link, report)} />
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

function CopyButton({ label, text }: { label: string; text: () => string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(setCopied, 1500, false) : undefined;
    return () => {
      clearTimeout(timer);
    };
  }, [isCopied]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch {
      // A page served without HTTPS has no clipboard.
      prompt('The browser does not let this page copy. Copy the text from here:', text());
    }
  };
  return (
    <button aria-live="polite" onClick={() => void copy()}>
      {isCopied ? 'Copied' : label}
    </button>
  );
}

import type { KeyboardEvent, ReactNode } from 'react';

interface Props<Name extends string> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
  readonly badgeOf?: (name: Name) => ReactNode;
}

/** Tabs that take one stop in the tab order, and that the arrow keys move between. */
export function TabList<Name extends string>(props: Props<Name>): ReactNode {
  const { label, names, selected, onSelect, badgeOf } = props;
  const move = ({ key, currentTarget }: KeyboardEvent<HTMLElement>): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step === undefined) return;
    const index = (names.indexOf(selected) + step + names.length) % names.length;
    onSelect(names[index] ?? selected);
    currentTarget.querySelectorAll('button')[index]?.focus();
  };
  return (
    <div className="tab-list" role="tablist" aria-label={label} onKeyDown={move}>
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => {
            onSelect(name);
          }}
        >
          {name}
          {badgeOf?.(name)}
        </button>
      ))}
    </div>
  );
}

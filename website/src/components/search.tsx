import './search.css';

import { useHistory } from '@docusaurus/router';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';

import { rulesPrinting, withoutPrefix } from '../find-rules';
import type { SearchEntry } from '../page-data';

type Find = (query: string) => SearchEntry[];

const MOST_RESULTS = 8;

async function loadIndex(address: string): Promise<Find> {
  const [{ default: MiniSearch }, response] = await Promise.all([
    import('minisearch'),
    fetch(address),
  ]);
  const entries = (await response.json()) as SearchEntry[];
  const index = new MiniSearch({ fields: ['title', 'page', 'text'] });
  index.addAll(entries.map((entry, id) => ({ ...entry, id, title: entry.heading || entry.page })));
  const rules = entries.flatMap((entry) =>
    entry.messages ? [{ name: entry.page, messages: entry.messages, entry }] : [],
  );
  return (query) => {
    const printing = rulesPrinting(query, rules).map(({ entry }) => entry);
    const mentioning = index
      .search(withoutPrefix(query), {
        prefix: true,
        fuzzy: 0.15,
        combineWith: 'AND',
        boost: { title: 8 },
      })
      .flatMap(({ id }) => entries[id as number] ?? []);
    return [...new Set([...printing, ...mentioning])].slice(0, MOST_RESULTS);
  };
}

/** Searches an index that the site serves, and fetches it on first use. */
export function Search(): ReactNode {
  const history = useHistory();
  const { withBaseUrl } = useBaseUrlUtils();
  const input = useRef<HTMLInputElement>(null);
  const [index, setIndex] = useState<'failed' | 'loading' | { find: Find }>();
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState(0);
  const [isEnterPending, setEnterPending] = useState(false);
  const results = useMemo(
    () => (typeof index === 'object' ? index.find(query) : []),
    [index, query],
  );

  useEffect(() => {
    const focusOnSlash = (event: globalThis.KeyboardEvent): void => {
      const isTyping = document.activeElement?.closest('input, select, textarea, .monaco-editor');
      if (event.key !== '/' || isTyping) return;
      event.preventDefault();
      input.current?.focus();
    };
    addEventListener('keydown', focusOnSlash);
    return () => {
      removeEventListener('keydown', focusOnSlash);
    };
  }, []);

  const load = async (): Promise<void> => {
    if (index !== undefined && index !== 'failed') return;
    setIndex('loading');
    try {
      setIndex({ find: await loadIndex(withBaseUrl('/search-index.json')) });
    } catch {
      setIndex('failed');
    }
  };
  const open = (entry: SearchEntry | undefined): void => {
    if (!entry) return;
    setQuery('');
    input.current?.blur();
    history.push(withBaseUrl(entry.path));
  };
  useEffect(() => {
    if (!isEnterPending || typeof index !== 'object') return;
    setEnterPending(false);
    open(results[chosen]);
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // Enter waits for the index, and any other key takes it back.
    setEnterPending(event.key === 'Enter');
    void load();
    if (event.key === 'Escape') setQuery('');
    if (step === undefined || results.length === 0) return;
    event.preventDefault();
    setChosen((chosen + step + results.length) % results.length);
  };
  const excuse =
    typeof index === 'object'
      ? 'Nothing matches.'
      : { failed: 'The index did not load. Press Enter to try again.', loading: 'Loading…' }[
          index ?? 'loading'
        ];

  return (
    <div className="search">
      <input
        ref={input}
        role="combobox"
        aria-label="Search"
        aria-keyshortcuts="/"
        aria-expanded={query !== ''}
        aria-controls="search-results"
        aria-activedescendant={results[chosen] && `search-result-${String(chosen)}`}
        placeholder="Search"
        value={query}
        onFocus={() => void load()}
        onBlur={() => {
          setEnterPending(false);
        }}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          setQuery(target.value);
          setChosen(0);
          void load();
        }}
      />
      <ul id="search-results" role="listbox" hidden={query === ''}>
        {results.map((entry, position) => (
          <li
            key={entry.path}
            id={`search-result-${String(position)}`}
            role="option"
            aria-selected={position === chosen}
            onMouseDown={() => {
              open(entry);
            }}
          >
            <strong>{[entry.page, entry.heading].filter(Boolean).join(' › ')}</strong>
            <small>{entry.text}</small>
          </li>
        ))}
        {results.length === 0 && <li role="status">{excuse}</li>}
      </ul>
    </div>
  );
}

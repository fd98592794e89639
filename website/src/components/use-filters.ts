import { useHistory } from '@docusaurus/router';
import { useEffect, useState } from 'react';

export type Filters = Readonly<Partial<Record<string, string>>>;

/** Filters that are kept in the address, so that Back, a reload and a shared link show the same. */
export function useFilters(): [Filters, (key: string, value: string) => void] {
  const history = useHistory();
  // The router updates late, so a field that it controlled would drop keys.
  const [filters, setFilters] = useState<Filters>({});
  useEffect(() => {
    const read = (): void => {
      setFilters(Object.fromEntries(new URLSearchParams(history.location.search)));
    };
    read();
    return history.listen(read);
  }, [history]);

  const set = (key: string, value: string): void => {
    const parameters = new URLSearchParams(history.location.search);
    if (value === '') parameters.delete(key);
    else parameters.set(key, value);
    history.replace({ search: parameters.toString() });
  };
  return [filters, set];
}

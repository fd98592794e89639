import './ui/playground.css';

import { createRoot } from 'react-dom/client';

import { LinterClient } from './linter-client';
import { Store } from './store';
import { Playground } from './ui/playground';

/** Shows the playground in an element, and gives the function that removes it. */
export function mount(host: HTMLElement): () => void {
  const store = new Store();
  const client = new LinterClient();
  const root = createRoot(host);
  root.render(<Playground store={store} client={client} />);
  return () => {
    root.unmount();
    client.dispose();
    store.dispose();
  };
}

import './ui/playground.css';

import { createRoot } from 'react-dom/client';

import { LinterClient } from './linter-client';
import { Store } from './store';
import { Playground } from './ui/playground';

/** Shows the playground in an element. */
export function mount(host: HTMLElement): { followAddress: () => void; unmount: () => void } {
  const store = new Store();
  const client = new LinterClient();
  const root = createRoot(host);
  root.render(<Playground store={store} client={client} />);
  return {
    followAddress: store.followAddress,
    unmount() {
      root.unmount();
      client.dispose();
      store.dispose();
    },
  };
}

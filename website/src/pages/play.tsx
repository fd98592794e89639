import { useHistory } from '@docusaurus/router';
import useBaseUrl from '@docusaurus/useBaseUrl';
import Layout from '@theme/Layout';
import { type ReactNode, useEffect, useRef, useState } from 'react';

interface Mounted {
  /** For a change of address that the router makes, of which the browser tells nobody. */
  readonly followAddress: () => void;
  readonly unmount: () => void;
}

interface Playground {
  readonly mount: (host: HTMLElement) => Mounted;
}

export default function Play(): ReactNode {
  const folder = useBaseUrl('/playground/');
  const history = useHistory();
  const host = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState<string | undefined>('Loading the playground…');

  useEffect(() => {
    let isShown = true;
    let mounted: Mounted | undefined;
    const stopListening = history.listen((_, action) => {
      if (action !== 'POP') mounted?.followAddress();
    });
    scrollTo(0, 0);
    load(folder).then(
      ({ mount }) => {
        if (!isShown || !host.current) return;
        mounted = mount(host.current);
        setStatus(undefined);
      },
      () => {
        setStatus('The playground did not load. Check the connection, and reload the page.');
      },
    );
    return () => {
      isShown = false;
      stopListening();
      mounted?.unmount();
    };
  }, [folder, history]);

  return (
    <Layout title="Playground" description="Run Veritype on your own code, in the browser.">
      <main>
        <h1 className="visually-hidden">Playground</h1>
        {status !== undefined && <p className="padding--lg">{status}</p>}
        <div ref={host} />
      </main>
    </Layout>
  );
}

async function load(folder: string): Promise<Playground> {
  const [playground] = await Promise.all([
    import(/* webpackIgnore: true */ `${folder}main.js`) as Promise<Playground>,
    loadStyles(`${folder}main.css`),
  ]);
  return playground;
}

function loadStyles(href: string): Promise<unknown> {
  const id = 'playground-styles';
  if (document.getElementById(id)) return Promise.resolve();
  return new Promise((onload, onerror) => {
    const link = document.createElement('link');
    document.head.append(Object.assign(link, { id, rel: 'stylesheet', href, onload, onerror }));
  });
}

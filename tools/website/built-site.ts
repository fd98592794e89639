import { exec } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';

const REPOSITORY = path.resolve(__dirname, '../..');
const BUILD = path.join(REPOSITORY, 'website/build');

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
};

export interface ServedSite {
  /** Ends with a slash. */
  readonly address: string;
  readonly close: () => void;
}

/** `SITE_IS_BUILT=1` skips this, for work on the tests themselves. */
export async function buildSite(): Promise<void> {
  if (process.env.SITE_IS_BUILT) return;
  // Without its `pre` script, which could reinstall the root's packages under the running tests.
  const command = 'npm run install:website && npm run build:website --ignore-scripts';
  await promisify(exec)(command, { cwd: REPOSITORY });
}

/** A static host, with its `404.html`: no redirect, no fallback, nothing outside the base. */
export async function serveSite(base: string): Promise<ServedSite> {
  const server = http.createServer(({ url = '' }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    const target = path.join(BUILD, pathname.slice(base.length));
    const file = [path.join(target, 'index.html'), target].find((each) => fs.existsSync(each));
    if (!pathname.startsWith(base) || file === undefined || !fs.statSync(file).isFile()) {
      response.writeHead(404, { 'Content-Type': 'text/html' });
      fs.createReadStream(path.join(BUILD, '404.html')).pipe(response);
      return;
    }
    response.setHeader('Content-Type', CONTENT_TYPES[path.extname(file)] ?? 'text/plain');
    fs.createReadStream(file).pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { address: `http://127.0.0.1:${String(port)}${base}`, close: () => server.close() };
}

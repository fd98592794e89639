// Serves the built site on this machine: `npm run website -- --port 4000`.
import http from 'node:http';
import { parseArgs } from 'node:util';

import sirv from 'sirv';

import { BUILD } from './folders';
import { notFoundPage } from './not-found';

function serve(): void {
  const { port } = parseArgs({ options: { port: { type: 'string', default: '3000' } } }).values;
  http
    .createServer(sirv(BUILD, { dev: true, onNoMatch }))
    .on('error', fail)
    .listen(Number(port), 'localhost', () => {
      console.log(`The site is at http://localhost:${port}/`);
    });
}

function onNoMatch(_: http.IncomingMessage, response: http.ServerResponse): void {
  response.writeHead(404, { 'Content-Type': 'text/html' }).end(notFoundPage());
}

function fail(error: unknown): void {
  const reason = error instanceof Error ? error.message : String(error);
  console.error(`${reason}\nChoose a free port, as in \`npm run website -- --port 4000\`.`);
  process.exitCode = 1;
}

try {
  serve();
} catch (error) {
  fail(error);
}

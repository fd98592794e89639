import { setTimeout as sleep } from 'node:timers/promises';

import { findNatives } from '../find';
import { loadNative } from '../load';
import { Connection } from './connection';
import { startProcess } from './process';

const PARSE = 'parseConfigFileTextToJson';

let connection: Connection;

beforeEach(() => {
  const [installed] = findNatives(__dirname);
  if (!installed) throw new Error('TypeScript 7 is not installed.');
  connection = new Connection(startProcess(loadNative(installed), __dirname));
  connection.requestSync('initialize', 'null');
});

afterEach(() => {
  connection.close();
});

/** A request whose response repeats a text. */
function echo(text: string): string {
  return JSON.stringify({ fileName: '/tsconfig.json', jsonText: JSON.stringify({ text }) });
}

describe('Connection', () => {
  it.each([0, 200, 70_000, 1_500_000])('carries a text of %i characters both ways', (length) => {
    const text = `<${'é😀'.repeat(length / 2)}>`;
    expect(connection.requestSync(PARSE, echo(text)).includes(text)).toBe(true);
  });

  it('keeps a response that comes while the event loop turns', async () => {
    let response = '';
    connection.post(PARSE, echo('patience'), (bytes) => (response = bytes.toString()));
    for (let turns = 0; turns < 500 && (turns < 5 || connection.isBusy()); turns++) await sleep(20);
    expect(connection.isBusy()).toBe(false);
    connection.collect();
    expect(response).toContain('patience');
  });

  it('gives a foreseen response to no other request', () => {
    connection.foresee(PARSE, echo('first'));
    expect(connection.requestSync(PARSE, echo('first'))).toContain('first');
    connection.foresee(PARSE, echo('guess'));
    expect(connection.requestSync(PARSE, echo('second'))).toContain('second');
  });

  it('goes on after a request that fails, and stays silent about a guess that does', () => {
    expect(() => connection.requestSync('noSuchMethod', '{}')).toThrow(/noSuchMethod/);
    connection.foresee('noSuchMethod', '{}');
    expect(connection.requestSync(PARSE, echo('alive'))).toContain('alive');
  });

  it('writes nothing once it is closed', () => {
    connection.close();
    expect(() => connection.requestSync(PARSE, echo(''))).toThrow('is closed');
  });
});

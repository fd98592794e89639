import { ENGINES, inspect } from '../../test/inspect';
import { adviceOnAny, unresolvedImportBehind } from './any-origin';

const files = {
  'store.ts': `import type { Client } from 'absent-client';
    export { retry } from 'absent-retry';
    export declare const store: { client: Client; open(): Client };`,
};

const code = `import start, { type Config, stop as halt } from './absent';
  import * as sdk from 'absent-sdk';
  import { store, retry, removed } from './store';
  declare const config: Config, session: sdk.Session, stray: Undeclared;
  const { port } = await start();
  start; halt().code; sdk.run; config; session; port; store.client; store.open(); retry; removed; stray;`;

describe.each(ENGINES)('%s', (engine) => {
  it.each([
    ['start', "start './absent'"],
    ['halt().code', "halt './absent'"],
    ['sdk.run', "sdk 'absent-sdk'"],
    ['config', "Config './absent'"],
    ['session', "sdk 'absent-sdk'"],
    ['port', "start './absent'"],
    ['store.client', "Client 'absent-client'"],
    ['store.open()', "Client 'absent-client'"],
    ['retry', "retry 'absent-retry'"],
    ['removed', "removed './store'"],
  ])('traces %s to %s', (text, expected) => {
    const advice = inspect(engine, code, ({ types, find }) => adviceOnAny(types, find(text)), {
      files,
    });
    const [name = '', from = ''] = expected.split(' ');
    expect(advice).toContain(`The import of \`${name}\` from ${from} did not resolve`);
  });

  it('blames no import for a name that is not declared', () => {
    inspect(
      engine,
      code,
      ({ types, find }) => {
        expect(unresolvedImportBehind(types, find('stray'))).toBeUndefined();
        expect(adviceOnAny(types, find('stray'))).toContain('Its type did not resolve');
      },
      { files },
    );
  });
});

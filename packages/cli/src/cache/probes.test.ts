import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { contentOf, digestOf } from './probes';

it('sees an edit to a settled file that keeps its size and its modification time', async () => {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'veritype-probe-'));
  const file = path.join(directory, 'a.ts');
  const write = (text: string) => {
    fs.writeFileSync(file, text);
    fs.utimesSync(file, 1000, 1000);
  };
  const later = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  try {
    write('one');
    expect(contentOf(file)).toBe(digestOf('one'));
    await sleep(50);
    write('two');
    expect(contentOf(file)).toBe(digestOf('two'));
  } finally {
    later.mockRestore();
    fs.rmSync(directory, { recursive: true });
  }
});

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import type { InstalledPackage } from '../installed-package';
import { findNative, whyNoNative } from './find';
import { passesSelfTest } from './self-test';

const real = findNative(__dirname) as InstalledPackage;

/** A project whose TypeScript 7.9 exports nothing. */
function projectWithStranger(): string {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'veritype-stranger-'));
  const directory = path.join(root, 'node_modules/typescript');
  const manifest = { name: 'typescript', version: '7.9.0', exports: { './*': './empty.js' } };
  fs.mkdirSync(directory, { recursive: true });
  fs.writeFileSync(path.join(directory, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(path.join(directory, 'empty.js'), '');
  return root;
}

it('accepts a compiler that answers as expected', () => {
  expect(passesSelfTest(real)).toBe(true);
});

it('passes over a release that does not, and says so once', () => {
  const root = projectWithStranger();
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  try {
    expect([findNative(root), findNative(root)]).toEqual([real, real]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot talk to TypeScript 7.9.0')]]);
    expect(whyNoNative(root)).toMatch(/TypeScript 7\.9\.0\. Update Veritype/);
  } finally {
    warn.mockRestore();
    fs.rmSync(root, { recursive: true });
  }
});
